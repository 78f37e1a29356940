//! What a lab report holds. Whatever is too long is cut, and a line says so.

use std::io;
use std::rc::Rc;

use anyhow::Result;

use super::parts::{LabReport, Part};
use crate::algorithms::{Ability, LinkBuilding, Method};
use crate::export::grid::{Grid, GridCell};
use crate::export::rounds::{Rounds, searching};
use crate::export::{excerpt, tables};
use crate::figure::{Shape, Table, TreeKind};
use crate::input::formats::judges::Judge;
use crate::input::{AnswerWriter, Format};
use crate::message::names::Named;
use crate::message::{Lang, Message, msg};
use crate::picture::{Picture, PictureOptions};
use crate::problem::{PatternId, Problem};
use crate::scan::{self, facts::Facts};
use crate::support::watch::{Cancelled, ProgressWatcher};
use crate::timeline::{Move, Plan, Run, Tally, Timeline};

/// `docs/take-home.md` states the same limits.
const MOST_SYMBOLS: usize = 600;
const MOST_PATTERNS: usize = 30;
pub(super) const MOST_ROWS: usize = 100;
const MOST_FIELDS: usize = 20;
const MOST_PASSES: usize = 5;
const MOST_STATES: usize = 50;
const DEEPEST: usize = 12;
const MOST_COUNTERS: usize = 6;
const WIDEST_PATTERN: usize = 80;
/// What a printed page has room for, in CSS pixels. A word processor would not shrink a picture.
const PAGE: [f64; 2] = [640.0, 720.0];

/// A judge's answer is cut after so many bytes.
const MOST_ANSWER_BYTES: usize = 2000;

impl LabReport {
    /// `remark` says how the format has made the text of its lines.
    pub fn new(
        plan: &Rc<Plan>,
        format: Option<Format>,
        remark: Option<Message>,
        lang: Lang,
        watch: &mut dyn ProgressWatcher,
    ) -> Result<LabReport> {
        let title = msg!("report-title", algorithm = plan.method.title()).text(lang);
        let mut report = LabReport { title, parts: Vec::new(), lang };
        let mut timeline = Timeline::new(plan.clone(), watch)?;
        timeline.go(Move::End, watch)?;
        let end = timeline.now();

        report.input(plan, remark);
        // A lazy search never finishes its automaton.
        let eager = Method { links: LinkBuilding::Bfs, ..plan.method };
        let eager =
            if plan.method.is_lazy() { plan.with_method(eager, watch)? } else { plan.clone() };
        report
            .for_each_pass(msg!("report-built"), plan, |it, id| it.built(&searching(&eager, id)))?;
        report.for_each_pass(msg!("report-trace"), plan, |it, id| {
            it.trace(plan, id);
            Ok(())
        })?;
        report.counters(end);
        report.answer(end, format, watch)?;
        report.facts(plan, watch)?;
        report.work(&end.plan, end.counts(watch)?);
        report.complexity(plan);
        Ok(report)
    }

    pub(super) fn heading(&mut self, heading: Message) {
        self.parts.push(Part::Heading(heading.text(self.lang)));
    }

    pub(super) fn say(&mut self, sentences: impl IntoIterator<Item = Message>) {
        let sentences = Vec::from_iter(sentences);
        self.parts.extend((!sentences.is_empty()).then_some(Part::Paragraph(sentences)));
    }

    fn say_cut(&mut self, notice: Message, shown: usize, all: usize) {
        self.say((shown < all).then(|| notice.with("shown", shown).with("all", all)));
    }

    fn pairs(&mut self, rows: Vec<(Message, Message)>) {
        let headings = [msg!("report-quantity"), msg!("report-value")];
        let mut grid = Grid(vec![headings.map(|it| GridCell::heading(it.text(self.lang))).into()]);
        let row = |(name, value): (Message, Message)| {
            let has_symbols = name == msg!("fact-remainder") && value != msg!("none");
            let [name, value] = [name, value].map(|it| GridCell::words(it.text(self.lang)));
            [name, value.quoted_if(has_symbols)]
        };
        grid.0.extend(rows.into_iter().map(row).map(Vec::from));
        self.parts.push(Part::Grid(grid));
    }

    /// A section that would be empty is left out.
    fn for_each_pass(
        &mut self,
        heading: Message,
        plan: &Plan,
        write: impl Fn(&mut Self, PatternId) -> Result<(), Message>,
    ) -> Result<(), Message> {
        let start = self.parts.len();
        self.heading(heading);
        for id in plan.problem.pattern_ids().take(plan.passes().min(MOST_PASSES)) {
            let name = tables::pattern_title(plan.words(), id);
            self.parts.extend((plan.passes() > 1).then_some(Part::Subheading(name)));
            let before = self.parts.len();
            write(self, id)?;
            if self.parts.len() == before {
                self.parts.truncate(start);
                return Ok(());
            }
        }
        self.say_cut(msg!("report-cut-patterns"), MOST_PASSES, plan.passes());
        Ok(())
    }

