//! `trieline compare`: every algorithm that fits, on one input.

use std::io::{self, Write};
use std::iter::once;
use std::time::{Duration, Instant};

use anyhow::Result;
use serde_json::json;

use super::args::{InputArgs, Job};
use super::output::{self, Align, report};
use super::progress::Progress;
use crate::algorithms::Method;
use crate::input::Needs;
use crate::message::names::Named;
use crate::message::{Lang, Message, msg};
use crate::timeline::{Outcome, Plan, Tally, run_to_end};

const BAR_CELLS: usize = 12;

#[derive(Debug, clap::Args)]
pub struct Compare {
    #[command(flatten)]
    input: InputArgs,
    #[arg(long)]
    json: bool,
}

/// A run's totals, and how long it took.
type Timed = (Outcome, Duration);

impl Compare {
    pub fn run(&self, lang: Lang) -> Result<()> {
        let Job { input, method } = self.input.job(Needs::PatternsAndText, lang)?;
        let first = Plan::new(input.problem, Method::default(), &mut Progress::new(lang))?;
        let mut outcomes = Vec::new();
        for method in method.all() {
            let mut progress = Progress::titled(Message::verbatim(method.name()), lang);
            let began = Instant::now();
            match run_to_end(&first, method, &mut progress) {
                Ok(outcome) => outcomes.push((outcome, began.elapsed())),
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

fn agree(outcomes: &[Timed]) -> Result<(), Message> {
    let answer = |(outcome, _): &Timed| (outcome.tally.matches, outcome.fingerprint);
    match outcomes.windows(2).find(|pair| answer(&pair[0]) != answer(&pair[1])) {
        Some([(one, _), (other, _)]) => Err(msg!(
            "compare-disagree",
            one = one.method.name(),
            ones = one.tally.matches,
            other = other.method.name(),
            others = other.tally.matches,
        )),
        _ => Ok(()),
    }
}

fn print_json(out: &mut impl Write, outcomes: &[Timed]) -> io::Result<()> {
    let object = |(Outcome { method, tally, cells, .. }, time): &Timed| {
        json!({
            "algo": method.algorithm.name(),
            "lazy_links": method.is_lazy(),
            "matches": tally.matches,
            "comparisons": tally.comparisons(),
            "preparation_comparisons": tally.preparation.comparisons,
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

fn print(out: &mut impl Write, outcomes: &[Timed], lang: Lang) -> io::Result<()> {
    let most = outcomes.iter().map(|(outcome, _)| outcome.tally.comparisons()).max().unwrap_or(0);
    let row = |(Outcome { method, tally, cells, .. }, time): &Timed| {
        let counts = [tally.matches, tally.preparation.steps, tally.search.steps, *cells as u64];
        let time = format!("{:.3}", time.as_secs_f64() * 1000.0);
        let comparisons = [tally.preparation, tally.search].map(|it| it.comparisons.to_string());
        let counts = counts.map(|count| count.to_string());
        once(method.name())
            .chain(counts)
            .chain([time])
            .chain(comparisons)
            .chain([bar(tally, most)])
            .collect()
    };
    let titles = msg!("columns-compare").text(lang);
    let head = || titles.lines().map(|line| line.split('|').map(|t| t.trim().to_owned()).collect());
    let mut aligns = [Align::Right; 9];
    (aligns[0], aligns[8]) = (Align::Left, Align::Left);
    output::columns(out, &aligns, || head().chain(outcomes.iter().map(row)))
}

/// Blocks for the search's comparisons, then dots for the preparation's. Whole and half blocks only:
/// the finer ones are missing from the fonts of older consoles.
fn bar(tally: &Tally, most: u64) -> String {
    let halves = |count: u64| {
        (u128::from(count) * 2 * BAR_CELLS as u128).div_ceil(u128::from(most.max(1))) as usize
    };
    let (search, all) = (halves(tally.search.comparisons), halves(tally.comparisons()));
    "█".repeat(search / 2)
        + &"▌".repeat(search % 2)
        + &"·".repeat(all.div_ceil(2) - search.div_ceil(2))
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::support::watch::Unwatched;
    use crate::testing::Case;

    #[test]
    fn as_many_matches_in_other_places_are_a_disagreement() {
        let (method, tally, time) = (Method::default(), Tally::default(), Duration::ZERO);
        let outcome = |fingerprint| (Outcome { method, tally, fingerprint, cells: 0 }, time);
        assert!(agree(&[outcome(7), outcome(7)]).is_ok());
        assert!(agree(&[outcome(7), outcome(7), outcome(8)]).is_err());
    }

    #[test]
    fn the_search_has_the_count_of_the_books_beside_that_of_the_preparation() {
        let case = Case::new("GCATCGCAGAGAGTATACAGTACG", &["GCAGAGAG"]);
        let first = case.plan(Method::default()).unwrap();
        let outcomes = ["boyer-moore", "apostolico-giancarlo"].map(|name| {
            (run_to_end(&first, Method::named(name), &mut Unwatched).unwrap(), Duration::ZERO)
        });
        for lang in [Lang::En, Lang::Ru] {
            let mut out = Vec::new();
            print(&mut out, &outcomes, lang).unwrap();
            let table = String::from_utf8(out).unwrap();
            let rows = table
                .lines()
                .skip(2)
                .map(|row| Vec::from_iter(row.split_whitespace().skip(6).take(2)));
            assert_eq!(Vec::from_iter(rows), [["9", "17"], ["9", "15"]], "{table}");
        }
        let mut out = Vec::new();
        print_json(&mut out, &outcomes).unwrap();
        let row = &serde_json::from_slice::<serde_json::Value>(&out).unwrap()["algorithms"][0];
        let counts = ["preparation_comparisons", "search_comparisons", "comparisons"];
        assert_eq!(counts.map(|key| row[key].as_u64()), [9, 17, 26].map(Some));
    }
}
