//! `trieline tables`: what the algorithm builds, or where a program's own tables differ from that.

use std::io::{self, Write};
use std::iter::once;
use std::process::ExitCode;

use anyhow::Result;

use super::args::InputArgs;
use super::output::{self, Align, json_list};
use super::progress::Progress;
use crate::algorithms::Ability;
use crate::figure::{Cell, Data, FinishedTables, Shape, Table};
use crate::input::Needs;
use crate::lesson::Opened;
use crate::message::{Lang, msg};
use crate::problem::{Mode, Problem};
use crate::story::Wording;
use crate::timeline::Plan;
use crate::told::ToldAutomaton;

/// How much of a string the table for people shows.
const WIDEST_STRING: usize = 80;

#[derive(Debug, clap::Args)]
pub struct Tables {
    #[command(flatten)]
    input: InputArgs,
    #[arg(long)]
    json: bool,
    #[arg(long)]
    delta: bool,
}

impl Tables {
    pub fn run(&self, lang: Lang) -> Result<ExitCode> {
        let (Opened { input, script }, method) = self.input.open(Needs::Patterns)?;
        output::warn(&input.warnings, lang);
        let mode = if script.against.is_some() { input.problem.mode } else { Mode::Overlapping };
        let method = method.ordinary();
        let plan = Plan::new(Problem { mode, ..input.problem }, method, &mut Progress::new(lang))?;
        let Some(told) = script.against.and_then(|log| ToldAutomaton::compare(&log, &plan)) else {
            return self.tables(&plan, lang).map(|()| ExitCode::SUCCESS);
        };
        output::verdict(self.differences(&told, lang), told.wrong.is_empty())
    }

    /// With `--json`, the words go to standard error.
    fn differences(&self, told: &ToldAutomaton, lang: Lang) -> io::Result<()> {
        let (mut out, remarks) = (output::stdout(), told.remarks());
        for fact in &told.wrong {
            match self.json {
                true => output::json_line(&mut out, &told.json(fact))?,
                false => writeln!(out, "{}", told.sentence(fact).text(lang))?,
            }
        }
        let summary = (!self.json).then(|| told.summary());
        for line in remarks.iter().chain(&told.conventions).chain(&summary) {
            match self.json {
                true => output::report(line, lang),
                false => writeln!(out, "{}", line.text(lang))?,
            }
        }
        out.flush()
    }

    fn tables(&self, plan: &Plan, lang: Lang) -> Result<()> {
        let (mut out, words, method) = (output::stdout(), plan.words(), plan.method);
        for id in plan.problem.pattern_ids().take(plan.passes()) {
            let search = method.declaration().search(&*plan.matcher, id);
            let mut built = search.built(plan.context(id));
            let states = search.states().filter(|_| self.delta);
            let whole =
                states.and_then(|states| plan.matcher.transitions(states, None, plan.context(id)));
            let legend = whole.as_ref().map(|_| (built.tables.len(), msg!("tables-go")));
            if let Some(table) = whole {
                built.add_transitions(table, words.problem);
            } else if self.delta && !built.has_transitions() {
                return Err(msg!("tables-no-delta", algorithm = method.algorithm.title()).into());
            }
            let own = (!method.can(Ability::AllPatternsAtOnce)).then_some(id);
            if built.tables.is_empty() {
                return Err(msg!("tables-none", algorithm = method.algorithm.title()).into());
            } else if self.json {
                json(&mut out, own.map(|id| id.number()), &built)?;
                continue;
            }
            out.write_all(if id.index() > 0 { b"\n" } else { b"" })?;
            let title = own.map(|id| msg!("tables-pattern", pattern = words.pattern(id)));
            for line in title.iter().chain(&built.remark) {
                writeln!(out, "{}", line.text(lang))?;
            }
            for (index, table) in built.tables.iter().enumerate() {
                out.write_all(if index > 0 { b"\n" } else { b"" })?;
                if let Some((_, legend)) = legend.as_ref().filter(|legend| legend.0 == index) {
                    writeln!(out, "{}", legend.text(lang))?;
                }
                print(&mut out, table, words, lang)?;
            }
        }
        Ok(out.flush()?)
    }
}

/// One object on a line of its own.
fn json(
    out: &mut impl Write,
    pattern: Option<usize>,
    built: &FinishedTables<'_>,
) -> io::Result<()> {
    write!(
        out,
        "{{{}",
        pattern.map(|number| format!("\"pattern\":{number},")).unwrap_or_default()
    )?;
    for (index, (key, data)) in built.data.iter().enumerate() {
        out.write_all(if index > 0 { b"," } else { b"" })?;
        match data {
            Data::Value(value) => {
                write!(out, "\"{key}\":").and_then(|()| output::json(out, value))?
            }
            list => json_list(out, key, list.items(&built.tables))?,
        }
    }
    writeln!(out, "}}")
}

/// Whatever its shape on the screen, an entry is a row.
fn print(
    out: &mut impl Write,
    table: &Table<'_>,
    words: Wording<'_>,
    lang: Lang,
) -> io::Result<()> {
    let shown = |cell: Cell<'_>| cell.glyph.to_owned() + &cell.shown(words, lang, WIDEST_STRING);
    let head =
        || once(table.corner.text(lang)).chain((0..table.fields).map(&table.heading).map(shown));
    let row = |entry: usize| {
        let cells = (0..table.fields).map(|field| shown((table.cell)(entry, field)));
        once(entry.to_string()).chain(cells).collect()
    };
    let is_words = |field| matches!(table.shape, Shape::List { words } if words.contains(&field));
    let align = |field| if is_words(field) { Align::Left } else { Align::Right };
    let aligns: Vec<_> = once(Align::Right).chain((0..table.fields).map(align)).collect();
    output::columns(out, &aligns, || once(head().collect()).chain(table.entries.clone().map(row)))
}
