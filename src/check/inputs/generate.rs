//! Seeded random inputs, from tiny to the largest that the course allows.

use fastrand::Rng;

use super::test_input::{TestInput, Token};
use crate::check::task::Task;
use crate::input::formats::Limits;

/// Faults of logic show on texts no longer than this, and those are quick to run and to shrink.
pub const TINY: usize = 24;
/// The large inputs are the course's largest, divided by each of these in turn.
pub const SCALES: [usize; 4] = [GROWTH.pow(3), GROWTH.pow(2), GROWTH, 1];
pub const GROWTH: usize = 8;
const SPLICED_TEXT: usize = 130;
/// About the most matches that an input has, so that printing them does not become the task.
const MOST_MATCHES: usize = 100_000;

/// Makes random inputs for a task.
pub struct InputGenerator<'a> {
    task: &'a Task,
    limits: Limits,
    random: Rng,
}

impl<'a> InputGenerator<'a> {
    pub fn new(task: &'a Task, seed: u64) -> Self {
        InputGenerator { task, limits: task.limits(), random: Rng::with_seed(seed) }
    }

    /// Input `index` of `count`: most are small, and the last fifth grow to the second of [`SCALES`].
    pub fn growing(&mut self, index: usize, count: usize) -> TestInput {
        let part = index as f64 / count as f64;
        let length = match part < 0.8 {
            true if index % 2 == 1 && !self.task.is_of_shifts() => return self.spliced(),
            true => 3.0 + TINY as f64 * part,
            false => {
                TINY as f64
                    * (self.limits.text as f64 / SCALES[1] as f64 / TINY as f64)
                        .powf(part * 5.0 - 4.0)
            }
        };
        match part >= 0.8 && (count - index) % 8 == 1 && !self.task.is_of_shifts() {
            true => self.dense(length as usize),
            false => self.case(length as usize),
        }
    }

    /// A match at every start, so that one lies on each seam of a text that is searched in parts.
    fn dense(&mut self, length: usize) -> TestInput {
        let run = |length| vec![Token::Letter(0); length];
        let pattern = run(self.random.usize(2..=4));
        self.dressed(run(length), vec![pattern], 0.3)
    }

    pub fn case(&mut self, length: usize) -> TestInput {
        self.case_with_repeats(length).distinct()
    }

    /// Some of its patterns may be equal.
    pub fn case_with_repeats(&mut self, length: usize) -> TestInput {
        // Now and then, enough patterns for numbers of two digits.
        let most = if self.random.u8(..8) == 0 { 20 } else { 2 } + length / 4;
        let count = self.random.usize(1..=most.min(self.limits.patterns));
        let longest = (3 + length / 3).min(self.limits.pattern);
        self.sized(length, count, 1, longest)
    }

    /// A text of the patterns' own beginnings and ends. A link that leads to the wrong state shows
    /// only where the text goes on as a pattern does from there, which chance seldom brings about.
    fn spliced(&mut self) -> TestInput {
        let letters = self.letters(false);
        let mut patterns: Vec<Vec<Token>> = Vec::new();
        for _ in 0..self.random.usize(1..=self.limits.patterns.min(5)) {
            let (mut pattern, length) = (Vec::new(), self.random.usize(2..=12));
            while pattern.len() < length {
                // Borders, and prefixes of the other patterns, make the links long.
                let source = patterns.get(self.random.usize(..=patterns.len())).unwrap_or(&pattern);
                let prefix = source[..self.random.usize(..=source.len())].to_vec();
                pattern.extend(prefix.into_iter().chain([self.letter(&letters)]));
            }
            pattern.truncate(length);
            patterns.push(pattern);
        }
        let mut text = Vec::new();
        while text.len() < SPLICED_TEXT {
            let [one, other] = [(); 2].map(|()| &patterns[self.random.usize(..patterns.len())]);
            let end = self.random.usize(1..=one.len()).max(self.random.usize(1..=one.len()));
            text.extend([&one[..end], &other[self.random.usize(..other.len())..]].concat());
        }
        self.dressed(text, patterns, 0.3).distinct()
    }

    /// Like `case`, with other letters and a symbol more: a rare fault may show there too.
    pub fn near(&mut self, case: &TestInput) -> TestInput {
        let (mut case, all) = (case.clone(), self.task.letters.len() as u8);
        let (shift, added) = (self.random.u8(..all), Token::Letter(self.random.u8(..3)));
        let strings = if self.task.is_of_shifts() { 2 } else { 1 };
        for string in case.strings_mut().take(strings) {
            string.insert(self.random.usize(..=string.len()), added);
        }
        for token in case.strings_mut().flatten() {
            *token = token.letter().map_or(*token, |letter| Token::Letter((letter + shift) % all));
        }
        case.distinct()
    }

    /// One is random. In the other nearly every symbol is the same, which is slow to search by brute force.
    pub fn large(&mut self, scale: usize) -> [TestInput; 2] {
        let Limits { text, patterns, pattern } = self.limits;
        // The patterns shrink with the text: in number, or else in length.
        let (text, count) = (text / scale, patterns.div_ceil(scale));
        let longest = if patterns == 1 && pattern > SCALES[0] { pattern / scale } else { pattern };
        let shortest = if patterns == 1 { longest } else { 1 };
        [
            self.sized(text, count, shortest, longest).distinct(),
            self.repetitive(text, count, longest),
        ]
    }

