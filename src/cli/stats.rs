//! `trieline stats`: the facts that lab variants ask for.

use std::io::Write;

use anyhow::Result;
use serde_json::json;

use super::args::InputArgs;
use super::output::{self, Align};
use super::progress::Progress;
use crate::algorithms::aho_corasick;
use crate::input::Needs;
use crate::message::{Lang, msg};
use crate::scan::facts::{Facts, LONGEST_REMAINDER};

#[derive(Debug, clap::Args)]
pub struct Stats {
    #[command(flatten)]
    input: InputArgs,
    #[arg(long)]
    json: bool,
}

impl Stats {
    pub fn run(&self, lang: Lang) -> Result<()> {
        let problem = self.input.job(Needs::PatternsAndText, lang)?.input.problem;
        let mut progress = Progress::new(lang);
        let automaton = aho_corasick::build(&problem, &mut progress)?;
        let facts = Facts::of(&problem, &automaton, &mut progress)?;
        drop(progress);
        let mut out = output::stdout();
        if self.json {
            let separator = problem.alphabet.kind.separator();
            let remainder = facts.remainder(&problem).flat_map(|symbol| [separator, symbol]);
            let mut object = json!({
                "states": facts.states,
                "matches": facts.matches,
                "overlapping_patterns": facts.overlapping_patterns,
                "longest_fail_chain": facts.longest_fail_chain,
                "longest_output_chain": facts.longest_output_chain,
                "max_out_degree": facts.max_out_degree,
                "remainder": remainder.skip(1).collect::<String>(),
            });
            if let Some(pieces) = &facts.overlapping_pieces {
                object["overlapping_pieces"] = json!(pieces);
            }
            output::json_line(&mut out, &object)?;
        } else {
            let rows = facts.rows(&problem, usize::MAX).into_iter();
            let rows: Vec<_> =
                rows.map(|(name, value)| vec![name.text(lang), value.text(lang)]).collect();
            output::columns(&mut out, &[Align::Left; 2], || rows.iter().cloned())?;
            let length = facts.remainder_length();
            if length > LONGEST_REMAINDER {
                let note = msg!("stats-remainder-cut", length = length, shown = LONGEST_REMAINDER);
                writeln!(out, "{}", note.text(lang))?;
            }
        }
        Ok(out.flush()?)
    }
}
