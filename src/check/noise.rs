//! What a judge would trip over, however right the search is.

use super::answer::lines::{self, without_escapes};
use super::protocol::Protocol;
use super::run::runner::Attempt;
use crate::input::formats::AnswerRow;
use crate::message::visible::excerpt;
use crate::message::{Message, msg};

/// Something besides a wrong answer for which an automatic judge would reject the program.
#[derive(Clone, Debug)]
pub enum Noise {
    /// With one line that has something besides the answer.
    Text(String),
    /// With one line of its standard output that tells its automaton.
    Told(String),
    Layout,
    NotUtf8,
    Escapes,
    ExitStatus(i32),
    ReadsBefore(String),
    ReadsAfter(String),
    Arguments(String),
    ReadsInOtherOrder,
    ReadsLengths,
    Files,
}

impl Noise {
    /// `rows` are what was read in the output.
    pub fn of(protocol: &Protocol, attempt: &Attempt, rows: &[AnswerRow]) -> Vec<Noise> {
        let (Protocol { task, framing, place, .. }, run) = (protocol, &attempt.run);
        let mut noise = vec![
            Some(Noise::ReadsBefore(framing.before.clone())).filter(|_| !framing.before.is_empty()),
            Some(Noise::ReadsAfter(framing.after.clone())).filter(|_| !framing.after.is_empty()),
            Some(Noise::Arguments(framing.arguments.join(" ")))
                .filter(|_| !framing.arguments.is_empty()),
            framing.moved_line.map(|_| Noise::ReadsInOtherOrder),
            framing.lengths.map(|_| Noise::ReadsLengths),
            framing.uses_files.then_some(Noise::Files),
            run.told.lines().next().map(|line| Noise::Told(excerpt(line))),
            run.error_code().map(Noise::ExitStatus),
        ];
        let (tidy, output) = (task.format.print(rows), without_escapes(&run.output));
        if !lines::judged(&output).eq(tidy.lines()) {
            let lines = place.vocabulary.lines(task.format, &output);
            let answer = place.readings[0].select(&lines, attempt.expected.len());
            let is_answer = |at| answer.binary_search(&at).is_ok() && lines[at].is_bare();
            let stray = (0..lines.len()).find(|&at| !is_answer(at) && !lines[at].is_blank());
            let is_untidy = answer.iter().any(|&at| !lines[at].is_bare() || !lines[at].is_tidy);
            noise.push(stray.map(|at| Noise::Text(excerpt(lines[at].text.trim()))));
            noise.push((stray.is_none() || is_untidy).then_some(Noise::Layout));
        }
        let is_control = |c: char| c.is_control() && !"\t\r\n".contains(c);
        noise.push((!run.is_utf8).then_some(Noise::NotUtf8));
        noise.push(run.output.contains(is_control).then_some(Noise::Escapes));
        noise.into_iter().flatten().collect()
    }

    pub fn is_like(&self, other: &Noise) -> bool {
        std::mem::discriminant(self) == std::mem::discriminant(other)
    }

    pub fn sentence(&self, protocol: &Protocol) -> Message {
        let of_format = |what| Message::of_family(what, protocol.task.format.name);
        match self {
            Noise::Text(line) => msg!("noise-text", line = line.as_str()),
            Noise::Told(line) => msg!("noise-told", line = line.as_str()),
            Noise::Layout => msg!("noise-layout", layout = of_format("layout")),
            Noise::NotUtf8 => msg!("noise-not-utf8"),
            Noise::Escapes => msg!("noise-escapes"),
            Noise::ExitStatus(code) => msg!("noise-exit", status = code.to_string()),
            Noise::ReadsBefore(lines) => msg!("noise-before", lines = lines.trim_end()),
            Noise::ReadsAfter(lines) => msg!("noise-after", lines = lines.trim_end()),
            Noise::Arguments(words) => msg!("noise-arguments", words = words.as_str()),
            Noise::ReadsInOtherOrder => msg!("noise-order", shape = of_format("shape")),
            Noise::ReadsLengths => msg!("noise-lengths"),
            Noise::Files => msg!("noise-files"),
        }
    }
}
