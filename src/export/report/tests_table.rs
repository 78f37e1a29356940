//! The report's table of tests: each input, its right answer, and what the student's program printed.

use std::time::Duration;

use anyhow::Result;

use super::parts::{LabReport, Part};
use super::sections::{MOST_ROWS, first_matches, judged_text};
use crate::export::excerpt;
use crate::export::grid::{Grid, GridCell};
use crate::export::markdown::quoted;
use crate::input::{Format, Input};
use crate::message::{Message, msg, visible};
use crate::problem::PatternId;
use crate::support::watch::Unwatched;

/// Of a longer input or output, so many lines are shown at each end.
const LINES_AT_AN_END: usize = 6;
const LONGEST_LINE: usize = 60;

/// One test.
pub struct TestCase {
    pub input: String,
    pub expected: String,
    pub run: Option<TestRun>,
}

/// What the student's program did on a test.
pub struct TestRun {
    pub output: String,
    pub verdict: Message,
    pub time: Duration,
}

impl TestCase {
    /// With no program. `text` is the input as it was written, where that is known.
    pub fn of(input: &Input, text: Option<String>) -> Result<TestCase> {
        let problem = &input.problem;
        let spelt = || {
            let pattern = |id: PatternId| {
                let names: Vec<_> =
                    problem.pattern(id).iter().map(|&it| problem.name(it)).collect();
                format!("\n#{} {}", id.number(), names.join(problem.alphabet.kind.separator()))
            };
            let text = excerpt::text(problem, LONGEST_LINE * LINES_AT_AN_END);
            let more = if problem.text.len() > LONGEST_LINE * LINES_AT_AN_END { "…" } else { "" };
            text + more + &problem.pattern_ids().map(pattern).collect::<String>()
        };
        let (mut expected, count) = match input.format.and_then(Format::judge) {
            Some(judge) => (judged_text(problem, judge, &mut Unwatched)?, 0),
            None => first_matches(problem, input.format, &mut Unwatched)?,
        };
        if count == MOST_ROWS && input.format.is_none_or(Format::lists_all) {
            expected += "\n…";
        }
        Ok(TestCase { input: text.unwrap_or_else(spelt), expected, run: None })
    }
}

impl LabReport {
    /// A test takes a row for each of its lines, since a cell of Markdown cannot hold several.
    pub fn tests(&mut self, tests: &[TestCase], program: Option<&str>) {
        let lang = self.lang;
        let mut headings =
            vec![msg!("report-number"), msg!("report-input"), msg!("report-expected")];
        if program.is_some() {
            headings.extend([msg!("report-output"), msg!("class-result"), msg!("class-time")]);
        }
        let mut grid =
            Grid(vec![headings.iter().map(|it| GridCell::heading(it.text(lang))).collect()]);
        for (number, test) in (1..).zip(tests) {
            let mut columns =
                vec![vec![GridCell::value(number)], lines(&test.input), lines(&test.expected)];
            if let Some(TestRun { output, verdict, time }) = &test.run {
                let facts = [verdict.text(lang), format!("{:.3}", time.as_secs_f64())];
                columns.push(lines(output));
                columns.extend(facts.map(|it| vec![GridCell::words(it)]));
            }
            for row in 0..columns.iter().map(Vec::len).max().unwrap_or(0) {
                let cell =
                    |cells: &Vec<GridCell>| cells.get(row).cloned().unwrap_or(GridCell::words(""));
                grid.0.push(columns.iter().map(cell).collect());
            }
        }
        let is_cut = grid.0.iter().flatten().any(|cell| cell.text.contains('…'));
        self.heading(msg!("report-tests"));
        let whose = program.map(|it| msg!("report-program", program = quoted(it)));
        self.say([msg!("report-first-test")].into_iter().chain(whose));
        self.parts.push(Part::Grid(grid));
        self.say(is_cut.then(|| msg!("report-cut-tests")));
    }
}

fn lines(text: &str) -> Vec<GridCell> {
    let mut lines: Vec<_> = text.trim_end().lines().collect();
    if lines.len() > 2 * LINES_AT_AN_END + 1 {
        lines.splice(LINES_AT_AN_END..lines.len() - LINES_AT_AN_END, ["…"]);
    }
    let cell = |line: &str| {
        let cut =
            line.char_indices().nth(LONGEST_LINE).map(|(end, _)| format!("{}…", &line[..end]));
        GridCell::words(visible::text(cut.as_deref().unwrap_or(line))).quoted_if(true)
    };
    lines.into_iter().map(cell).collect()
}