    fn input(&mut self, plan: &Plan, remark: Option<Message>) {
        let (problem, words) = (&plan.problem, plan.words());
        self.heading(msg!("report-input"));
        self.say(remark);
        if !problem.text.symbols.is_empty() {
            self.say([msg!("report-text", length = problem.text.len())]);
            self.parts.push(Part::Verbatim(excerpt::text(problem, MOST_SYMBOLS)));
        }
        self.say_cut(msg!("report-cut-symbols"), MOST_SYMBOLS, problem.text.len());
        let headings = [msg!("report-number"), msg!("column-pattern"), msg!("column-length")];
        let mut grid = Grid(vec![headings.map(|it| GridCell::heading(it.text(self.lang))).into()]);
        grid.0.extend(problem.pattern_ids().take(MOST_PATTERNS).map(|id| {
            let spelt = words.spell_within(problem.pattern(id), WIDEST_PATTERN);
            vec![
                GridCell::value(id.number()),
                GridCell::words(spelt).quoted_if(true),
                GridCell::value(problem.pattern(id).len()),
            ]
        }));
        self.parts.push(Part::Grid(grid));
        self.say_cut(msg!("report-cut-patterns"), MOST_PATTERNS, problem.patterns.len());
        self.say(excerpt::rules(plan));
    }

    /// The table of the automaton's states follows its picture. The others lead up to it.
    fn built(&mut self, run: &Run) -> Result<(), Message> {
        let (built, diagram) = (run.machine.built(run.context()), run.diagram().ok());
        let is_of_states =
            |table: &&Table<'_>| diagram.is_some_and(|it| table.entries == (0..it.len()));
        let (later, earlier): (Vec<_>, Vec<_>) = built.tables.iter().partition(is_of_states);
        self.say(tables::remark(&built, run, self.lang));
        earlier.iter().for_each(|table| self.table(table, table.title.clone(), run));
        if let Some(diagram) = diagram {
            let depth = diagram.depth_holding(MOST_STATES).unwrap_or(DEEPEST).min(DEEPEST);
            let options = PictureOptions { lang: self.lang, has_position: false, all_links: false };
            let (bytes, [width, height]) =
                Picture::top(run, TreeKind::Trie, Some(depth), options)?.png()?;
            let width = width.min(PAGE[0]).min(width * PAGE[1] / height) as u32;
            let description = msg!("pane-automaton").text(self.lang);
            self.parts.push(Part::Subheading(msg!("pane-automaton")));
            self.parts.push(Part::Picture { bytes, width, description });
        }
        later.iter().for_each(|table| self.table(table, msg!("report-states"), run));
        Ok(())
    }

    fn table(&mut self, table: &Table<'_>, title: Message, run: &Run) {
        self.parts.push(Part::Subheading(title));
        self.say(table.notation.clone());
        let grid = tables::grid(table, MOST_ROWS, MOST_FIELDS, run.plan.words(), self.lang);
        let grids =
            if let Shape::Array { .. } = table.shape { grid.sideways() } else { vec![grid] };
        self.parts.extend(grids.into_iter().map(Part::Grid));
        self.say_cut(msg!("report-cut-entries"), MOST_ROWS, table.entries.len());
        self.say_cut(msg!("report-cut-columns"), MOST_FIELDS, table.fields);
    }

    fn trace(&mut self, plan: &Rc<Plan>, pattern: PatternId) {
        let rounds = Rounds::of(plan, pattern, MOST_ROWS, self.lang);
        self.say(rounds.notation());
        self.parts.push(Part::Grid(rounds.grid()));
        if !rounds.are_all {
            self.say_cut(msg!("report-cut-symbols"), rounds.reach(), plan.problem.text.len());
        }
    }

    fn counters(&mut self, end: &Run) {
        let Some(grid) = tables::counters(end, MOST_ROWS, MOST_COUNTERS, self.lang) else { return };
        self.heading(msg!("report-counters"));
        self.say([msg!("paper-counter-signs")]);
        self.parts.extend(grid.sideways().into_iter().map(Part::Grid));
        self.say_cut(msg!("report-cut-symbols"), MOST_ROWS, end.plan.problem.text.len());
        let all = end.plan.words().trie.map_or(0, |trie| trie.pieces.joker_patterns.len());
        self.say_cut(msg!("report-cut-patterns"), MOST_COUNTERS, all);
    }

    fn answer(
        &mut self,
        end: &Run,
        format: Option<Format>,
        watch: &mut dyn ProgressWatcher,
    ) -> Result<()> {
        if let Some(judge) = format.and_then(Format::judge) {
            return self.judged_answer(&end.plan.problem, judge, watch);
        }
        let (answer, count) = first_matches(&end.plan.problem, format, watch)?;
        self.heading(msg!("report-answer"));
        self.say([match format {
            _ if answer.is_empty() => msg!("report-no-match"),
            Some(format) => msg!("report-format", format = format.name()),
            None => msg!("report-plain-format"),
        }]);

        self.parts.extend((!answer.is_empty()).then_some(Part::Verbatim(answer)));
        if format.is_none_or(Format::lists_all) {
            self.say_cut(msg!("report-cut-matches"), count, end.tally.matches as usize);
        }
        Ok(())
    }

