//! A Cyrillic letter among Latin ones that looks like one of them, or the other way round.
//!
//! The text may come in parts that are cut anywhere, and only a few counts are kept of it.

use std::sync::LazyLock;

use bstr::ByteSlice;
use multiversion::multiversion;

use super::code_point;
use crate::input::origin::{Line, Source};
use crate::input::reader::{TextChunk, begins_cyrillic, has_cyrillic};
use crate::message::{Message, msg};
use crate::problem::ascii_shape;
use crate::support::bytes::{any_byte, any_triple, begins_char, count_line_ends};

/// Each Russian letter that looks like a Latin one of the same case, with that letter.
static TWINS: LazyLock<Vec<(char, char)>> = LazyLock::new(|| {
    let pairs = ('А'..='я').filter_map(|russian| Some((russian, ascii_shape(russian)?)));
    pairs.filter(|(a, b)| b.is_alphabetic() && a.is_uppercase() == b.is_uppercase()).collect()
});

/// In bytes. Most stretches of this length have letters of one script only.
const STRETCH: usize = 512;
/// So many Latin letters in a row are passed at once.
const RUN: usize = 127;
/// Words that mix the scripts are sought in so many lines of a text. Looking further would take as
/// long as the search itself.
const SAMPLE_LINES: usize = 10_000;

#[derive(Clone, Copy, PartialEq, Eq)]
enum Script {
    Cyrillic,
    Latin,
}

fn script(c: char) -> Option<Script> {
    match c {
        'A'..='Z' | 'a'..='z' => Some(Script::Latin),
        '\u{400}'..='\u{4ff}' => Some(Script::Cyrillic),
        _ => None,
    }
}

fn counterpart(c: char) -> Option<char> {
    let mut pairs = TWINS.iter().flat_map(|&(a, b)| [(a, b), (b, a)]);
    pairs.find(|pair| pair.0 == c).map(|pair| pair.1)
}

/// The Latin twin of a Russian letter that has one. Any other character stays.
pub fn as_latin(c: char) -> char {
    if c.is_ascii() { c } else { counterpart(c).unwrap_or(c) }
}

/// The letters of one script in a word, or in the whole input.
#[derive(Clone, Copy, Default)]
struct Tally {
    first: Option<char>,
    count: usize,
    /// One of them passes for no letter of the other script. The count then no longer matters.
    is_genuine: bool,
}

/// The script that has strayed among the other, with its first letter.
fn stray(tallies: &[Tally; 2]) -> Option<(Script, char)> {
    let firsts = [tallies[0].first?, tallies[1].first?];
    let scripts = [Script::Cyrillic, Script::Latin].into_iter();
    let disguised = scripts.filter(|&script| !tallies[script as usize].is_genuine);
    let script = disguised.min_by_key(|&script| tallies[script as usize].count)?;
    Some((script, firsts[script as usize]))
}

fn warning(script: Script, letter: char, place: Message) -> Option<Message> {
    let warning = match script {
        Script::Cyrillic => msg!("warn-cyrillic-look-alike"),
        Script::Latin => msg!("warn-latin-look-alike"),
    };
    let (code, other) = (code_point(letter), counterpart(letter)?.to_string());
    Some(
        warning
            .with("place", place)
            .with("letter", letter.to_string())
            .with("code", code)
            .with("twin", other),
    )
}

/// What a character is to this search.
#[derive(Clone, Copy)]
struct Kind {
    /// `None` for a letter that serves as the joker too: that may be of either script.
    script: Option<Script>,
    has_counterpart: bool,
    is_alphabetic: bool,
}

impl Tally {
    #[inline]
    fn add(&mut self, letter: char, kind: Kind) {
        self.first.get_or_insert(letter);
        self.count += 1;
        self.is_genuine |= !kind.has_counterpart;
    }
}

/// The word that is being read.
#[derive(Default)]
struct Word {
    tallies: [Tally; 2],
    last: Option<Script>,
    /// The place, once a Latin and a Cyrillic letter have stood side by side in it.
    mixed_at: Option<Message>,
}

impl Word {
    fn is_empty(&self) -> bool {
        self.tallies.iter().all(|tally| tally.first.is_none())
    }
}

/// Looks through the patterns and the text for a letter of the wrong script.
pub struct LookAlikes {
    /// Of each character up to the end of the Cyrillic block.
    kinds: Vec<Kind>,
    stretch: usize,
    sample_lines: usize,
    whole: [Tally; 2],
    first_places: [Option<Message>; 2],
    word: Word,
    /// Where the input uses both scripts in earnest, only a word that mixes them is suspect.
    mixed_word: Option<Message>,
}

