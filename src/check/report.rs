//! What `check` has found, as a page of text.

use std::io::{self, Write};
use std::path::{Path, PathBuf};
use std::time::Duration;

use super::diagnose::{Diagnosis, Noise};
use super::difference::Difference;
use super::failure::{CheckResult, Failure};
use super::judge::Judge;
use super::reading;
use super::walkthrough::{divergence, plan};
use crate::input::formats::Jokers;
use crate::message::names::name_of;
use crate::message::visible;
use crate::message::{Lang, Message, msg};
use crate::problem::Mode;

const WIDTH: usize = 80;
const MOST_LINES: usize = 16;
const LONGEST_LINE: usize = 240;
/// Judges commonly allow a few seconds.
const SLOW: Duration = Duration::from_secs(2);

pub struct ReportWriter<'a, W> {
    pub out: W,
    pub lang: Lang,
    pub judge: &'a Judge,
}

impl<W: Write> ReportWriter<'_, W> {
    pub fn outcome(&mut self, outcome: &CheckResult) -> io::Result<()> {
        match *outcome {
            CheckResult::Failed(ref failure) => self.failure(failure),
            CheckResult::Passed { inputs, time } => {
                self.say(msg!("check-passed", inputs = inputs))?;
                let is_slow = time > SLOW.min(self.judge.timeouts.large / 2);
                let seconds = format!("{:.2}", time.as_secs_f64());
                let id = if is_slow { "check-slow" } else { "check-time" };
                self.say(msg!(id, seconds = seconds, length = self.judge.task.limits().text))
            }
        }
    }

    /// How to see the failure in the stepper, now that it is saved at `path`, or is not.
    pub fn farewell(&mut self, path: Option<&Path>) -> io::Result<()> {
        writeln!(self.out)?;
        let Some(path) = path else { return self.say(msg!("check-how-to-save")) };
        self.say(msg!("check-saved"))?;
        writeln!(self.out, "  trieline {}", visible::text(&as_argument(path)))
    }

    fn failure(&mut self, failure: &Failure) -> io::Result<()> {
        let trial = &failure.trial;
        self.say(failure.headline())?;
        if trial.is_time_out() {
            let seconds = self.judge.timeouts.of(&trial.case).as_secs_f64().to_string();
            self.say(msg!("check-waited", seconds = seconds))?;
            if !trial.has_read {
                self.say(msg!("check-unread-yet"))?;
            }
        }
        let title = if failure.is_least { msg!("check-input-least") } else { msg!("check-input") };
        if !self.block(title, trial.file.lines())? {
            let kept = keep(&trial.file).map(|path| path.display().to_string());
            kept.map_or(Ok(()), |file| self.say(msg!("check-input-kept", file = file)))?;
        }
        let expected =
            if self.judge.task.accepts_any { "check-expected-one" } else { "check-expected" };
        self.block(msg!(expected), reading::lines(&trial.expected))?;
        self.block(msg!("check-actual"), reading::lines(&trial.output))?;
        let errors: Vec<_> = reading::lines(&trial.errors).collect();
        if !errors.is_empty() && !trial.is_wrong_answer() {
            let last = errors[errors.len().saturating_sub(MOST_LINES)..].iter().copied();
            self.block(msg!("check-errors"), last)?;
        }
        if let Some(diagnosis) = &failure.diagnosis {
            self.heading(msg!("check-difference"))?;
            let difference = Difference::of(self.judge.task.format, trial, diagnosis.reading);
            difference.sentences().into_iter().try_for_each(|sentence| self.say(sentence))?;
            self.diagnosis(failure, diagnosis)?;
        }
        self.hints(failure)
    }

    fn diagnosis(&mut self, failure: &Failure, diagnosis: &Diagnosis) -> io::Result<()> {
        match &diagnosis.noise {
            Some(Noise::StrayLines(line)) => {
                self.heading(msg!("check-stray-title"))?;
                self.say(msg!("check-stray", line = visible::excerpt(line)))?;
            }
            Some(Noise::Layout) => {
                self.heading(msg!("check-layout-title"))?;
                self.say(msg!(format!("layout-{}", self.judge.task.format.name)))?;
            }
            None => {}
        }
        for named in &diagnosis.faults {
            self.heading(msg!("check-fault", name = name_of(&named.fault)))?;
            self.say(msg!("check-rule", rule = named.fault.rule()))?;
            self.say(named.fault.explanation())?;
            // The stepper's way to print wrongly need not be the program's.
            let plan = named.broken_rule.and_then(|_| plan(&self.judge.task, &failure.trial).ok());
            if let Some(divergence) = plan.and_then(|plan| divergence(&plan, named)) {
                self.say(msg!("check-here", here = divergence.sentence))?;
            } else if !named.shows {
                self.say(msg!("check-elsewhere"))?;
            }
            self.say(msg!("check-mend", mend = named.fault.mend()))?;
        }
        if let Some(mode) = diagnosis.other_mode {
            self.heading(msg!("check-mode-title"))?;
            self.say(msg!(
                "check-mode",
                mode = name_of(&mode),
                asked = name_of(&self.judge.task.mode)
            ))?;
        }
        match diagnosis.agreements {
            Some(inputs) => {
                writeln!(self.out)?;
                self.say(msg!("check-agreements", inputs = inputs))
            }
            None => {
                self.heading(msg!("check-unknown-title"))?;
                self.say(msg!("check-unknown"))
            }
        }
    }

    /// The program may be right for another variant of the task.
    fn hints(&mut self, failure: &Failure) -> io::Result<()> {
        let (task, diagnosis) = (&self.judge.task, failure.diagnosis.as_ref());
        if diagnosis.is_some_and(|it| !it.faults.is_empty() || it.noise.is_some()) {
            return Ok(());
        }
        let has_choice = task.mode != Mode::Overlapping && !task.accepts_any;
        let is_of_jokers = failure.trial.problem.has_jokers() && task.except.is_none();
        let hints = [
            ("check-hint-any", has_choice && diagnosis.is_some()),
            (
                "check-hint-jokers",
                task.format.statement().jokers == Jokers::Usually && is_of_jokers,
            ),
        ];
        hints.into_iter().filter(|hint| hint.1).try_for_each(|(id, _)| {
            writeln!(self.out)?;
            self.say(msg!(id))
        })
    }

    fn heading(&mut self, title: Message) -> io::Result<()> {
        writeln!(self.out, "\n--- {} ---", title.text(self.lang))
    }

    /// Lines are not indented, so that an input can be copied. Returns whether all was shown.
    fn block<'t>(
        &mut self,
        title: Message,
        mut lines: impl Iterator<Item = &'t str>,
    ) -> io::Result<bool> {
        self.heading(title)?;
        let (mut is_whole, mut is_empty) = (true, true);
        for line in lines.by_ref().take(MOST_LINES) {
            let cut = line.char_indices().nth(LONGEST_LINE).map(|(cut, _)| cut);
            let shown = visible::text(&line[..cut.unwrap_or(line.len())]);
            writeln!(self.out, "{shown}{}", if cut.is_some() { "…" } else { "" })?;
            (is_whole, is_empty) = (is_whole && cut.is_none(), false);
        }
        match lines.count() {
            0 if is_empty => self.say(msg!("check-nothing")).map(|()| true),
            0 => Ok(is_whole),
            more => self.say(msg!("check-more-lines", more = more)).map(|()| false),
        }
    }

    /// A paragraph, broken between words.
    fn say(&mut self, message: Message) -> io::Result<()> {
        let options = textwrap::Options::new(WIDTH).break_words(false);
        let options = options.word_splitter(textwrap::WordSplitter::NoHyphenation);
        writeln!(self.out, "{}", textwrap::fill(&message.text(self.lang), options))
    }
}

/// An input too long to print goes to a temporary file, which is left for the user.
fn keep(input: &str) -> Option<PathBuf> {
    let mut file =
        tempfile::Builder::new().prefix("trieline-input-").suffix(".txt").tempfile().ok()?;
    file.write_all(input.as_bytes()).ok()?;
    Some(file.keep().ok()?.1)
}

/// As it must be typed after `trieline`.
fn as_argument(path: &Path) -> String {
    let name = path.display().to_string();
    // Neither a flag nor a command.
    let is_mistakable = name.starts_with('-') || name.chars().all(|c| c.is_ascii_lowercase());
    let name = if is_mistakable { format!("./{name}") } else { name };
    let is_plain =
        |c: char| c.is_alphanumeric() || "./-_:".contains(c) || std::path::is_separator(c);
    match name {
        _ if name.chars().all(is_plain) => name,
        _ if name.contains(['$', '`', '"', '!']) => format!("'{}'", name.replace('\'', r"'\''")),
        _ => format!("\"{name}\""),
    }
}
