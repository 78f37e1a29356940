//! A run's latest step in words and as a figure: what its machine says, with what all share added.

use super::plan::PhaseId;
use super::run::{Event, Run};
use crate::algorithms::KeptStep;
use crate::automaton::StateId;
use crate::figure::{Diagram, DrawContext, Layer, Mark, Stroke, Subject, Table, Tape};
use crate::message::role::Role;
use crate::message::{Arg, Lang, Message, msg};
use crate::story::{Listing, Question, Sentence, matches};

/// A step that can be told later, by a run in the same phase.
#[derive(Clone)]
pub struct PastStep {
    pub event: Event,
    own: KeptStep,
}

impl Run {
    pub fn keep_step(&self) -> PastStep {
        PastStep { event: self.event, own: self.machine.keep_step() }
    }

    pub fn sentence(&self) -> Sentence {
        self.tell(&self.keep_step())
    }

    pub fn tell(&self, step: &PastStep) -> Sentence {
        let words = self.plan.words();
        match step.event {
            Event::Found(found) => matches::found(words, found, self.machine.because(found, words)),
            Event::Dropped(found, drop_reason) => matches::dropped(words, found, drop_reason),
            _ => self.machine.tell(&step.own, words).unwrap_or_else(|| self.beginning()),
        }
    }

    fn beginning(&self) -> Sentence {
        let (words, pattern) = (self.plan.words(), self.pattern());
        let sentence = Sentence::new(format!("begin-{}", self.plan.phase(self.place.phase_id).0));
        self.machine.introduce(match words.trie {
            Some(trie) => sentence.prose("states", trie.len()),
            None => sentence
                .term("pattern", words.pattern(pattern))
                .prose("m", words.problem.pattern(pattern).len()),
        })
    }

    /// The pseudocode of the present phase.
    pub fn listing(&self, lang: Lang) -> Listing {
        self.listing_of(self.place.phase_id, lang)
    }

    /// The pseudocode of all the phases, each under its name.
    pub fn whole_listing(&self, lang: Lang) -> Listing {
        let mut whole = Listing::default();
        for (number, phase_id) in (1..).zip(self.plan.phase_ids(self.pattern())) {
            if self.plan.phases().len() > 1 {
                let title = self.plan.public_phase(phase_id).title().text(lang);
                whole.lines.push(format!("# {number}. {title}"));
            }
            let Listing { lines, current } = self.listing_of(phase_id, lang);
            whole.current = whole.current.or(current.map(|line| whole.lines.len() + line));
            whole.lines.extend(lines);
        }
        whole
    }

    fn listing_of(&self, phase_id: PhaseId, lang: Lang) -> Listing {
        let pieces = self.plan.words().trie.map(|trie| &trie.pieces);
        let has_jokers = pieces
            .map_or(self.plan.problem.joker.is_some(), |pieces| !pieces.joker_patterns.is_empty());
        let listing = self.plan.phase(phase_id).listing(has_jokers, &self.sentence().kind, lang);
        Listing { current: listing.current.filter(|_| phase_id == self.place.phase_id), ..listing }
    }

    pub fn question(&self) -> Option<Question<'_>> {
        self.machine.question(self.plan.words())
    }

    /// What is said to somebody who was asked `question`, this step's, and gave that answer or none.
    pub fn verdict(&self, question: &Question<'_>, given: Option<usize>) -> Message {
        let words = self.plan.words();
        let answer: Arg = match words.trie.filter(|_| question.is_state) {
            Some(_) if question.answer == 0 && self.machine.effect().link.is_none() => {
                msg!("none").into()
            }
            Some(_) => words.state_name(StateId::new(question.answer)).into(),
            None => question.answer.into(),
        };
        match given {
            None => msg!("quiz-passed", answer = answer),
            Some(given) if given == question.answer => {
                Message::verbatim(Arg::coloured(Role::Match, msg!("quiz-right")))
            }
            Some(given) => msg!(
                "quiz-corrected",
                wrong = Arg::coloured(Role::Dropped, msg!("quiz-wrong")),
                correction = (question.correction)(given),
                answer = answer
            ),
        }
    }

    /// With nothing selected, and nothing known of earlier steps.
    pub fn context(&self) -> DrawContext<'_> {
        DrawContext { position: self.place.position, ..self.plan.context(self.pattern()) }
    }

    pub fn tape<'a>(&'a self, context: DrawContext<'a>) -> Tape<'a> {
        let mut tape = self.machine.tape(context);
        let (found, role, caption) = match self.event {
            Event::Found(found) => (found, Role::Match, msg!("caption-match")),
            Event::Dropped(found, _) => (found, Role::Dropped, msg!("caption-dropped")),
            // A caption would give a quiz's answer away.
            _ if context.is_asking => {
                tape.layers.iter_mut().for_each(|layer| layer.caption = None);
                return tape;
            }
            Event::Begin | Event::Own => return tape,
        };
        let pattern = self.plan.problem.pattern(found.pattern);
        let is_laid = |last: &Layer<'_>| {
            (last.start, last.symbols) == (found.start as isize, pattern) && last.role.is_some()
        };
        if !tape.layers.last().is_some_and(is_laid) {
            tape.layers
                .push(Layer::new(found.start, pattern, role).marked(0..pattern.len(), Mark::Lit));
        }
        let far = if tape.cursor == Some(found.start) {
            found.start + pattern.len() - 1
        } else {
            found.start
        };
        Tape { also: Some(far), named: 1, ..tape.saying(role, caption) }
    }

    /// What an algorithm with no trie shows in its place.
    pub fn table<'a>(&'a self, context: DrawContext<'a>) -> Option<Table<'a>> {
        self.machine.tables(context).into_iter().next()
    }

    /// The whole table that the search could run on, where the algorithm does without it.
    pub fn transitions<'a>(&'a self, context: DrawContext<'a>) -> Option<Table<'a>> {
        let at = self.place.position.checked_sub(1).filter(|_| self.is_search());
        let read = at.map(|at| context.text()[at]);
        let table = self.plan.matcher.transitions(self.machine.states()?, read, context)?;
        // The states of a trie have more to show than their rows.
        Some(Table { entry_subject: |state| Some(Subject::State(StateId::new(state))), ..table })
    }

    /// Fails, with the reason, where the algorithm has no automaton.
    pub fn diagram(&self) -> Result<Diagram<'_>, Message> {
        let source = self.machine.states().ok_or_else(|| self.plan.method.no_graph())?;
        let link = self.machine.effect().link;
        let followed = link.filter(|link| link.from != link.to || link.stroke == Stroke::Back);
        Ok(Diagram { words: self.plan.words(), source, followed })
    }
}