    fn repetitive(&self, text: usize, count: usize, longest: usize) -> TestInput {
        // A run of the first letter, and then `index` in binary, in two other letters.
        let string = |length: usize, index: usize| {
            let digits =
                (0..=index.max(1).ilog2()).map(|bit| Token::Letter(2 + (index >> bit & 1) as u8));
            let mut string = vec![Token::Letter(0); length - digits.clone().count()];
            string.extend(digits);
            string
        };
        let patterns = (0..count).map(|index| string(longest - index % (longest / 2), index));
        let mut case = TestInput { text: string(text, 0), patterns: patterns.collect(), joker: 0 };
        if self.task.is_of_shifts() {
            case.text.rotate_left(text / 2);
        } else if self.task.has_jokers() {
            case.patterns[0].iter_mut().step_by(2).for_each(|token| *token = Token::Joker);
        }
        case
    }

    fn sized(&mut self, length: usize, count: usize, shortest: usize, longest: usize) -> TestInput {
        // Few letters and repeats make overlaps common, where there is room for that many matches.
        let crowding = length * count / MOST_MATCHES;
        let letters = self.letters(crowding > 0);
        let text = self.text(length, &letters, crowding == 0);
        let shortest = shortest.max(crowding.checked_ilog(3).map_or(1, |log| log as usize + 2));
        let mut patterns: Vec<Vec<Token>> = Vec::new();
        for _ in 0..count {
            let size = self.random.usize(shortest.min(longest)..=longest);
            patterns.push(match self.task.is_of_shifts() {
                true => self.rotation(&text, &letters),
                false => self.pattern(size, &text, &patterns, &letters),
            });
        }
        let most_jokers = if crowding > 1 { 0.15 } else { 0.6 };
        self.dressed(text, patterns, most_jokers)
    }

    fn letters(&mut self, takes_all: bool) -> Vec<u8> {
        let all = self.task.letters.len();
        let mut letters: Vec<u8> = (0..all as u8).collect();
        if self.random.bool() {
            self.random.shuffle(&mut letters);
        }
        letters.truncate(if takes_all {
            all
        } else {
            [2, 2, 2, 3, 3, 4, all][self.random.usize(..7)]
        });
        letters
    }

    /// Adds what the task has besides letters: jokers, up to that share of a pattern, and lines.
    fn dressed(
        &mut self,
        text: Vec<Token>,
        patterns: Vec<Vec<Token>>,
        most_jokers: f64,
    ) -> TestInput {
        let joker = self.random.usize(..self.task.jokers.len().max(1));
        let mut case = TestInput { text, patterns, joker };
        if self.task.has_jokers() {
            let share = self.random.f64() * most_jokers;
            case.patterns.iter_mut().for_each(|pattern| self.add_jokers(pattern, share));
        }
        if self.task.is_of_tokens() {
            self.lay_out(&mut case);
        }
        case
    }

    fn text(&mut self, length: usize, letters: &[u8], may_repeat: bool) -> Vec<Token> {
        let period =
            if may_repeat && self.random.bool() { self.random.usize(1..=5) } else { length };
        let mut text = Vec::with_capacity(length);
        for index in 0..length {
            let repeats = index >= period && self.random.u8(..8) > 0;
            text.push(if repeats { text[index - period] } else { self.letter(letters) });
        }
        text
    }

    /// Mostly a part of the text or of an earlier pattern, at times with a symbol changed.
    fn pattern(
        &mut self,
        length: usize,
        text: &[Token],
        earlier: &[Vec<Token>],
        letters: &[u8],
    ) -> Vec<Token> {
        let source = match (self.random.u8(..8), self.random.choice(earlier)) {
            (0, _) if length <= TINY => return self.text(length, letters, true),
            (1, Some(other)) => return other.clone(),
            (2 | 3, Some(other)) => other,
            _ => text,
        };
        let length = length.min(source.len());
        let mut pattern = source[self.random.usize(..=source.len() - length)..][..length].to_vec();
        if length <= TINY && self.random.u8(..4) == 0 {
            pattern[self.random.usize(..length)] = self.letter(letters);
        }
        pattern
    }

    fn rotation(&mut self, text: &[Token], letters: &[u8]) -> Vec<Token> {
        let mut other = text.to_vec();
        other.rotate_left(self.random.usize(..text.len()));
        match self.random.u8(..10) {
            _ if text.len() == self.limits.text => {}
            0 => other.push(self.letter(letters)),
            1 => other.truncate(self.random.usize(1..=text.len())),
            2 | 3 => other[self.random.usize(..text.len())] = self.letter(letters),
            4 => other.swap(0, self.random.usize(..text.len())),
            _ => {}
        }
        other
    }

    fn add_jokers(&mut self, pattern: &mut [Token], share: f64) {
        let spared = self.random.usize(..pattern.len());
        for (index, token) in pattern.iter_mut().enumerate() {
            if index != spared && self.random.f64() < share {
                *token = Token::Joker;
            }
        }
    }

    /// Breaks the text into lines, some of them empty or ending in a space, and respells a few symbols.
    fn lay_out(&mut self, case: &mut TestInput) {
        let line = [2, 5, 12, usize::MAX][self.random.usize(..4)];
        for token in std::mem::take(&mut case.text) {
            while self.random.usize(..line) == 0 {
                case.text.extend((self.random.u8(..8) == 0).then_some(Token::Gap));
                case.text.push(Token::Break);
            }
            case.text.extend((self.random.u8(..30) == 0).then_some(Token::Gap));
            case.text.push(token);
        }
        for string in case.strings_mut() {
            string.extend((self.random.u8(..16) == 0).then_some(Token::Gap));
        }
        for token in case.strings_mut().flatten() {
            if let Some(letter) = token.letter().filter(|_| self.random.u8(..12) == 0) {
                *token = Token::Respelt(letter);
            }
        }
    }

    fn letter(&mut self, letters: &[u8]) -> Token {
        Token::Letter(letters[self.random.usize(..letters.len())])
    }
}
