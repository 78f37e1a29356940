//! `trieline compare`: every algorithm that fits, on one input.

use std::io::{self, Write};
use std::iter::once;

use anyhow::Result;
use serde_json::json;

use super::args::{InputArgs, Job};
use super::output::{self, Align, report};
use super::progress::Progress;
use crate::algorithms::Method;
use crate::input::Needs;
use crate::message::names::name_of;
use crate::message::{Lang, Message, msg};
use crate::timeline::{Outcome, Plan, race};

const BAR_CELLS: usize = 12;

#[derive(Debug, clap::Args)]
pub struct Compare {
    #[command(flatten)]
    input: InputArgs,
    #[arg(long)]
    json: bool,
}

impl Compare {
    pub fn run(&self, lang: Lang) -> Result<()> {
        let Job { input, method } = self.input.job(Needs::PatternsAndText, lang)?;
        let first = Plan::new(input.problem, Method::default(), &mut Progress::new(lang))?;
        let mut outcomes = Vec::new();
        for method in method.all() {
            match race(
                &first,
                method,
                &mut Progress::titled(Message::verbatim(method.name()), lang),
            ) {
                Ok(outcome) => outcomes.push(outcome),
                Err(error) => {
                    let reason = error.downcast::<Message>()?;
                    report(&msg!("compare-skipped", name = method.name(), reason = reason), lang);
                }
            }
        }
        agree(&outcomes)?;
        let mut out = output::stdout();
        if self.json { print_json(&mut out, &outcomes) } else { print(&mut out, &outcomes, lang) }?;
        Ok(out.flush()?)
    }
}

fn agree(outcomes: &[Outcome]) -> Result<(), Message> {
    let answer = |outcome: &Outcome| (outcome.tally.matches, outcome.fingerprint);
    match outcomes.windows(2).find(|pair| answer(&pair[0]) != answer(&pair[1])) {
        Some([one, other]) => Err(msg!(
            "compare-disagree",
            one = one.method.name(),
            ones = one.tally.matches,
            other = other.method.name(),
            others = other.tally.matches,
        )),
        _ => Ok(()),
    }
}

fn print_json(out: &mut impl Write, outcomes: &[Outcome]) -> io::Result<()> {
    let object = |Outcome { method, tally, cells, time, .. }: &Outcome| {
        json!({
            "algo": name_of(&method.algorithm),
            "lazy_links": method.is_lazy(),
            "matches": tally.matches,
            "comparisons": tally.comparisons(),
            "search_comparisons": tally.search.comparisons,
            "preparation_steps": tally.preparation.steps,
            "search_steps": tally.search.steps,
            "table_cells": cells,
            "seconds": time.as_secs_f64(),
        })
    };
    output::json_line(
        out,
        &json!({ "algorithms": outcomes.iter().map(object).collect::<Vec<_>>() }),
    )
}

fn print(out: &mut impl Write, outcomes: &[Outcome], lang: Lang) -> io::Result<()> {
    let most = outcomes.iter().map(|outcome| outcome.tally.comparisons()).max().unwrap_or(0);
    let row = |Outcome { method, tally, cells, time, .. }: &Outcome| {
        let counts = [tally.matches, tally.preparation.steps, tally.search.steps, *cells as u64];
        let time = format!("{:.3}", time.as_secs_f64() * 1000.0);
        let comparisons = [tally.comparisons().to_string(), bar(tally.comparisons(), most)];
        let counts = counts.map(|count| count.to_string());
        once(method.name()).chain(counts).chain([time]).chain(comparisons).collect()
    };
    let titles = msg!("columns-compare").text(lang);
    let head = || titles.lines().map(|line| line.split('|').map(|t| t.trim().to_owned()).collect());
    let mut aligns = [Align::Right; 8];
    (aligns[0], aligns[7]) = (Align::Left, Align::Left);
    output::columns(out, &aligns, || head().chain(outcomes.iter().map(row)))
}

/// Whole and half blocks only: the finer ones are missing from the fonts of older consoles.
fn bar(value: u64, most: u64) -> String {
    let halves =
        (u128::from(value) * 2 * BAR_CELLS as u128).div_ceil(u128::from(most.max(1))) as usize;
    "█".repeat(halves / 2) + &"▌".repeat(halves % 2)
}

#[cfg(test)]
mod tests {
    use std::time::Duration;

    use super::*;
    use crate::timeline::Tally;

    #[test]
    fn as_many_matches_in_other_places_are_a_disagreement() {
        let (method, tally, time) = (Method::default(), Tally::default(), Duration::ZERO);
        let outcome = |fingerprint| Outcome { method, tally, fingerprint, cells: 0, time };
        assert!(agree(&[outcome(7), outcome(7)]).is_ok());
        assert!(agree(&[outcome(7), outcome(7), outcome(8)]).is_err());
    }
}
