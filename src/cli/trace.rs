//! `trieline trace`: every step, in the stepper's words.

use std::io::{self, Write};

use anyhow::Result;
use serde_json::{Map, Value};

use super::args::{InputArgs, Job};
use super::output;
use super::progress::Progress;
use crate::export::markdown;
use crate::input::Needs;
use crate::message::{Lang, msg};
use crate::story::Sentence;
use crate::support::watch::{ProgressThrottle, ProgressWatcher};
use crate::timeline::{Event, Plan, Run};

#[derive(Debug, clap::Args)]
pub struct Trace {
    #[command(flatten)]
    input: InputArgs,
    #[arg(long)]
    json: bool,
    #[arg(long, conflicts_with = "json")]
    markdown: bool,
}

impl Trace {
    pub fn run(&self, lang: Lang) -> Result<()> {
        let Job { input, method } = self.input.job(Needs::PatternsAndText, lang)?;
        let mut progress = Progress::beside_output(lang);
        let plan = Plan::new(input.problem, method, &mut progress)?;
        let (mut out, mut run, mut pace) =
            (output::stdout(), Run::new(plan.clone()), ProgressThrottle::default());
        if self.markdown {
            writeln!(out, "|{}|\n|---|--:|---|", msg!("columns-trace").text(lang))?;
        }
        loop {
            let told = run.sentence();
            match (self.json, self.markdown) {
                (true, _) => json(&mut out, &run, &told, lang),
                (_, true) => markdown(&mut out, &run, &told, lang),
                _ => text(&mut out, &run, &told, lang),
            }?;
            if pace.due(256) {
                progress.progress(run.permille(), 1000)?;
            }
            if !run.advance() {
                return Ok(out.flush()?);
            }
        }
    }
}

/// A heading for each phase. The first step of a round carries its number.
fn text(out: &mut impl Write, run: &Run, told: &Sentence, lang: Lang) -> io::Result<()> {
    let sentence = told.full().text(lang);
    if run.event == Event::Begin {
        let gap = if run.place.phase_id.0 > 0 { "\n" } else { "" };
        let title = run.plan.public_phase(run.place.phase_id).title().text(lang).to_uppercase();
        return writeln!(out, "{gap}{title}\n{sentence}");
    }
    let width = run.length.to_string().len() + 2;
    let number = if run.place.step == 0 { run.place.position.to_string() } else { String::new() };
    writeln!(out, "{number:>width$}  {sentence}")
}

fn json(out: &mut impl Write, run: &Run, told: &Sentence, lang: Lang) -> io::Result<()> {
    let mut object = Map::new();
    object.insert("phase".into(), run.plan.public_phase(run.place.phase_id).0.into());
    object.insert("pos".into(), run.position().into());
    object.extend(told.json());
    object.insert("text".into(), told.full().text(lang).into());
    output::json_line(out, &Value::Object(object))
}

fn markdown(out: &mut impl Write, run: &Run, told: &Sentence, lang: Lang) -> io::Result<()> {
    let phase = run.plan.public_phase(run.place.phase_id).title().text(lang);
    let position = if run.is_search() { run.position().to_string() } else { String::new() };
    let sentence = markdown::escaped(&told.full().text(lang));
    writeln!(out, "| {phase} | {position} | {sentence} |")
}
