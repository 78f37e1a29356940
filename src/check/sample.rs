//! Running a program on the user's own inputs, for the table of tests in a lab report.

use std::time::Duration;

use anyhow::Result;

use super::build::solution::Solution;
use super::inputs::test_input::TestInput;
use super::judge::{Judge, Verdict};
use super::outcome::Outcome;
use super::protocol::Prober;
use super::run::framing::Framing;
use super::run::runner::{Attempt, Runner};
use super::task::{Task, TaskFlags};
use super::{CheckOptions, Solved, contest, learn_task};
use crate::input::formats::{InputLines, judges};
use crate::input::{self, Format, Options, RawProblem};
use crate::message::{Message, msg};
use crate::problem::{PatternId, Problem};
use crate::support::watch::ProgressWatcher;

/// A program whose task is known.
pub struct Sampler {
    runner: Runner,
    solved: Solved,
}

/// What the program did on one input.
pub struct Sample {
    pub input: String,
    /// In the program's format.
    pub expected: String,
    pub output: String,
    pub outcome: Outcome,
    pub time: Duration,
}

impl Sampler {
    /// What `format` and `options` leave open is found by trying.
    pub fn new(
        solution: &Solution,
        format: Option<Format>,
        options: &Options,
        watch: Box<dyn ProgressWatcher>,
    ) -> Result<Sampler> {
        let variant = TaskFlags {
            format,
            mode: options.mode,
            except: options.except.clone(),
            ..TaskFlags::default()
        };
        let options =
            CheckOptions { variant, seed: 1, cases: 0, timeout: None, distinct: false, jobs: 1 };
        let runner = Runner::new(solution.program.clone(), None, 1);
        let solved = learn_task(&mut Prober::new(&runner, watch), solution, &options)?;
        Ok(Sampler { runner, solved })
    }

    pub fn format(&self) -> Format {
        match &self.solved {
            Solved::Course(protocol) => protocol.task.format,
            Solved::Contest(judge) => judge.format(),
        }
    }

    /// `options`, with what they leave open taken from the program's task.
    pub fn completed(&self, options: Options) -> Options {
        let Solved::Course(protocol) = &self.solved else { return options };
        let Task { mode, kind, .. } = protocol.task;
        Options {
            mode: options.mode.or(Some(mode)),
            alphabet: options.alphabet.or(Some(kind)),
            ..options
        }
    }

    /// The program gets `file`, where `problem` was read from one in the program's format.
    pub fn run(&self, problem: &Problem, file: Option<String>) -> Result<Sample> {
        let protocol = match &self.solved {
            Solved::Course(protocol) => &**protocol,
            Solved::Contest(judge) => return self.run_for(judge, problem, file),
        };
        let task = &protocol.task;
        let file = file.map_or_else(|| written(problem, task), Ok)?;
        let except =
            problem.except.as_ref().map(|except| except.name.clone()).or(task.except.clone());
        let options = Options { mode: Some(problem.mode), except, ..task.options() };
        let problem = input::parse(&file, task.format, &options)?.problem;
        let expected = task.answer(&problem)?;
        let run = self.runner.run_once(&file, &protocol.framing)?.into();
        // Only made-up inputs have a sketch, which shrinking needs.
        let input = TestInput { text: Vec::new(), patterns: Vec::new(), joker: 0 };
        let attempt = Attempt { input, file, problem, expected, run };
        let trial = Judge::new(&self.runner, protocol.clone()).record(attempt.into())?;
        Ok(Sample {
            input: trial.file.clone(),
            expected: task.format.print(&trial.expected),
            output: super::answer::lines::without_escapes(&trial.run.output).into_owned(),
            outcome: match trial.verdict {
                Verdict::Right => Outcome::Passed,
                _ => Outcome::of_failure(&trial.verdict),
            },
            time: trial.run.time,
        })
    }

    fn run_for(
        &self,
        judge: &judges::Judge,
        problem: &Problem,
        file: Option<String>,
    ) -> Result<Sample> {
        let RawProblem { text, patterns, .. } = RawProblem::of(problem);
        let is_barred = |c: char| c == '\n' || (c.is_whitespace() && !judge.layout.has_spaces);
        let fits = patterns.len() <= judge.sizes.patterns
            && !problem.has_jokers()
            && patterns.iter().chain([&text]).all(|string| !string.contains(is_barred));
        let written = || fits.then(|| judge.layout.write([(&patterns[..], &text[..])].into_iter()));
        let misfit = || msg!("report-other-task", flags = format!("--format {}", judge.name));
        let input = file.or_else(written).ok_or_else(misfit)?;
        let expected = contest::answer(judge, &input)?;
        let run = self.runner.run_once(&input, &Framing::default())?;
        let outcome = contest::outcome(judge, &expected, &run);
        Ok(Sample { input, expected, outcome, output: run.output, time: run.time })
    }
}

fn written(problem: &Problem, task: &Task) -> Result<String, Message> {
    let has_jokers = problem.has_jokers();
    let joker = problem.joker.clone().or_else(|| {
        task.jokers.iter().map(char::to_string).find(|it| problem.alphabet.find(it).is_none())
    });
    if problem.patterns.len() > task.limits().patterns || (has_jokers && !task.has_jokers()) {
        return Err(msg!("report-other-task", flags = task.flags()));
    }
    let separator = problem.alphabet.kind.separator();
    let pattern = |id: PatternId| {
        let names: Vec<_> = problem.pattern(id).iter().map(|&it| problem.name(it)).collect();
        names.join(separator) + "\n"
    };
    // The search for a shift runs over the first string twice.
    let length = problem.text.len();
    let length = if task.is_of_shifts() { length.div_ceil(2) } else { length };
    let (mut text, mut line) = (String::new(), 1);
    for at in 0..length {
        let (own, word) = problem.text.line_and_word(at).unwrap_or((line, at + 1));
        text += &"\n".repeat(own - std::mem::replace(&mut line, own));
        text.extend([if word > 1 { separator } else { "" }, problem.written(at)]);
    }
    Ok((task.format.statement().write)(&InputLines {
        text: text + "\n",
        patterns: problem.pattern_ids().map(pattern).collect(),
        joker: joker.map(|it| it + "\n").unwrap_or_default(),
        except: problem.except.iter().map(|it| format!("{}\n", it.name)).collect(),
    }))
}
