//! How to talk to a program: its task, what else it reads, and where it prints its answer.

use std::sync::Arc;
use std::time::Duration;

use anyhow::Result;

use super::answer::learn::{AnswerPlace, LEAST_SCORE, learn};

use super::guess;
use super::inputs::edges;
use super::inputs::test_input::TestInput;
use super::run::framing::Framing;
use super::run::program::{Ending, Execution};
use super::run::runner::{Attempt, Runner, Wait};
use super::task::Task;
use crate::input::formats::AnswerRow;
use crate::support::watch::ProgressWatcher;

/// So many inputs show whether a task is worth trying on all the easy ones.
const FIRST_INPUTS: usize = 2;
/// A guess at further input must do better than a program that is merely wrong.
const LEAST_FRAMED_SCORE: f64 = 0.6;

/// How to talk to the program: its task, what it reads, and where it prints its answer.
#[derive(Clone, Debug)]
pub struct Protocol {
    pub task: Task,
    pub framing: Framing,
    pub place: AnswerPlace,
    /// No output on the easy inputs had anything like an answer, as where the program leaves at a menu.
    pub is_mute: bool,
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

    /// Whether the output has the very answers of the easy inputs.
    pub fn is_exact(&self) -> bool {
        self.place.score >= 1.0
    }

    pub fn read(&self, attempt: &Attempt) -> Vec<AnswerRow> {
        let (format, output) = (self.task.format, self.place.text(attempt));
        let lines = self.place.vocabulary.lines(format, &output);
        self.place.readings[0].rows(format, &lines, attempt.expected.len())
    }
}

/// Runs the program on easy inputs, to learn its [`Protocol`].
pub struct Prober<'a> {
    pub runner: &'a Runner,
    watch: Box<dyn ProgressWatcher>,
    /// The program's time so far.
    pub spent: Duration,
    /// The first run on each format, with nothing else given.
    pub first_runs: Vec<Arc<Execution>>,
}

impl<'a> Prober<'a> {
    pub fn new(runner: &'a Runner, watch: Box<dyn ProgressWatcher>) -> Self {
        Prober { runner, watch, spent: Duration::ZERO, first_runs: Vec::new() }
    }

    /// Learns from all the easy inputs.
    pub fn learn(&mut self, task: &Task, framing: &Framing) -> Result<Protocol> {
        let attempts = self.run(task, framing, &edges::easy(task))?;
        let place = learn(task, &attempts);
        let mut failures = attempts.iter().map(|attempt| failure(&attempt.run));
        let first = failures.next().flatten().filter(|_| place.score >= LEAST_SCORE);
        let usual_failure = first.filter(|first| failures.all(|it| it.as_ref() == Some(first)));
        let (task, framing) = (task.clone(), framing.clone());
        let mut protocol = Protocol { task, framing, place, is_mute: false, usual_failure };
        let is_wordy = |it: &Attempt| it.run.output.contains(char::is_alphabetic);
        let is_fixed =
            attempts.iter().all(|it| it.run.output == attempts[0].run.output && is_wordy(it));
        let has_none = |it: &Attempt| protocol.read(it).is_empty() && !it.run.output.contains("-1");
        protocol.is_mute = !protocol.is_understood() && (is_fixed || attempts.iter().all(has_none));
        Ok(protocol)
    }

    /// Those of `tasks` whose answers can be seen in the output.
    pub fn understood(&mut self, tasks: &[Task], framing: &Framing) -> Result<Vec<Protocol>> {
        let (mut protocols, is_framed) = (Vec::new(), *framing != Framing::default());
        for task in tasks {
            let attempts = self.run(task, framing, &edges::easy(task)[..FIRST_INPUTS])?;
            self.first_runs.extend((!is_framed).then(|| attempts[0].run.clone()));
            if learn(task, &attempts).score < LEAST_SCORE / 2.0 {
                continue;
            }
            let has_ended = |it: &Attempt| it.run.has_succeeded() || it.run.error_code().is_some();
            let ending = match attempts.iter().any(has_ended) {
                true => Some(framing.clone()),
                false => guess::with_exit(self, task, framing)?,
            };
            // A further input is the right one only if it also lets the program end.
            if let Some(framing) = ending.or((!is_framed).then(Framing::default)) {
                let least = if is_framed { LEAST_FRAMED_SCORE } else { LEAST_SCORE };
                protocols
                    .extend(Some(self.learn(task, &framing)?).filter(|it| it.place.score >= least));
            }
        }
        Ok(protocols)
    }

    /// The longest that the program has taken to end by itself.
    pub fn usual_time(&self) -> Duration {
        let ended = self.first_runs.iter().filter(|run| matches!(run.ending, Ending::Exit(_)));
        ended.map(|run| run.time).max().unwrap_or_default()
    }

    /// Whether the program has hung on every format without a word. No guess would help it.
    pub fn only_hangs(&self) -> bool {
        self.first_runs
            .iter()
            .all(|run| run.ending == Ending::TimeOut && (run.written == 0 || !run.has_read))
    }

    /// Stops at the second run that does not end by itself, or at the first if all have hung so far.
    pub fn run(
        &mut self,
        task: &Task,
        framing: &Framing,
        inputs: &[TestInput],
    ) -> Result<Vec<Attempt>> {
        let most = if self.first_runs.len() > 1 && self.only_hangs() { 1 } else { 2 };
        let (mut attempts, mut unended) = (Vec::new(), 0);
        self.runner.run((task, framing), inputs, Wait::Probe, &mut *self.watch, |attempt| {
            unended += usize::from(!matches!(attempt.run.ending, Ending::Exit(_)));

            self.spent += attempt.run.time;
            attempts.push(attempt);
            Ok(unended < most)
        })?;
        Ok(attempts)
    }
}

/// A status other than 0, with the last line of errors.
fn failure(run: &Execution) -> Option<(i32, String)> {
    Some((run.error_code()?, run.errors.lines().next_back().unwrap_or_default().to_owned()))
}