    fn judged_answer(
        &mut self,
        problem: &Problem,
        judge: &Judge,
        watch: &mut dyn ProgressWatcher,
    ) -> Result<()> {
        self.heading(msg!("report-answer"));
        self.say([msg!("report-format", format = judge.name)]);
        self.parts.push(Part::Verbatim(judged_text(problem, judge, watch)?));
        Ok(())
    }

    fn facts(&mut self, plan: &Rc<Plan>, watch: &mut dyn ProgressWatcher) -> Result<()> {
        // They are facts of the default algorithm's automaton, whichever algorithm has run.
        let usual = plan.with_method(Method::default(), watch)?;
        let Some(automaton) = usual.automaton() else { return Ok(()) };
        let rows = Facts::of(&plan.problem, automaton, watch)?.rows(&plan.problem, MOST_ROWS);
        self.heading(msg!("title-facts"));
        if plan.automaton().is_none() {
            self.say([msg!("report-facts-of", algorithm = usual.method.title())]);
        }
        self.pairs(rows);
        Ok(())
    }

    fn complexity(&mut self, plan: &Plan) {
        let algorithm = plan.method.declaration().name;
        let formula = |it: Message| it.with("algorithm", algorithm);
        self.heading(msg!("report-complexity"));
        self.pairs(vec![
            (msg!("report-preparation-time"), formula(msg!("complexity-preparation"))),
            (msg!("report-search-time"), formula(msg!("complexity-search"))),
            (msg!("report-memory"), formula(msg!("complexity-memory"))),
        ]);
        let is_of_sets = plan.method.can(Ability::AllPatternsAtOnce);
        let letters = [
            Some(if is_of_sets { msg!("complexity-of-set") } else { msg!("complexity-of-one") }),
            (is_of_sets && plan.problem.has_jokers()).then(|| msg!("complexity-of-jokers")),
            (plan.passes() > 1).then(|| msg!("complexity-of-passes")),
        ];
        self.say(letters.into_iter().flatten());
    }

    fn work(&mut self, plan: &Plan, tally: Tally) {
        let formula = plan.method.declaration().bound.0;
        let bound =
            if plan.passes() > 1 { msg!("report-bound-summed") } else { msg!("report-bound") };
        let rows = [
            (msg!("report-comparisons"), tally.search.comparisons),
            (bound.with("formula", formula), plan.bound),
            (msg!("fact-comparisons"), tally.comparisons()),
            (msg!("fact-preparation-steps"), tally.preparation.steps),
            (msg!("fact-search-steps"), tally.search.steps),
            (msg!("report-cells"), plan.matcher.cells() as u64),
        ];
        self.heading(msg!("report-work"));
        self.pairs(rows.map(|(name, count)| (name, Message::verbatim(count.to_string()))).into());
        self.say([msg!("report-comparison-is")]);
    }
}

/// What `find` prints for the first matches, and how many those are.
pub(super) fn first_matches(
    problem: &Problem,
    format: Option<Format>,
    watch: &mut dyn ProgressWatcher,
) -> Result<(String, usize)> {
    let (mut bytes, mut count) = (Vec::new(), 0);
    let mut writer = AnswerWriter::new(format, &mut bytes);
    let outcome = scan::matches(problem, Method::default(), watch, |found| {
        writer.push(problem, found)?;
        count += 1;
        if count < MOST_ROWS { Ok(()) } else { Err(Cancelled.into()) }
    });
    outcome.or_else(|error| if count == MOST_ROWS { Ok(()) } else { Err(error) })?;
    writer.finish()?;
    Ok((String::from_utf8_lossy(bytes.trim_ascii_end()).into_owned(), count))
}

/// The start of what a judge expects.
pub(super) fn judged_text(
    problem: &Problem,
    judge: &Judge,
    watch: &mut dyn ProgressWatcher,
) -> Result<String> {
    let mut room = io::Cursor::new([0; MOST_ANSWER_BYTES]);
    let outcome = judge.answer.print(problem, Method::default(), watch, &mut room);
    // Writing fails only when the room is full.
    let is_cut = outcome.as_ref().is_err_and(|error| error.is::<io::Error>());
    outcome.or_else(|error| if is_cut { Ok(()) } else { Err(error) })?;
    let answer = String::from_utf8_lossy(&room.get_ref()[..room.position() as usize]);
    let whole = answer.rfind([' ', '\n']).unwrap_or(0);
    Ok(answer[..whole].to_owned() + if is_cut { " …" } else { "" })
}
