//! Tables to fill in, which a printed sheet and a quiz share.

use maud::{Markup, html};

use crate::export::grid::{Grid, GridCell};
use crate::export::tables;
use crate::figure::{Data, Table};
use crate::message::{Lang, Message, msg};
use crate::timeline::Run;

/// One numbered task of a variant.
pub struct Exercise {
    pub wording: Vec<Message>,
    /// Each group of tables, with the class that the style sheet knows it by.
    pub groups: Vec<(&'static str, Vec<Grid>)>,
    /// Shown only with the answers.
    remark: Option<Message>,
}

impl Exercise {
    pub fn new(wording: Vec<Message>, class: &'static str, grids: Vec<Grid>) -> Exercise {
        Exercise { wording, groups: vec![(class, grids)], remark: None }
    }

    /// `text` is the text with its positions, or nothing.
    pub fn below_text(mut self, text: Vec<Grid>) -> Exercise {
        self.groups.splice(..0, (!text.is_empty()).then_some(("numbered", text)));
        self
    }

    pub fn html(&self, lang: Lang, has_answers: bool, shown: &dyn Fn(&Grid) -> Markup) -> Markup {
        html! {
            li {
                p { @for sentence in &self.wording { (sentence.text(lang)) " " } }
                @for (class, grids) in &self.groups { div.(class) { @for grid in grids { (shown(grid)) } } }
                @if let Some(it) = self.remark.as_ref().filter(|_| has_answers) { small { (it.text(lang)) } }
            }
        }
    }
}

/// All that is worked out before the search.
pub fn tables(run: &Run, lang: Lang) -> Vec<Exercise> {
    let built = run.machine.built(run.context());
    let remark = tables::remark(&built, run, lang);
    let filled = built.tables.iter().filter(|table| !table.entries.is_empty());
    let filled = filled.map(|it| Exercise { remark: remark.clone(), ..table(it, run, lang) });
    pattern_hash(run, lang).into_iter().chain(filled).collect()
}

pub fn counters(mut run: Run, lang: Lang) -> Option<Exercise> {
    let limit = run.plan.end_of(run.place.phase_id);
    while run.step() || run.next_round(limit) {}
    let grid = tables::counters(&run, usize::MAX, run.plan.problem.patterns.items().len(), lang)?;
    let wording = vec![msg!("worksheet-counters"), msg!("paper-counter-signs")];
    Some(Exercise::new(wording, "counters", grid.sideways()))
}

fn pattern_hash(run: &Run, lang: Lang) -> Option<Exercise> {
    let hash = run.machine.built(run.context()).data.into_iter().find_map(|named| match named {
        ("pattern_hash", Data::Value(hash)) => Some(hash),
        _ => None,
    })?;
    let words = run.plan.words();
    let pattern = words.spell(words.problem.pattern(run.pattern()), usize::MAX);
    let headings = [msg!("column-pattern"), msg!("column-hash")];
    let grid = Grid(vec![
        headings.map(|it| GridCell::heading(it.text(lang))).into(),
        vec![GridCell::value(pattern), GridCell::value(hash).answer_if(true)],
    ]);
    Some(Exercise::new(vec![msg!("worksheet-pattern-hash")], "hash", vec![grid]))
}

/// The fields after the last that is asked for would only give it away. Of a table in which
/// nothing is worked out, we ask for all that the picture and the heading do not print.
fn table(table: &Table<'_>, run: &Run, lang: Lang) -> Exercise {
    let printed = [msg!("column-string"), msg!("column-pattern"), msg!("column-state")];
    let printed = printed.map(|heading| heading.text(lang));
    let last = tables::last_worked_out(table);
    let fields = last.map_or(table.fields, |last| last + 1);
    let mut grid = tables::grid(table, usize::MAX, fields, run.plan.words(), lang);
    let (headings, rows) = grid.0.split_at_mut(1);
    let entries = rows.iter_mut().flat_map(|row| row.iter_mut().zip(&headings[0]).skip(1));
    for (entry, heading) in entries {
        entry.is_answer |= last.is_none() && !printed.contains(&heading.text);
    }
    let grids = if last.is_some() { grid.sideways() } else { vec![grid] };
    let asked = msg!("worksheet-table", title = table.title.clone());
    Exercise::new([asked].into_iter().chain(table.notation.clone()).collect(), "table", grids)
}
