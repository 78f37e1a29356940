//! A problem written out as plain strings: what a lesson stores and the editor changes.

use super::builder::{Options, ProblemBuilder};
use super::draft::{self, Input};
use super::normalize;
use super::origin::{Line, Source};
use super::reader::{ReadOptions, TextFormat, TextReader};
use crate::message::Message;
use crate::problem::{AlphabetKind, Problem, Record, Symbol};

/// The source of a problem: its text and patterns as strings, and its options.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct RawProblem {
    pub text: String,
    /// `None` to detect it, as in a file.
    pub text_format: Option<TextFormat>,
    pub patterns: Vec<String>,
    pub options: Options,
}

/// Where the parts of a sheet were written, for messages: a source, and the lines in it.
pub struct RawOrigin<'a> {
    pub text: (&'a Source, usize),
    pub patterns: (&'a Source, &'a [usize]),
}

impl RawProblem {
    /// Compiles back to the same problem.
    pub fn of(problem: &Problem) -> RawProblem {
        RawProblem {
            text: written_text(problem),
            text_format: Some(if problem.text.records.len() > 1 {
                TextFormat::Fasta
            } else {
                TextFormat::Plain
            }),
            patterns: RawProblem::patterns_of(problem),
            options: Options::of(problem),
        }
    }

    pub fn patterns_of(problem: &Problem) -> Vec<String> {
        let spell = |id| {
            let names: Vec<_> = problem.pattern(id).iter().map(|&s| problem.name(s)).collect();
            names.join(problem.alphabet.kind.separator())
        };
        problem.pattern_ids().map(spell).collect()
    }

    pub fn is_fasta(&self) -> bool {
        self.text_format == Some(TextFormat::Fasta)
    }

    /// A small input over the symbols of `problem`, with about as many patterns and jokers. The
    /// patterns are cut from the text, so that there is something to find.
    pub fn random_like(problem: &Problem, random: &mut fastrand::Rng) -> RawProblem {
        let (alphabet, separator) = (&problem.alphabet, problem.alphabet.kind.separator());
        let names = alphabet.symbols().map(|symbol| alphabet.name(symbol));
        let is_fit =
            |name: &&str| !name.trim().is_empty() && Some(*name) != problem.joker.as_deref();
        let mut names: Vec<_> = names.filter(is_fit).take(4).collect();
        let spare = if alphabet.kind == AlphabetKind::Numbers { ["1", "2"] } else { ["a", "b"] };
        names.extend(spare.into_iter().take(2usize.saturating_sub(names.len())));
        let length = problem.text.len().clamp(12, 24);
        let text: Vec<_> = (0..length).map(|_| names[random.usize(..names.len())]).collect();
        let pattern = |id| {
            let model = problem.pattern(id);
            let length = model.len().min(8);
            let mut symbols = text[random.usize(..=text.len() - length)..][..length].to_vec();
            for _ in model[..length].iter().filter(|&&symbol| symbol == Symbol::JOKER) {
                symbols[random.usize(..length)] = problem.name(Symbol::JOKER);
            }
            symbols.join(separator)
        };
        let patterns = problem.pattern_ids().take(6).map(pattern).collect();
        RawProblem { text: text.join(separator), patterns, ..RawProblem::default() }
    }

    pub fn compile(&self, origin: &RawOrigin<'_>) -> Result<Input, Message> {
        let normal: Vec<_> =
            self.patterns.iter().map(|pattern| normalize::string(pattern)).collect();
        let (source, numbers) = origin.patterns;
        let lines = normal.iter().zip(numbers).map(|(text, &number)| Line { source, number, text });
        let lines: Vec<_> = lines.collect();
        let builder = ProblemBuilder::new(&lines, &self.options)?;
        let reading = ReadOptions {
            format: self.text_format,
            alphabet: builder.bare.alphabet.kind,
            ..ReadOptions::default()
        };
        let (source, number) = origin.text;
        draft::load(
            &lines,
            builder,
            TextReader::of_text(Line { source, number, text: &self.text }, reading)?,
        )
    }
}

fn written_text(problem: &Problem) -> String {
    let (text, separator) = (&problem.text, problem.alphabet.kind.separator());
    let stretch = |start: usize, end: Option<usize>| {
        let positions = start..end.unwrap_or(text.len());
        positions.flat_map(|at| [separator, problem.written(at)]).skip(1).collect::<String>()
    };
    let lines: Vec<_> = if text.records.len() > 1 {
        let records = text.records.iter().enumerate();
        let end = |index: usize| text.records.get(index + 1).map(|next| next.start);
        let written = |(i, record): (usize, &Record)| {
            let sequence = stretch(record.start, end(i));
            // A blank is no symbol there, and keeps the line from being a title or a comment.
            let indent = if sequence.starts_with(['>', ';']) { " " } else { "" };
            format!(">{}\n{indent}{sequence}", record.name)
        };
        records.map(written).collect()
    } else if text.line_starts.is_empty() {
        // Reading takes one CR away before each LF.
        return stretch(0, None).replace("\r\n", "\r\r\n");
    } else {
        let end = |index: usize| text.line_starts.get(index + 1).map(|&next| next as usize);
        text.line_starts
            .iter()
            .enumerate()
            .map(|(i, &start)| stretch(start as usize, end(i)))
            .collect()
    };
    lines.join("\n")
}
