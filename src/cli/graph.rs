//! `trieline graph`: the automaton as a picture.

use std::io::Write;
use std::path::PathBuf;

use anyhow::Result;

use super::args::{InputArgs, Job};
use super::output::{self, warn};
use super::progress::Progress;
use crate::figure::TreeKind;
use crate::input::Needs;
use crate::message::{Lang, msg};
use crate::picture::{FileKind, Picture, PictureOptions};
use crate::platform::files;
use crate::problem::Mode;
use crate::timeline::{Move, Plan, Timeline};

#[derive(Debug, clap::Args)]
pub struct Graph {
    #[command(flatten)]
    input: InputArgs,
    #[arg(short, long, value_name = "FILE")]
    output: Option<PathBuf>,
    #[arg(long)]
    all_links: bool,
    #[arg(long)]
    fail_tree: bool,
    #[arg(long, value_name = "N", allow_negative_numbers = true)]
    depth: Option<usize>,
}

impl Graph {
    pub fn run(&self, lang: Lang) -> Result<()> {
        let kind = self.output.as_deref().map(FileKind::of).transpose()?;
        files::protect(self.input.files());
        files::refuse_inputs(&self.output)?;
        let timeline = self.timeline(lang)?;
        let has_position = self.input.at.is_some();
        let options = PictureOptions { lang, has_position, all_links: self.all_links };
        let kind_of_tree = if self.fail_tree { TreeKind::Fail } else { TreeKind::Trie };
        if self.fail_tree && timeline.plan().automaton().is_none() {
            return Err(msg!("picture-no-fail-tree").into());
        }
        let picture = Picture::top(timeline.now(), kind_of_tree, self.depth, options)?;
        if timeline.plan().passes() > 1 {
            warn(&[msg!("picture-first-pattern")], lang);
        }
        if let Some((path, kind)) = self.output.as_deref().zip(kind) {
            return Ok(files::save(path, &picture.file(kind)?)?);
        }
        let mut out = output::stdout();
        out.write_all(picture.dot().as_bytes())?;
        Ok(out.flush()?)
    }

    /// At the position asked for, or else with the automaton finished.
    fn timeline(&self, lang: Lang) -> Result<Timeline> {
        let needs = if self.input.at.is_some() { Needs::PatternsAndText } else { Needs::Patterns };
        let Job { mut input, mut method } = self.input.job(needs, lang)?;
        // The mode chooses among occurrences, and changes nothing in the automaton.
        input.problem.mode = Mode::Overlapping;
        if self.input.at.is_none() || self.fail_tree {
            method = method.ordinary();
        }
        let mut progress = Progress::new(lang);
        let plan = Plan::new(input.problem, method, &mut progress)?;
        let mut timeline = Timeline::new(plan, &mut progress)?;
        timeline.go(Move::Position(self.input.at.unwrap_or(0)), &mut progress)?;
        Ok(timeline)
    }
}
