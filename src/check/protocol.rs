//! How to talk to a program: its task, what else it reads, and where it prints its answer.

use std::time::Duration;

use anyhow::Result;

use super::answer::learn::{AnswerPlace, LEAST_SCORE, learn};
use super::answer::lines::without_escapes;
use super::inputs::edges;
use super::inputs::test_input::TestInput;
use super::run::program::{Ending, Execution};
use super::run::runner::{Attempt, Framing, Runner, Wait};
use super::task::Task;
use crate::input::formats::AnswerRow;
use crate::support::watch::ProgressWatcher;

/// So many inputs show whether a task is worth trying on all the easy ones.
const FIRST_INPUTS: usize = 2;
/// A guess at further input must do better than a program that is merely wrong.
const LEAST_FRAMED_SCORE: f64 = 0.6;
/// Of the program's time, spent on such guesses.
const MOST_GUESSING: Duration = Duration::from_secs(20);
/// Before the task's input and after it: choices from a menu, a number of threads, "again?".
const FRAMES: [(&str, &str); 15] = [
    ("", "1\n"),
    ("1\n", ""),
    ("2\n", ""),
    ("0\n", ""),
    ("n\n", ""),
    ("y\n", ""),
    ("", "n\n"),
    ("", "0\n"),
    ("", "q\n"),
    ("1\n1\n", ""),
    ("1\n", "1\n"),
    ("1\n", "0\n"),
    ("2\n", "0\n"),
    ("1\n", "n\n"),
    ("1\n", "3\n"),
];
/// The first line last, the first two swapped, and the next two swapped.
const MOVES: [(usize, usize); 3] = [(0, usize::MAX), (0, 1), (1, 2)];

/// How to talk to the program: its task, what it reads, and where it prints its answer.
#[derive(Clone, Debug)]
pub struct Protocol {
    pub task: Task,
    pub framing: Framing,
    pub place: AnswerPlace,
    /// Where the program always fails after its answer: how, and its last line of errors.
    usual_failure: Option<(i32, String)>,
}

impl Protocol {
    pub fn is_usual_exit(&self, run: &Execution) -> bool {
        run.has_succeeded() || failure(run).is_some_and(|it| self.usual_failure == Some(it))
    }

    pub fn is_understood(&self) -> bool {
        self.place.score >= LEAST_SCORE
    }

    pub fn read(&self, attempt: &Attempt) -> Vec<AnswerRow> {
        let (format, output) = (self.task.format, without_escapes(&attempt.run.output));
        let lines = self.place.vocabulary.lines(format, &output);
        self.place.readings[0].rows(format, &lines, attempt.expected.len())
    }
}

/// Runs the program on easy inputs, to learn its [`Protocol`].
pub struct Prober<'a> {
    runner: &'a Runner,
    watch: Box<dyn ProgressWatcher>,
    /// The program's time so far.
    spent: Duration,
}

impl<'a> Prober<'a> {
    pub fn new(runner: &'a Runner, watch: Box<dyn ProgressWatcher>) -> Self {
        Prober { runner, watch, spent: Duration::ZERO }
    }

    /// Learns from all the easy inputs.
    pub fn learn(&mut self, task: &Task, framing: Framing) -> Result<Protocol> {
        let attempts = self.run(task, framing, &edges::easy(task))?;
        let place = learn(task, &attempts);
        let mut failures = attempts.iter().map(|attempt| failure(&attempt.run));
        let first = failures.next().flatten().filter(|_| place.score >= LEAST_SCORE);
        let usual_failure = first.filter(|first| failures.all(|it| it.as_ref() == Some(first)));
        Ok(Protocol { task: task.clone(), framing, place, usual_failure })
    }

    /// Those of `tasks` whose answers can be seen in the output.
    pub fn understood(&mut self, tasks: &[Task], framing: Framing) -> Result<Vec<Protocol>> {
        let mut protocols = Vec::new();
        for task in tasks {
            let attempts = self.run(task, framing, &edges::easy(task)[..FIRST_INPUTS])?;
            let is_framed = framing != Framing::default();
            // A further input is the right one only if it also lets the program end.
            let has_ended = attempts.iter().all(|it| matches!(it.run.ending, Ending::Exit(_)));
            if (has_ended || !is_framed) && learn(task, &attempts).score >= LEAST_SCORE / 2.0 {
                let least = if is_framed { LEAST_FRAMED_SCORE } else { LEAST_SCORE };
                protocols
                    .extend(Some(self.learn(task, framing)?).filter(|it| it.place.score >= least));
            }
        }
        Ok(protocols)
    }

    /// The same, with the first further input that helps.
    pub fn understood_with_more_input(&mut self, tasks: &[Task]) -> Result<Vec<Protocol>> {
        let files = Framing { uses_files: true, ..Framing::default() };
        let files = Some(files).filter(|_| !self.runner.program.files.is_empty());
        let lines = FRAMES.map(|(before, after)| Framing { before, after, ..Framing::default() });
        let moves = MOVES.map(|it| Framing { moved_line: Some(it), ..Framing::default() });
        let limit = self.spent + MOST_GUESSING;
        for framing in files.into_iter().chain(lines).chain(moves) {
            // A text of tokens goes on to the end of the input.
            let keeps_end = framing.after.is_empty() && framing.moved_line.is_none();
            let fits = |task: &&Task| keeps_end || !task.is_of_tokens();
            let tasks: Vec<_> = tasks.iter().filter(fits).cloned().collect();
            let protocols = self.understood(&tasks, framing)?;
            if !protocols.is_empty() || self.spent > limit {
                return Ok(protocols);
            }
        }
        Ok(Vec::new())
    }

    /// Stops at the second run that does not end by itself.
    pub fn run(
        &mut self,
        task: &Task,
        framing: Framing,
        inputs: &[TestInput],
    ) -> Result<Vec<Attempt>> {
        let (mut attempts, mut unended) = (Vec::new(), 0);
        self.runner.run((task, framing), inputs, Wait::Brief, &mut *self.watch, |attempt| {
            unended += usize::from(!matches!(attempt.run.ending, Ending::Exit(_)));
            self.spent += attempt.run.time;
            attempts.push(attempt);
            Ok(unended < 2)
        })?;
        Ok(attempts)
    }
}

/// A status other than 0, with the last line of errors.
fn failure(run: &Execution) -> Option<(i32, String)> {
    Some((run.error_code()?, run.errors.lines().next_back().unwrap_or_default().to_owned()))
}
