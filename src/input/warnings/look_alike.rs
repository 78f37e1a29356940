//! A Cyrillic letter among Latin ones that looks like one of them, or the other way round.
//!
//! The text may come in parts that are cut anywhere, and only a few counts are kept of it.

use crate::input::decode::{any_byte, line_ends};
use crate::input::origin::Line;
use crate::message::{Message, msg};

/// Letters that look the same, each above its counterpart.
const CYRILLIC: &str = "АВЕКМНОРСТХУаеорсух";
const LATIN: &str = "ABEKMHOPCTXYaeopcyx";

/// In bytes. Most stretches of this length have letters of one script only.
const STRETCH: usize = 512;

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
    let mut pairs = CYRILLIC.chars().zip(LATIN.chars()).flat_map(|(a, b)| [(a, b), (b, a)]);
    pairs.find(|pair| pair.0 == c).map(|pair| pair.1)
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
    let id = match script {
        Script::Cyrillic => "warn-cyrillic-look-alike",
        Script::Latin => "warn-latin-look-alike",
    };
    let (code, other) = (format!("U+{:04X}", u32::from(letter)), counterpart(letter)?.to_string());
    Some(msg!(id, place = place, letter = letter.to_string(), code = code, twin = other))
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

pub struct LookAlikes {
    /// Of each character up to the end of the Cyrillic block.
    kinds: Vec<Kind>,
    stretch: usize,
    whole: [Tally; 2],
    first_places: [Option<Message>; 2],
    word: [Tally; 2],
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
        CYRILLIC
            .chars()
            .chain(LATIN.chars())
            .for_each(|c| kinds[c as usize].has_counterpart = true);
        let (whole, first_places, word, mixed_word) = Default::default();
        let mut look_alikes =
            LookAlikes { kinds, stretch: STRETCH, whole, first_places, word, mixed_word };
        patterns.iter().for_each(|&line| look_alikes.read_line(line));
        look_alikes
    }

    /// Takes a part after which a word cannot go on.
    pub fn read_line(&mut self, line: Line<'_>) {
        self.read(line);
        self.end_word(line);
    }

    /// Takes the next part of the text, which may have many lines and end within a word.
    pub fn read(&mut self, mut part: Line<'_>) {
        let is_genuine = |whole: &[Tally; 2], script: Script| whole[script as usize].is_genuine;
        if is_genuine(&self.whole, Script::Latin) && part.text.is_ascii() {
            return self.skim(part, Script::Latin);
        }
        while !part.text.is_empty() {
            let (text, rest) = part.text.split_at(part.text.ceil_char_boundary(self.stretch));
            let has_latin = any_byte(text.as_bytes(), |byte| byte.is_ascii_alphabetic());
            let has_cyrillic = any_byte(text.as_bytes(), |byte| matches!(byte, 0xd0..=0xd3));
            let script = if has_latin { Script::Latin } else { Script::Cyrillic };
            match (has_latin, has_cyrillic) {
                (true, false) | (false, true) if is_genuine(&self.whole, script) => {
                    self.skim(Line { text, ..part }, script);
                }
                (false, false) => self.skim(Line { text, ..part }, script),
                _ => self.read_each(Line { text, ..part }),
            }
            (part.text, part.number) = (rest, part.number + line_ends(text.as_bytes()));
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

    fn read_each(&mut self, mut line: Line<'_>) {
        for c in line.text.chars() {
            let other =
                || Kind { script: None, has_counterpart: false, is_alphabetic: c.is_alphabetic() };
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

    /// For a stretch that has no letters but those of `script`, and no news for the whole. Only the
    /// words at its two ends can be mixed, with letters of the stretch before or after.
    fn skim(&mut self, part: Line<'_>, script: Script) {
        let is_gap = |c: char| !c.is_alphabetic();
        let is_latin = |bytes| !any_byte(bytes, |byte| !byte.is_ascii_alphabetic());
        let mut last_word = part.text;
        if !part.text.as_bytes().chunks(self.stretch).all(is_latin)
            && let Some((first_word, rest)) = part.text.split_once(is_gap)
        {
            self.extend_word(first_word, script);
            self.end_word(part);
            last_word = rest.rsplit(is_gap).next().unwrap_or_default();
        }
        self.extend_word(last_word, script);
    }

    fn extend_word(&mut self, letters: &str, script: Script) {
        let tally = &mut self.word[script as usize];
        for c in letters.chars() {
            match self.kinds.get(c as usize) {
                _ if tally.is_genuine => break,
                Some(&kind) if kind.script.is_some() => tally.add(c, kind),
                _ => {}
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

#[cfg(test)]
mod tests {
    use proptest::prelude::*;

    use super::*;
    use crate::input::origin::Source;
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

    fn by_definition(file: Line<'_>) -> Option<Message> {
        let warn = |line: Line<'_>, letter| warning(script(letter)?, letter, line.place());
        match strayed(file.text) {
            Some(letter) => warn(file.lines().find(|line| line.text.contains(letter))?, letter),
            None => file.lines().find_map(|line| {
                warn(line, line.text.split(|c: char| !c.is_alphabetic()).find_map(strayed)?)
            }),
        }
    }

    proptest! {
        #![proptest_config(seeded(2000))]

        #[test]
        fn the_tallies_follow_the_definition(
            text in "([aoz]{1,12}|[аоя]{1,12}|[ao]|[ао]|[ \n1é\u{483}]{1,9}|[ \n]){0,12}",
            cut in 0..60usize,
            stretch in prop_oneof![1..12usize, Just(STRETCH)],
        ) {
            let file = Line::first(&Source::Pipe, &text);
            let (first, second) = text.split_at(text.floor_char_boundary(cut));
            let mut look_alikes = LookAlikes { stretch, ..LookAlikes::among(&[], None) };
            look_alikes.read(Line { text: first, ..file });
            look_alikes.read(Line { text: second, number: 1 + line_ends(first.as_bytes()), ..file });
            look_alikes.read_line(Line { text: "", number: 1 + line_ends(text.as_bytes()), ..file });
            prop_assert_eq!(look_alikes.warning(), by_definition(file));
        }
    }
}