impl LookAlikes {
    pub fn among(patterns: &[Line<'_>], joker: Option<&str>) -> LookAlikes {
        let is_joker = |c| joker.is_some_and(|joker| joker.contains(c));
        let kind = |c| {
            let script = script(c).filter(|_| !is_joker(c));
            Kind { script, has_counterpart: false, is_alphabetic: c.is_alphabetic() }
        };
        let mut kinds: Vec<_> = ('\0'..='\u{4ff}').map(kind).collect();
        TWINS
            .iter()
            .flat_map(|&(a, b)| [a, b])
            .for_each(|c| kinds[c as usize].has_counterpart = true);
        let (whole, first_places, word, mixed_word) = Default::default();
        let mut look_alikes = LookAlikes {
            kinds,
            stretch: STRETCH,
            sample_lines: usize::MAX,
            whole,
            first_places,
            word,
            mixed_word,
        };
        for &line in patterns {
            look_alikes.read(TextChunk::of(line));
            look_alikes.end_word();
        }
        LookAlikes { sample_lines: SAMPLE_LINES, ..look_alikes }
    }

    /// Takes the next part of the text, which may have many lines and end within a word.
    pub fn read(&mut self, mut part: TextChunk<'_>) {
        if !self.may_have_news(part) {
            return self.skim(part);
        }
        while !part.bytes.is_empty() {
            let end = (self.stretch..part.bytes.len()).find(|&at| begins_char(part.bytes[at]));
            let (bytes, rest) = part.bytes.split_at(end.unwrap_or(part.bytes.len()));
            let stretch = TextChunk { bytes, ..part };
            if self.may_have_news(stretch) {
                self.read_each(stretch)
            } else {
                self.skim(stretch)
            }
            (part.bytes, part.line) = (rest, part.line + count_line_ends(bytes));
        }
    }

    #[inline]
    pub fn end_word(&mut self) {
        let Word { tallies, mixed_at, .. } = std::mem::take(&mut self.word);
        if let Some(((script, letter), place)) = stray(&tallies).zip(mixed_at)
            && self.mixed_word.is_none()
        {
            self.mixed_word = warning(script, letter, place);
        }
    }

    pub fn warning(self) -> Option<Message> {
        match stray(&self.whole) {
            Some((script, letter)) => {
                warning(script, letter, self.first_places[script as usize].clone()?)
            }
            None => self.mixed_word,
        }
    }

    /// Whether it has letters of a script that may be astray, or a mixed word that would be the first.
    fn may_have_news(
        &self,
        TextChunk { bytes, line, may_have_cyrillic, .. }: TextChunk<'_>,
    ) -> bool {
        let [cyrillic, latin] = self.whole.map(|tally| tally.is_genuine);
        let is_settled = cyrillic && (self.mixed_word.is_some() || line > self.sample_lines);
        (!latin && has_latin(bytes))
            || (may_have_cyrillic
                && !is_settled
                && has_cyrillic(bytes)
                && (!cyrillic || scripts_touch(bytes)))
    }

    fn kind(&self, c: char) -> Kind {
        let other =
            || Kind { script: None, has_counterpart: false, is_alphabetic: c.is_alphabetic() };
        self.kinds.get(c as usize).copied().unwrap_or_else(other)
    }

    fn read_each(&mut self, part: TextChunk<'_>) {
        let TextChunk { source, mut line, bytes, .. } = part;
        // A text of `a`s never proves to be Latin. In such a run only the first letter is news.
        if let [first, rest @ ..] = bytes
            && !rest.is_empty()
            && first.is_ascii()
            && self.kind(char::from(*first)).script == Some(Script::Latin)
            && rest == &bytes[..rest.len()]
        {
            self.read_each(TextChunk { bytes: &bytes[..1], ..part });
            self.whole[Script::Latin as usize].count += rest.len();
            self.word.tallies[Script::Latin as usize].count += rest.len();
            return;
        }
        for c in bytes.chars() {
            let kind = self.kind(c);
            if let Some(script) = kind.script.map(|script| script as usize) {
                self.first_places[script].get_or_insert_with(|| source.place(line));
                self.whole[script].add(c, kind);
            }
            self.extend_word(c, kind, source, line);
            line += usize::from(c == '\n');
        }
    }

    /// For a part without news. Only the words at its two ends can be mixed, with letters of the
    /// part before or after.
    fn skim(&mut self, TextChunk { source, line, bytes, .. }: TextChunk<'_>) {
        if self.mixed_word.is_some() {
            return;
        }
        if self.word.is_empty() && bytes.ends_with(b"\n") {
            return;
        }
        // The end of a line of DNA is found many bases at a time.
        let is_run = |bytes: &&[u8]| !any_byte(bytes, |byte| !is_latin(byte));
        let is_gap = |c| !self.kind(c).is_alphabetic;
        let latin: usize = bytes.rchunks(RUN).take_while(is_run).map(<[u8]>::len).sum();
        let gap = bytes[..bytes.len() - latin].char_indices().rev().find(|&(.., c)| is_gap(c));
        let last_word = gap.map_or(0, |(_, end, _)| end);
        if !self.word.is_empty() {
            self.read_first_word(&bytes[..last_word], source, line);
        }
        self.read_first_word(&bytes[last_word..], source, line);
    }

    /// Stops after the first character that is no letter.
    fn read_first_word(&mut self, mut bytes: &[u8], source: &Source, line: usize) {
        while let (Some(c), length) = bstr::decode_utf8(bytes) {
            let kind = self.kind(c);
            self.extend_word(c, kind, source, line);
            if !kind.is_alphabetic {
                return;
            }
            bytes = &bytes[length..];
            // Latin letters after a genuine one change nothing, but for the last of them.
            while self.word.tallies[Script::Latin as usize].is_genuine
                && self.word.last == Some(Script::Latin)
                && bytes.get(..=RUN).is_some_and(|run| !any_byte(run, |byte| !is_latin(byte)))
            {
                bytes = &bytes[RUN..];
            }
        }
    }

    #[inline]
    fn extend_word(&mut self, c: char, kind: Kind, source: &Source, line: usize) {
        if !kind.is_alphabetic {
            return self.end_word();
        }
        let last = std::mem::replace(&mut self.word.last, kind.script);
        if let Some(script) = kind.script {
            self.word.tallies[script as usize].add(c, kind);
            if last.is_some_and(|last| last != script) && line <= self.sample_lines {
                self.word.mixed_at.get_or_insert_with(|| source.place(line));
            }
        }
    }
}

#[inline(always)]
fn is_latin(byte: u8) -> bool {
    (byte | 0x20).wrapping_sub(b'a') < 26
}

#[multiversion(targets("x86_64+avx2"))]
fn has_latin(bytes: &[u8]) -> bool {
    any_byte(bytes, is_latin)
}

/// A Cyrillic letter takes two bytes.
#[multiversion(targets("x86_64+avx2"))]
fn scripts_touch(bytes: &[u8]) -> bool {
    any_triple(bytes, |first, second, third| {
        (is_latin(first) & begins_cyrillic(second)) | (begins_cyrillic(first) & is_latin(third))
    })
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;

    use super::*;
    use crate::testing::seeded;

    /// The first letter of the script whose letters all have counterparts, if both scripts are there.
    fn strayed(letters: &str) -> Option<char> {
        let of =
            |wanted| letters.chars().filter(|&c| script(c) == Some(wanted)).collect::<Vec<_>>();
        let both = [of(Script::Cyrillic), of(Script::Latin)];
        let disguised =
            both.iter().filter(|letters| letters.iter().all(|&c| counterpart(c).is_some()));
        disguised.min_by_key(|letters| letters.len())?.first().copied()
    }

    fn is_mixed(word: &&str) -> bool {
        let mut pairs = word.chars().map(script).zip(word.chars().skip(1).map(script));
        pairs.any(|pair| matches!(pair, (Some(one), Some(other)) if one != other))
    }

    fn by_definition(file: Line<'_>, sample_lines: usize) -> Option<Message> {
        let warn = |line: Line<'_>, letter| warning(script(letter)?, letter, line.place());
        match strayed(file.text) {
            Some(letter) => warn(file.lines().find(|line| line.text.contains(letter))?, letter),
            None => file.lines().take(sample_lines).find_map(|line| {
                warn(
                    line,
                    line.text
                        .split(|c: char| !c.is_alphabetic())
                        .filter(is_mixed)
                        .find_map(strayed)?,
                )
            }),
        }
    }

    proptest! {
        #![proptest_config(seeded(2000))]

        #[test]
        fn the_tallies_follow_the_definition(
            text in "([aoz]{1,12}|[аоя]{1,12}|[ao]|[ао]|za{120,300}|[ \n1é\u{483}]{1,9}|[ \n]){0,12}",
            cut in prop_oneof![0..60usize, 0..900usize],
            stretch in prop_oneof![1..12usize, Just(STRETCH)],
            sample_lines in prop_oneof![1..5usize, Just(SAMPLE_LINES)],
        ) {
            let file = Line::first(&Source::Pipe, &text);
            let (first, second) = text.split_at(text.floor_char_boundary(cut));
            let mut look_alikes = LookAlikes { stretch, sample_lines, ..LookAlikes::among(&[], None) };
            look_alikes.read(TextChunk::of(Line { text: first, ..file }));
            let number = 1 + count_line_ends(first.as_bytes());
            look_alikes.read(TextChunk::of(Line { text: second, number, ..file }));
            look_alikes.end_word();
            prop_assert_eq!(look_alikes.warning(), by_definition(file, sample_lines));
        }
    }
}
