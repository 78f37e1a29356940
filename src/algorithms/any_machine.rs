//! A machine of any algorithm, with its latest step. It hides the type of the machine's events, so
//! that nothing outside an algorithm's folder has to know them.

use std::any::Any;
use std::rc::Rc;

use super::machine::{Drawing, Leap, Shortcut, Step, Story, Work};
use crate::figure::{
    Alignments, AvailableSize, Counters, Counting, DrawContext, Effect, FinishedTables, States,
    Subject, Table, Tape, Variables,
};
use crate::message::Message;
use crate::problem::Occurrence;
use crate::story::{Question, Sentence, Why, Wording};

/// An earlier step, which only a machine of the same phase can tell.
#[derive(Clone)]
pub struct KeptStep(Rc<dyn Any>);

/// The methods are those of `Machine`, `Story` and `Drawing`, applied to the latest step.
pub trait AnyMachine {
    fn boxed_clone(&self) -> Box<dyn AnyMachine>;
    fn bytes(&self) -> usize;
    fn length(&self) -> usize;
    fn next_position(&self, position: usize) -> Option<usize>;
    fn begin_round(&mut self, position: usize);
    fn step(&mut self, work: &mut Work) -> Option<Step<()>>;
    /// Does the whole round at `position` unseen, and returns how many steps it took.
    fn run_round(&mut self, position: usize, found: &mut Vec<Occurrence>) -> u64;
    fn shortcut(&self) -> Option<Shortcut>;
    fn pass_reports(&mut self, most: usize) -> usize;
    fn leaps(&self, most: usize) -> Vec<Leap>;
    fn land(&mut self, leap: Leap);

    fn keep_step(&self) -> KeptStep;
    /// `None` for the steps that all algorithms have: a beginning, or an occurrence.
    fn tell(&self, step: &KeptStep, words: Wording<'_>) -> Option<Sentence>;
    fn introduce(&self, sentence: Sentence) -> Sentence;
    fn because(&self, found: Occurrence, words: Wording<'_>) -> Message;
    fn effect(&self) -> Effect;
    fn question<'a>(&'a self, words: Wording<'a>) -> Option<Question<'a>>;
    fn why(&self, subject: Subject, words: Wording<'_>) -> Option<Why>;

    fn tape<'a>(&'a self, context: DrawContext<'a>) -> Tape<'a>;
    fn align(&self, alignments: &mut Alignments);
    fn variables<'a>(&'a self, context: DrawContext<'a>, room: AvailableSize) -> Variables<'a>;
    fn tables<'a>(&'a self, context: DrawContext<'a>) -> Vec<Table<'a>>;
    fn states(&self) -> Option<States<'_>>;
    fn counters<'a>(&'a self, context: DrawContext<'a>, room: AvailableSize) -> Counters<'a>;
    fn counting(&self) -> Option<Counting<'_>>;
    fn built<'a>(&'a self, context: DrawContext<'a>) -> FinishedTables<'a>;
}

impl Clone for Box<dyn AnyMachine> {
    fn clone(&self) -> Self {
        self.boxed_clone()
    }
}

pub fn boxed<M: Story + Drawing>(machine: M) -> Box<dyn AnyMachine> {
    Box::new(WithStep { machine, step: Step::Begin })
}

#[derive(Clone)]
struct WithStep<M: Story> {
    machine: M,
    step: Step<M::Event>,
}

fn own<E>(step: Step<E>) -> Option<E> {
    if let Step::Own(event) = step { Some(event) } else { None }
}

impl<M: Story + Drawing> AnyMachine for WithStep<M> {
    fn boxed_clone(&self) -> Box<dyn AnyMachine> {
        Box::new(self.clone())
    }
    fn bytes(&self) -> usize {
        size_of::<Self>() + self.machine.heap_bytes()
    }
    fn length(&self) -> usize {
        self.machine.length()
    }
    fn next_position(&self, position: usize) -> Option<usize> {
        self.machine.next_position(position)
    }
    fn begin_round(&mut self, position: usize) {
        self.machine.begin_round(position);
    }
    fn step(&mut self, work: &mut Work) -> Option<Step<()>> {
        self.step = self.machine.step()?;
        work.count(own(self.step).is_some_and(M::is_comparison));
        work.output_links += u64::from(own(self.step).is_some_and(M::is_output_link));
        Some(self.step.map(drop))
    }
    fn run_round(&mut self, position: usize, found: &mut Vec<Occurrence>) -> u64 {
        self.machine.begin_round(position);
        let mut steps = 0;
        while let Some(step) = self.machine.step() {
            steps += 1;
            if let Step::Found(occurrence) = step {
                found.push(occurrence);
            }
        }
        steps
    }
    fn shortcut(&self) -> Option<Shortcut> {
        self.machine.shortcut()
    }
    fn pass_reports(&mut self, most: usize) -> usize {
        self.machine.pass_reports(most)
    }
    fn leaps(&self, most: usize) -> Vec<Leap> {
        self.machine.leaps(most)
    }
    fn land(&mut self, leap: Leap) {
        self.machine.land(leap);
    }

    fn keep_step(&self) -> KeptStep {
        KeptStep(Rc::new(self.step))
    }
    fn tell(&self, step: &KeptStep, words: Wording<'_>) -> Option<Sentence> {
        Some(self.machine.tell(own(*step.0.downcast_ref()?)?, words))
    }
    fn introduce(&self, sentence: Sentence) -> Sentence {
        self.machine.introduce(sentence)
    }
    fn because(&self, found: Occurrence, words: Wording<'_>) -> Message {
        self.machine.because(found, words)
    }
    fn effect(&self) -> Effect {
        own(self.step).map(|event| self.machine.effect(event)).unwrap_or_default()
    }
    fn question<'a>(&'a self, words: Wording<'a>) -> Option<Question<'a>> {
        self.machine.question(own(self.step)?, words)
    }
    fn why(&self, subject: Subject, words: Wording<'_>) -> Option<Why> {
        self.machine.why(subject, words)
    }

    fn tape<'a>(&'a self, context: DrawContext<'a>) -> Tape<'a> {
        self.machine.tape(self.step, context)
    }
    fn align(&self, alignments: &mut Alignments) {
        own(self.step).into_iter().for_each(|event| self.machine.align(event, alignments));
    }
    fn variables<'a>(&'a self, context: DrawContext<'a>, room: AvailableSize) -> Variables<'a> {
        self.machine.variables(context, room)
    }
    fn tables<'a>(&'a self, context: DrawContext<'a>) -> Vec<Table<'a>> {
        self.machine.tables(self.step, context)
    }
    fn states(&self) -> Option<States<'_>> {
        self.machine.states()
    }
    fn counters<'a>(&'a self, context: DrawContext<'a>, room: AvailableSize) -> Counters<'a> {
        self.machine.counters(context, room)
    }
    fn counting(&self) -> Option<Counting<'_>> {
        self.machine.counting(self.step)
    }
    fn built<'a>(&'a self, context: DrawContext<'a>) -> FinishedTables<'a> {
        self.machine.built(context)
    }
}
