//! "Why?", asked by a click. The answer stays beside the picture while its lines are followed up.

use anyhow::Result;
use maud::{Markup, html};

use super::session::Session;
use crate::automaton::StateId;
use crate::export::html::phrases;
use crate::figure::{AvailableSize, Subject};
use crate::message::{Lang, msg};
use crate::problem::PatternId;
use crate::support::watch::ProgressWatcher;
use crate::timeline::{Event, Place};
use crate::why::{self, AnswerLine, Explanation, JumpTarget, MOST_OF_A_KIND, Word};

/// An answer to "why?", and the place at which it was asked.
pub struct Inquiry {
    answer: Explanation,
    asked_at: Place,
    /// The line that was followed up last.
    followed: Option<usize>,
}

impl Inquiry {
    pub fn card(&self, here: Place, lang: Lang) -> Markup {
        let close = msg!("key-close").text(lang);
        html! {
            section.why {
                div {
                    h2 { (phrases(&self.answer.title.phrases(lang))) }
                    @if here != self.asked_at { button #why-back { (msg!("hint-return").text(lang)) } }
                    button #why-close title=(close) aria-label=(close) { "×" }
                }
                @for (index, line) in self.answer.lines.iter().enumerate() {
                    @let (AnswerLine::Heading(text) | AnswerLine::Plain(text, _) | AnswerLine::At(_, text, _)) = line;
                    @let words = html! {
                        @if let AnswerLine::At(location, ..) = line { b { (location) } " " }
                        (phrases(&text.phrases(lang)))
                    };
                    @if lead_of(line).is_some() {
                        @let current = (self.followed == Some(index)).then_some("step");
                        button #{ "lead-" (index) } data-lead=(index) aria-current=[current] { (words) }
                    } @else {
                        p { (words) }
                    }
                }
            }
        }
    }
}

fn lead_of(line: &AnswerLine) -> Option<JumpTarget> {
    match line {
        AnswerLine::Plain(_, lead) | AnswerLine::At(_, _, lead) => *lead,
        AnswerLine::Heading(_) => None,
    }
}

impl Session {
    /// `name` is what `picture::subject_name` has written. With none, it asks about what is in hand.
    pub fn why(&mut self, name: Option<&str>, watch: &mut dyn ProgressWatcher) -> Result<()> {
        self.ending = None;
        let subject = name.map_or_else(|| self.subject_in_hand(), |name| self.subject(name));
        let timeline = &mut self.stepper.timeline;
        let mut answer =
            subject.map(|it| why::why(it, timeline, watch)).transpose()?.unwrap_or_default();
        // A cell is explained by the step that wrote it.
        let is_written = matches!(
            (subject, &answer.lines[..]),
            (Some(Subject::Cell(_)), [AnswerLine::Plain(_, Some(JumpTarget::Step(_)))])
        );
        if answer.lines.is_empty() {
            answer.title = msg!("web-nothing-to-tell");
        }
        self.inquiry = Some(Inquiry { answer, asked_at: self.stepper.run().place, followed: None });
        if is_written {
            self.take_lead(Some(0), watch)?;
            let answer = Explanation { title: msg!("web-cell-written"), lines: Vec::new() };
            self.inquiry = self.inquiry.take().map(|inquiry| Inquiry { answer, ..inquiry });
        }
        Ok(())
    }

    /// Goes to the step of a line of the answer or, with none, back to where it was asked.
    pub fn take_lead(
        &mut self,
        line: Option<usize>,
        watch: &mut dyn ProgressWatcher,
    ) -> Result<()> {
        let Some(inquiry) = &mut self.inquiry else { return Ok(()) };
        let timeline = &mut self.stepper.timeline;
        inquiry.followed = line;
        let place = match line.and_then(|line| lead_of(inquiry.answer.lines.get(line)?)) {
            None => inquiry.asked_at,
            Some(JumpTarget::Step(place)) => place,
            Some(JumpTarget::Report(found)) => timeline.report_of(found, watch)?,
            Some(JumpTarget::Mismatch { laid, at }) => timeline.failure_of(laid, at, watch)?,
            Some(JumpTarget::Pattern(pattern)) => {
                let input = (&*timeline.plan().problem, &*timeline.plan().match_filter);
                inquiry.answer =
                    why::of_word(Word::Pattern(pattern), input, MOST_OF_A_KIND, watch)?;
                inquiry.followed = None;
                return Ok(());
            }
        };
        self.stepper.seek(place, watch)
    }

    fn subject(&self, name: &str) -> Option<Subject> {
        let (kind, numbers) = name.split_once(' ')?;
        let numbers: Vec<u64> = numbers.split(' ').filter_map(|it| it.parse().ok()).collect();
        match (kind, &numbers[..]) {
            ("state", &[state]) => self.subject_of_state(StateId::new(state as usize)),
            ("cell", &[cell]) => Some(Subject::Cell(cell as usize)),
            ("counter", &[pattern, start]) => {
                Some(Subject::Counter(PatternId::new(pattern as usize), start as usize))
            }
            ("match", &[number]) => Some(Subject::Match(number)),
            ("position", &[at]) => Some(Subject::Position(at as usize)),
            ("span", &[start, end]) => Some(self.subject_of_span(start as usize..end as usize)),
            _ => None,
        }
    }

    /// With no trie, a state is explained by its cell in the algorithm's table.
    fn subject_of_state(&self, state: StateId) -> Option<Subject> {
        if self.stepper.trie().is_some() {
            return Some(Subject::State(state));
        }
        let (run, context) = (self.stepper.run(), self.stepper.figure().context);
        let (diagram, mut cells) =
            (run.diagram().ok()?, run.table(context)?.written.map(Subject::Cell));
        cells.find(|&cell| diagram.state_of(cell) == Some(state))
    }

    /// A bar over the text is a match, or else something that was dropped at its first position.
    fn subject_of_span(&self, columns: std::ops::Range<usize>) -> Subject {
        let (timeline, problem) = (&self.stepper.timeline, self.stepper.problem());
        let recent = (1..=timeline.now().tally.matches).rev();
        let mut recent = recent.map_while(|number| Some((number, timeline.recalled(number)?)));
        let found = recent.find(|(_, found)| problem.span(found.occurrence) == columns);
        found.map_or(Subject::Position(columns.start), |(number, _)| Subject::Match(number))
    }

    /// What this step is about.
    fn subject_in_hand(&self) -> Option<Subject> {
        let (run, figure) = (self.stepper.run(), self.stepper.figure());
        match self.stepper.trie() {
            _ if matches!(run.event, Event::Found(_)) => Some(Subject::Match(run.tally.matches)),
            _ if run.machine.effect().vote.is_some() => {
                figure.counters(AvailableSize { width: 0, height: 0 }).in_hand
            }
            Some(trie) => Some(Subject::State(trie.current)),
            None => run.table(figure.context)?.in_hand,
        }
    }
}
