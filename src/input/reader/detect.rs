//! Whether a text is FASTA, FASTQ or prose.
//!
//! A first `>` or `@` proves nothing, since letters quote with one and chats address with the other.
//! What decides is whether the lines below it look like sequences.

use crate::problem::AlphabetKind;
use crate::support::bytes::any_byte;

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, strum::VariantArray, strum::IntoStaticStr)]
#[strum(serialize_all = "kebab-case")]
pub enum TextFormat {
    #[default]
    Plain,
    Fasta,
    Fastq,
}

/// The format that a text seems to have.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Detected {
    pub format: TextFormat,
    /// How many lines are above the first record.
    pub preamble: usize,
    /// The format that it nearly was instead.
    pub rival: Option<TextFormat>,
}

/// How many lines of prose may stand above the first record, comments aside.
const LONGEST_HEADING: usize = 10;
/// No word is so long, as a rule.
const LONG_RUN: usize = 25;
/// Sequences are often written in groups of ten.
const GROUP: usize = 10;

/// Judges by `sample`, the beginning of a text. A format that is `named` is only given its preamble.
pub fn detect(
    sample: &str,
    named: Option<TextFormat>,
    kind: AlphabetKind,
    is_list: bool,
) -> Detected {
    let signs: &[char] = match named {
        Some(TextFormat::Plain) => return Detected::default(),
        Some(TextFormat::Fasta) => &['>'],
        Some(TextFormat::Fastq) => &['@'],
        None => &['>', '@'],
    };
    let heading = sample.lines().take_while(|line| !line.starts_with(signs));
    let (preamble, heading) = (heading.clone().count(), heading.filter(|line| !is_comment(line)));
    let records = sample.lines().skip(preamble);
    let title = records.clone().next();
    // Sequences above the first title must not be skipped as a heading.
    let is_sequence =
        |line: &str| line.len() >= GROUP && look(line, kind, false) == LineLook::Sequence;
    let skips_data =
        heading.clone().any(|line| is_sequence(line) || (line.len() > 3 && is_bases(line)));
    let (format, verdict) = match (named, title) {
        (Some(format), _) => {
            let preamble = if title.is_some() && !skips_data { preamble } else { 0 };
            return Detected { format, preamble, rival: None };
        }
        (None, Some(title)) if title.starts_with('@') => {
            (TextFormat::Fastq, as_fastq(records.skip(1), kind))
        }
        (None, Some(title)) => {
            let filled = records.filter(|line| !is_comment(line));
            (TextFormat::Fasta, as_fasta(title, filled, kind, is_list))
        }
        (None, None) => return Detected::default(),
    };
    let verdict = match (heading.take(LONGEST_HEADING + 1).count(), verdict) {
        (0, verdict) => verdict,
        (..=LONGEST_HEADING, Verdict::Yes) if !skips_data => Verdict::Yes,
        (_, Verdict::Yes) => Verdict::Unlikely,
        _ => Verdict::No,
    };
    match verdict {
        Verdict::Yes => Detected { format, preamble, rival: None },
        Verdict::Likely => Detected { format, preamble, rival: Some(TextFormat::Plain) },
        Verdict::Unlikely => Detected { rival: Some(format), ..Detected::default() },
        Verdict::No => Detected::default(),
    }
}

/// Whether more of the text could still show that it is FASTA or FASTQ.
pub fn may_begin_records(sample: &str) -> bool {
    let mut lines = sample.lines().filter(|line| !is_comment(line)).peekable();
    let is_empty = lines.peek().is_none();
    let from_title = lines.skip_while(|line| !line.starts_with(['>', '@'])).count();
    // A record of FASTQ has four lines.
    is_empty || (1..4).contains(&from_title)
}

/// What the digits in the sequences of a FASTA file are.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Digits {
    Absent,
    /// They stand apart from the letters, as GenBank and EMBL write them.
    LineNumbers,
    /// As in `0110`, or in `a1b2`.
    Symbols,
}

