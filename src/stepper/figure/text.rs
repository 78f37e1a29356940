//! The text: its tape, the matches that are marked on it, and what is said over it.

use std::ops::Range;

use super::StepFigure;
use crate::algorithms::Ability;
use crate::figure::{Span, SpanKind, Subject, Tape, overlap};
use crate::message::names::Named;
use crate::message::{Message, msg, visible};
use crate::stepper::second_run::Difference;
use crate::timeline::{Event, SeenOccurrence};

/// More than a row has room for.
const MOST_DIFFERENCES: usize = 256;

impl<'a> StepFigure<'a> {
    pub fn tape(self) -> Tape<'a> {
        let mut tape = self.run.tape(self.context);
        // C[] lines up under the text, so a column has room for its greatest count.
        let votes = self.words().voting_pieces().map_or(0, |pieces| pieces.most_in_a_pattern);
        tape.least_width = tape.least_width.max(votes.to_string().len());
        tape
    }

    /// The column that must be in sight, and another that should be.
    pub fn focus(self, tape: &Tape<'_>) -> (usize, Option<usize>) {
        match self.context.selection {
            Some(Subject::Position(at) | Subject::Counter(_, at)) if tape.is_text() => (at, None),
            // Of a vote, the cell matters more than the piece.
            _ if self.run.machine.effect().vote.is_some() => (tape.also.unwrap_or(0), tape.cursor),
            _ => (tape.cursor.unwrap_or(0), tape.also),
        }
    }

    /// How many arrays C[] there are, and the most pieces that vote in one.
    pub fn counter_arrays(self) -> Option<(usize, usize)> {
        let pieces = self.words().voting_pieces()?;
        Some((pieces.joker_patterns.len(), pieces.most_in_a_pattern))
    }

    /// The characters of the longest label that a track has in the margin, at any step.
    pub fn label_width(self) -> usize {
        let patterns = self.words().problem.patterns.len();
        let highest = self.words().voting_pieces().map(|pieces| pieces.len().max(patterns));
        1 + highest.map_or(0, |number| number.to_string().len())
    }

    pub(super) fn differences(self, columns: Range<usize>) -> Vec<Difference> {
        let second = self.second_run();
        second.map(|it| it.differences(&self.stepper.timeline, columns)).unwrap_or_default()
    }

    /// The occurrences so far that touch `columns` of the tape.
    pub fn spans(self, tape: &Tape<'_>, columns: Range<usize>) -> Vec<Span> {
        if !tape.is_text() {
            return Vec::new();
        }
        let (problem, differences) = (self.words().problem, self.differences(columns.clone()));
        let differences = &differences[differences.len().saturating_sub(MOST_DIFFERENCES)..];
        let mut findings: Vec<_> = self.stepper.timeline.findings().collect();
        // A match in which the runs differ is drawn once, as that difference.
        findings.retain(|SeenOccurrence { occurrence, .. }| {
            overlap(&problem.span(*occurrence), &columns)
                && !differences.iter().any(|it| it.is_about(*occurrence, problem))
        });
        findings.sort_unstable_by_key(|it| {
            (it.is_dropped, problem.span(it.occurrence).end, it.occurrence)
        });
        let own = |SeenOccurrence { occurrence, is_dropped }| {
            let number = format!("#{}", occurrence.pattern.number());
            let (kind, label) = match is_dropped {
                true => (SpanKind::Dropped, Some("×".to_owned())),
                false => (SpanKind::Match, (problem.patterns.len() > 1).then_some(number)),
            };
            Span { kind, columns: problem.span(occurrence), label: label.map(Message::verbatim) }
        };
        let differing = |it: &Difference| Span {
            kind: it.kind.span_kind(),
            columns: it.columns.clone(),
            label: Some(it.kind.label()),
        };
        let mut spans: Vec<_> =
            differences.iter().map(differing).chain(findings.into_iter().map(own)).collect();
        spans.dedup();
        spans
    }

    /// Before the search, the tape holds a pattern or a state in the place of the text.
    pub fn text_title(self, tape: &Tape<'_>) -> Message {
        tape.stands_for.clone().unwrap_or_else(|| msg!("pane-text"))
    }

    /// What follows the title.
    pub fn text_details(self, tape: &Tape<'_>) -> Vec<Message> {
        if !tape.is_text() {
            return Vec::new();
        }
        let format = self.stepper.format.map(|it| msg!("text-format", format = it.name()));
        let (case, cases) = (self.stepper.case + 1, self.stepper.cases.len());
        let case = (cases > 1).then(|| msg!("text-case", case = case, cases = cases));
        case.into_iter().chain(self.whereabouts(tape)).chain(format).collect()
    }

    /// The record, or the line and the word, of the symbol in hand.
    fn whereabouts(self, tape: &Tape<'_>) -> Option<Message> {
        let text = &self.words().problem.text;
        let at = self.context.selected_position().or(tape.cursor)?;
        if let Some(record) = text.record_at(at) {
            let (name, within) = (visible::excerpt(&record.name), at - record.start + 1);
            return Some(msg!("text-record", name = name, within = within));
        }
        text.line_and_word(at).map(|(line, word)| msg!("text-word", line = line, word = word))
    }

    /// The search's comparisons so far, beside the most that it can make. The bound has its formula
    /// where that `has_room`. The steps along links follow, for they compare nothing and yet take time.
    pub fn comparisons(self, has_room: bool) -> Option<Message> {
        let (plan, count) = (&self.run.plan, self.run.tally.search.comparisons);
        let message = match plan.passes() == 1 && has_room {
            true => msg!("text-bound-formula", formula = plan.method.declaration().bound.0),
            false => msg!("text-bound"),
        };
        let message = message.with("count", count.to_string());
        let compared = message.with("bound", plan.bound.to_string());
        let links = self.run.tally.search.output_links;
        let beside = |id| msg!(id, compared = compared.clone(), short = usize::from(!has_room));
        match (self.run.machine.counting(), self.run.is_search()) {
            (Some(counting), true) => {
                Some(beside("text-links-spared").with("links", counting.spared_links.to_string()))
            }
            (Some(counting), false) => Some(
                beside("text-additions")
                    .with("additions", counting.additions)
                    .with("links", counting.spared_links.to_string()),
            ),
            (None, true) if links > 0 => {
                Some(beside("text-links").with("links", links.to_string()))
            }
            (None, is_search) => is_search.then_some(compared),
        }
    }

    /// Whether the search is about to begin, with nothing under the text that shows a pattern.
    pub fn is_before_first_symbol(self, tape: &Tape<'_>) -> bool {
        tape.is_text()
            && self.run.is_search()
            && self.run.event == Event::Begin
            && tape.layers.is_empty()
    }

    /// The patterns of this search, in about `width` characters.
    pub fn sought(self, width: usize) -> Message {
        let (problem, words) = (self.words().problem, self.words());
        let (first, count) = match self.run.plan.method.can(Ability::AllPatternsAtOnce) {
            true => (0, problem.patterns.len()),
            false => (self.run.pattern().index(), 1),
        };
        let (most, mut list) = ((width / count.max(2)).max(16), Vec::<String>::new());
        for id in problem.pattern_ids().skip(first).take(count) {
            if list.iter().map(|named| named.chars().count() + 2).sum::<usize>() > width {
                list.push("…".to_owned());
                break;
            }
            let spelt = words.spell_within(problem.pattern(id), most);
            let is_alone = problem.patterns.len() == 1;
            list.push(if is_alone { spelt } else { format!("#{} {spelt}", id.number()) });
        }
        msg!("text-sought", count = count, list = list.join(", "))
    }
}
