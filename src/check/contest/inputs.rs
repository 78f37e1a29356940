//! The small tests of a judge's problem. Every test keeps to the statement.

use fastrand::Rng;

use crate::input::formats::judges::{Cases, Judge, Order};

/// Each is a text and its patterns. Where a problem has one pattern, it takes the first.
const EDGES: [&str; 12] = [
    "a a",
    "a b",
    "ab abab a",
    "aaaa aa a aaa",
    "ababa aba ba a",
    "abcd abcx bc cd c",
    "aab ab ab b ab",
    "abcab bca abcd cab ab",
    "aabaaab aabaaab aaab ab",
    "abaabaab abaabab baab aab",
    "xyzzy zz y xyz",
    "zazaz zaz az z",
];

/// One problem of a test.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Case {
    pub text: String,
    pub patterns: Vec<String>,
}

/// What the program gets in one run.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Test(pub Vec<Case>);

impl Case {
    /// From a text and patterns in small letters, with spaces between them.
    pub fn sketched(judge: &Judge, sketch: &str) -> Case {
        let capitals = judge.letters.starts_with('A');
        let mut strings =
            sketch.split(' ').map(|it| if capitals { it.to_uppercase() } else { it.to_owned() });
        Case::new(judge, strings.next().unwrap_or_default(), strings.collect())
    }

    /// Without the parts that the problem has no place for.
    pub fn new(judge: &Judge, mut text: String, mut patterns: Vec<String>) -> Case {
        text.truncate(judge.sizes.text);
        patterns.truncate(judge.sizes.patterns);
        Case { text, patterns }
    }

    pub fn has_equal_patterns(&self) -> bool {
        self.clone().distinct().patterns.len() < self.patterns.len()
    }

    pub fn distinct(mut self) -> Case {
        let mut seen = rustc_hash::FxHashSet::default();
        self.patterns.retain(|pattern| seen.insert(pattern.clone()));
        self
    }
}

impl Test {
    pub fn file(&self, judge: &Judge) -> String {
        judge.layout.write(self.0.iter().map(|case| (&case.patterns[..], case.text.as_str())))
    }

    pub fn symbols(&self) -> usize {
        self.0
            .iter()
            .flat_map(|case| case.patterns.iter().chain([&case.text]))
            .map(String::len)
            .sum()
    }

    /// No string is empty. None begins or ends with a space, which a statement seldom speaks of.
    pub fn is_allowed(&self, judge: &Judge) -> bool {
        let is_tidy = |string: &String| !string.is_empty() && string.trim().len() == string.len();
        let is_whole = |case: &Case| {
            (judge.layout.order == Order::ListAlone || is_tidy(&case.text))
                && !case.patterns.is_empty()
                && case.patterns.iter().all(is_tidy)
        };
        !self.0.is_empty() && self.0.iter().all(is_whole)
    }
}

/// Over the first `letters` of the problem's alphabet.
pub fn string(judge: &Judge, letters: usize, length: usize, random: &mut Rng) -> String {
    let letters = &judge.letters.as_bytes()[..letters.min(judge.letters.len())];
    let letter = |at| match letters[random.usize(..letters.len())] {
        b' ' if at == 0 || at + 1 == length => 'a',
        letter => char::from(letter),
    };
    (0..length).map(letter).collect()
}

/// Half of the patterns are cut from the text, so that there is something to find.
pub fn random_case(
    judge: &Judge,
    letters: usize,
    length: usize,
    lengths: &[usize],
    random: &mut Rng,
) -> Case {
    let text = string(judge, letters, length, random);
    let pattern = |&wanted: &usize| {
        let start = length.checked_sub(wanted).map(|last| random.usize(..=last));
        let cut = start.map(|start| text[start..start + wanted].trim()).filter(|it| !it.is_empty());
        cut.filter(|_| random.bool())
            .map_or_else(|| string(judge, letters, wanted, random), str::to_owned)
    };
    let patterns = lengths.iter().map(pattern).collect();
    Case::new(judge, text, patterns)
}

/// The edge cases, and then `count` random tests that grow.
pub fn small(judge: &Judge, count: usize, is_distinct: bool, random: &mut Rng) -> Vec<Test> {
    let mut tests = Vec::from(EDGES.map(|sketch| Test(vec![Case::sketched(judge, sketch)])));
    let most_cases = if judge.layout.cases == Cases::One { 1 } else { 3 };
    if most_cases > 1 {
        tests.push(Test(EDGES.map(|sketch| Case::sketched(judge, sketch)).into()));
    }
    for index in 0..count {
        let size = 6 + 60 * index / count;
        let case = |_| {
            let letters = [2, 3, 3, 4, usize::MAX][random.usize(..5)];
            let lengths = Vec::from_iter(
                (0..random.usize(1..=size / 4 + 1)).map(|_| random.usize(1..=size / 8 + 3)),
            );
            random_case(judge, letters, random.usize(1..=size), &lengths, random)
        };
        tests.push(Test((0..1 + index % most_cases).map(case).collect()));
    }
    let tidy = |case: Case| if is_distinct { case.distinct() } else { case };
    tests.into_iter().map(|test| Test(test.0.into_iter().map(tidy).collect())).collect()
}