/// Judges by the lines of `sample` below its `preamble`.
pub fn digits_in(sample: &str, preamble: usize) -> Digits {
    let is_digit = |byte: u8| byte.is_ascii_digit();
    let lines = sample.lines().skip(preamble).filter(|line| !line.starts_with(['>', ';']));
    let mut with_digits =
        lines.clone().filter(|line| any_byte(line.as_bytes(), is_digit)).peekable();
    let mut runs = with_digits.clone().flat_map(str::split_whitespace);
    if with_digits.peek().is_none() {
        Digits::Absent
    } else if runs.all(|run| run.bytes().all(is_digit) || !run.bytes().any(is_digit))
        && with_digits.any(|line| line.split_whitespace().count() > 1)
        && lines.flat_map(str::chars).any(char::is_alphabetic)
    {
        Digits::LineNumbers
    } else {
        Digits::Symbols
    }
}

fn is_comment(line: &str) -> bool {
    line.trim().is_empty() || line.starts_with(';')
}

/// The two in the middle get a warning.
#[derive(Clone, Copy)]
enum Verdict {
    Yes,
    Likely,
    Unlikely,
    No,
}

fn as_fasta<'a>(
    title: &str,
    lines: impl Iterator<Item = &'a str>,
    kind: AlphabetKind,
    is_list: bool,
) -> Verdict {
    // As a quotation or an operator is written, and a title seldom.
    let is_odd = title.starts_with("> ")
        || title.starts_with(">>")
        || !title.contains(char::is_alphanumeric);
    let (mut titles, mut lengths) = (0, [0; 3]);
    for line in lines {
        match line.starts_with('>') {
            true => titles += 1,
            false => lengths[look(line, kind, is_odd) as usize] += line.len(),
        }
    }
    let [sequences, words, prose] = lengths;
    let is_share = |part: usize, percent: usize| {
        part > 0 && 100 * part >= percent * (sequences + words + prose)
    };
    // One word under `>name` is a toy record in a text, but in a list it is just the next pattern.
    let takes_words = !is_odd && (!is_list || titles > 1);
    if is_share(sequences, 90) {
        Verdict::Yes
    } else if is_share(sequences, 50) || (takes_words && is_share(sequences + words, 90)) {
        Verdict::Likely
    } else if is_share(sequences, 25) || (is_share(sequences + words, 90) && !(is_odd && is_list)) {
        Verdict::Unlikely
    } else {
        Verdict::No
    }
}

/// By the first record: sequences, a line that starts with `+`, and as many qualities.
fn as_fastq<'a>(lines: impl Iterator<Item = &'a str> + Clone, kind: AlphabetKind) -> Verdict {
    let read = lines.clone().take_while(|line| !line.starts_with('+'));
    let length: usize = read.clone().map(|line| line.trim().len()).sum();
    let all_look = |least| read.clone().all(|line| look(line, kind, false) <= least);
    let mut below = lines.skip(read.clone().count());
    let has_plus = below.next().is_some();
    let mut rated = below.scan(0, |rated, line| {
        *rated += line.trim().len();
        Some(*rated)
    });
    let fits = has_plus && rated.find(|&rated| rated >= length) == Some(length);
    match (all_look(LineLook::Sequence), has_plus) {
        (true, true) if fits || length > 3 => Verdict::Yes,
        // One long read can fill the sample.
        (true, false) if length > 10_000 => Verdict::Yes,
        (true, false) if length >= GROUP => Verdict::Unlikely,
        _ if fits && all_look(LineLook::Word) => Verdict::Likely,
        _ => Verdict::No,
    }
}

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum LineLook {
    Sequence,
    /// One word, which may as well be a short sequence.
    Word,
    Prose,
}

