//! A Cyrillic letter among Latin ones that looks like one of them, or the other way round.
//!
//! The text may come in parts that are cut anywhere, and only a few counts are kept of it.

use crate::input::Options;
use crate::input::origin::Line;
use crate::message::{Message, msg};

/// Letters that look the same, each above its twin.
const CYRILLIC: &str = "АВЕКМНОРСТХУаеорсух";
const LATIN: &str = "ABEKMHOPCTXYaeopcyx";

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

fn twin(c: char) -> Option<char> {
    let mut pairs = CYRILLIC.chars().zip(LATIN.chars()).flat_map(|(a, b)| [(a, b), (b, a)]);
    pairs.find(|pair| pair.0 == c).map(|pair| pair.1)
}

/// The letters of one script in a word, or in the whole input.
#[derive(Clone, Copy, Default)]
struct Tally {
    first: Option<char>,
    count: usize,
    /// One of them passes for no letter of the other script. The count then no longer matters.
    is_earnest: bool,
}

/// The script that has strayed among the other, with its first letter.
fn stray(tallies: &[Tally; 2]) -> Option<(Script, char)> {
    let firsts = [tallies[0].first?, tallies[1].first?];
    let scripts = [Script::Cyrillic, Script::Latin].into_iter();
    let disguised = scripts.filter(|&script| !tallies[script as usize].is_earnest);
    let script = disguised.min_by_key(|&script| tallies[script as usize].count)?;
    Some((script, firsts[script as usize]))
}

fn warning(script: Script, letter: char, place: Message) -> Option<Message> {
    let id = match script {
        Script::Cyrillic => "warn-cyrillic-look-alike",
        Script::Latin => "warn-latin-look-alike",
    };
    let (code, twin) = (format!("U+{:04X}", u32::from(letter)), twin(letter)?.to_string());
    Some(msg!(id, place = place, letter = letter.to_string(), code = code, twin = twin))
}

/// What a character is to this search.
#[derive(Clone, Copy)]
struct Kind {
    /// `None` for a letter that serves as the joker too: that may be of either script.
    script: Option<Script>,
    has_twin: bool,
    is_alphabetic: bool,
}

impl Tally {
    #[inline]
    fn add(&mut self, letter: char, kind: Kind) {
        self.first.get_or_insert(letter);
        self.count += 1;
        self.is_earnest |= !kind.has_twin;
    }
}

pub struct LookAlikes {
    /// Of each character up to the end of the Cyrillic block.
    kinds: Vec<Kind>,
    whole: [Tally; 2],
    first_places: [Option<Message>; 2],
    word: [Tally; 2],
    /// Where the input uses both scripts in earnest, only a word that mixes them is suspect.
    mixed_word: Option<Message>,
}

impl LookAlikes {
    pub fn among(patterns: &[Line<'_>], options: &Options) -> LookAlikes {
        let is_joker = |c| options.joker.as_ref().is_some_and(|joker| joker.contains(c));
        let kind = |c| {
            let script = script(c).filter(|_| !is_joker(c));
            Kind { script, has_twin: false, is_alphabetic: c.is_alphabetic() }
        };
        let mut kinds: Vec<_> = ('\0'..='\u{4ff}').map(kind).collect();
        CYRILLIC.chars().chain(LATIN.chars()).for_each(|c| kinds[c as usize].has_twin = true);
        let (whole, first_places, word, mixed_word) = Default::default();
        let mut look_alikes = LookAlikes { kinds, whole, first_places, word, mixed_word };
        patterns.iter().for_each(|&line| look_alikes.read_line(line));
        look_alikes
    }

    /// Takes a part after which a word cannot go on.
    pub fn read_line(&mut self, line: Line<'_>) {
        self.read(line);
        self.end_word(line);
    }

    /// Takes the next part of the text, which may have many lines and end within a word.
    pub fn read(&mut self, part: Line<'_>) {
        if !(self.whole[Script::Latin as usize].is_earnest && part.text.is_ascii()) {
            return self.read_each(part);
        }
        // Only the words at the two ends can hold a Cyrillic letter, in the part before or after.
        let bytes = part.text.as_bytes();
        let is_gap = |byte: &u8| !byte.is_ascii_alphabetic();
        let has_gap = |bytes: &[u8]| bytes.iter().fold(false, |any, byte| any | is_gap(byte));
        let mut rest = bytes;
        if bytes.chunks(256).any(has_gap) {
            self.extend_word(bytes.split(is_gap).next().unwrap_or_default());
            self.end_word(part);
            rest = bytes.rsplit(is_gap).next().unwrap_or_default();
        }
        self.extend_word(rest);
    }

    pub fn warning(self) -> Option<Message> {
        match stray(&self.whole) {
            Some((script, letter)) => {
                warning(script, letter, self.first_places[script as usize].clone()?)
            }
            None => self.mixed_word,
        }
    }

    fn read_each(&mut self, mut line: Line<'_>) {
        for c in line.text.chars() {
            let other = || Kind { script: None, has_twin: false, is_alphabetic: c.is_alphabetic() };
            let kind = self.kinds.get(c as usize).copied().unwrap_or_else(other);
            if let Some(script) = kind.script.map(|script| script as usize) {
                self.first_places[script].get_or_insert_with(|| line.place());
                self.whole[script].add(c, kind);
                if kind.is_alphabetic {
                    self.word[script].add(c, kind);
                }
            }
            if !kind.is_alphabetic {
                self.end_word(line);
                line.number += usize::from(c == '\n');
            }
        }
    }

    fn extend_word(&mut self, latin: &[u8]) {
        let tally = &mut self.word[Script::Latin as usize];
        for &byte in latin {
            let kind = self.kinds[usize::from(byte)];
            if tally.is_earnest {
                break;
            } else if kind.script.is_some() {
                tally.add(char::from(byte), kind);
            }
        }
    }

    #[inline]
    fn end_word(&mut self, line: Line<'_>) {
        if let Some((script, letter)) = stray(&std::mem::take(&mut self.word))
            && self.mixed_word.is_none()
        {
            self.mixed_word = warning(script, letter, line.place());
        }
    }
}