/// `is_strict` where a few capitals are no proof, as in an answer `OK` under a quotation.
fn look(line: &str, kind: AlphabetKind, is_strict: bool) -> LineLook {
    if kind == AlphabetKind::Numbers {
        // Nothing else could be read as numbers at all.
        return LineLook::Sequence;
    }
    // GenBank numbers its lines.
    let runs = line
        .split_whitespace()
        .filter(|run| run.parse::<usize>().is_err() || !line.contains([' ', '\t']));
    let is_residue = |c: char| c.is_ascii_alphabetic() || "*-.?".contains(c);
    let (count, length) =
        runs.clone().fold((0, 0), |(count, sum), run| (count + 1, sum + run.len()));
    let is_grouped = count > 1 && runs.clone().take(count - 1).all(|run| run.len() == GROUP);
    let are_residues = runs.clone().all(|run| run.chars().all(is_residue));
    let are_capitals = !line.contains(|c: char| c.is_lowercase() || ".?".contains(c));
    let are_bases = runs.clone().all(is_bases);
    let is_sequence = match count {
        0 => line.trim().is_empty(),
        1 if length >= LONG_RUN => {
            let is_odd = |c: &char| !is_residue(*c) && !c.is_ascii_digit();
            runs.flat_map(str::chars).filter(is_odd).count() <= length / 50
        }
        _ if is_strict && length < GROUP => are_bases && (are_capitals || length > 4) && length > 1,
        1 => are_residues && (are_capitals || are_bases),
        _ => are_residues && (is_grouped || are_bases),
    };
    match is_sequence {
        true => LineLook::Sequence,
        false if line.trim().chars().all(|c| c.is_alphanumeric() || "*-".contains(c)) => {
            LineLook::Word
        }
        false => LineLook::Prose,
    }
}

/// Nucleotides in either case, and the gaps of an alignment.
fn is_bases(run: &str) -> bool {
    run.trim().bytes().all(|byte| b"ACGTUN-.".contains(&byte.to_ascii_uppercase()))
}

#[cfg(test)]
mod tests {
    use super::TextFormat::{Fasta, Fastq, Plain};
    use super::*;

    #[test]
    fn the_body_decides_and_a_close_call_names_its_rival() {
        let cases = [
            (">r\nACGT\n", Fasta, 0, None),
            ("> r one\nacgtnacgt\n", Fasta, 0, None),
            (">p\nMKVLAAGIW*\n>q\nMW\n", Fasta, 0, None),
            (">p\nmkvlaagiwqqrsttplleedkkvvaahh\nmw\n", Fasta, 0, None),
            (">r\n  1 gatcctccat atacaacggt atct\n 61 ATG CCC\n", Fasta, 0, None),
            (">r\n  1 gatcctccat\n 11 atc\n", Fasta, 0, None),
            (">r\n  gatcctccatgatcctccatgatcctccat      30\n", Fasta, 0, None),
            (">aligned\nAC--GT..A\n", Fasta, 0, None),
            ("\n; note\n>r\nAC\n", Fasta, 2, None),
            ("Results of the query\n\n>r\nACGT\n", Fasta, 2, None),
            ("@r\nACGT\n+\n@III\n", Fastq, 0, None),
            ("@r\nAC\nGT\n+r\nII\nII\n", Fastq, 0, None),
            (">toy\nushers\n", Fasta, 0, Some(Plain)),
            ("> Coming?\nOK\n", Plain, 0, Some(Fasta)),
            ("ACGTACGT\n>r\nACGT\n", Plain, 0, Some(Fasta)),
            ("> Did it come?\nYes, it came.\n", Plain, 0, None),
            ("> Did it come?\nYes.\n", Plain, 0, None),
            ("> a quotation\n> alone\n", Plain, 0, None),
            (">be me\nWHY IS THIS SO LOUD\n", Plain, 0, None),
            (">引用\n这是一个很长的句子，其中没有任何空格，但是有标点。\n", Plain, 0, None),
            ("Ann wrote:\n> Which?\nA\n", Plain, 0, None),
            ("@ann hello\nsee you\n+1\nthanks\n", Plain, 0, None),
            ("@echo off\nexit\n", Plain, 0, None),
        ];
        for (text, format, preamble, rival) in cases {
            let detected = detect(text, None, AlphabetKind::Chars, false);
            assert_eq!(detected, Detected { format, preamble, rival }, "{text:?}");
        }
    }

    #[test]
    fn a_list_that_merely_starts_with_the_sign_stays_a_list() {
        for list in
            [">=\n<=\n!=\n", ">\n>>\nand\nor\n", ">=\nAND\nOR\n", ">quote\nreply\n", "@a\n@b\n"]
        {
            assert_eq!(detect(list, None, AlphabetKind::Chars, true).format, Plain, "{list:?}");
        }
    }
}
