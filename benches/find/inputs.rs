//! The inputs, generated from a seed.

use std::collections::HashSet;
use std::io::Write;
use std::iter::repeat_with;
use std::ops::RangeInclusive;

use fastrand::Rng;
use tempfile::NamedTempFile;

pub const MB: usize = 1_000_000;

/// Each letter about as often as the language has it.
const ENGLISH: &str = "eeeeeeeeeeeetttttttttaaaaaaaaoooooooiiiiiiinnnnnnnsssssshhhhhhrrrrrrddddllllcccuuummwwffggyyppbvkjxqz";
const RUSSIAN: &str = "оооооооооооееееееееааааааааиииииииннннннтттттттсссссррррввввллллкккмммдддпппууяяыыььгзбчйхжшюцщэф";

pub struct Work {
    pub patterns: Vec<String>,
    pub text: String,
}

pub fn seeded() -> Rng {
    Rng::with_seed(1975)
}

pub fn file(contents: &str) -> NamedTempFile {
    let mut file = NamedTempFile::new().unwrap();
    file.write_all(contents.as_bytes()).unwrap();
    file
}

pub fn dna(random: &mut Rng, length: usize) -> String {
    let mut bytes = vec![0; length];
    random.fill(&mut bytes);
    bytes.iter_mut().for_each(|byte| *byte = b"ACGT"[usize::from(*byte % 4)]);
    String::from_utf8(bytes).unwrap()
}

pub fn distinct(count: usize, next: impl FnMut() -> String) -> Vec<String> {
    let mut seen = HashSet::new();
    repeat_with(next).filter(|item| seen.insert(item.clone())).take(count).collect()
}

/// Random DNA, and patterns cut from it.
pub fn dna_set(length: usize, count: usize, lengths: RangeInclusive<usize>) -> Work {
    let random = &mut seeded();
    let text = dna(random, length);
    let patterns = distinct(count, || {
        let cut = random.usize(lengths.clone());
        text[random.usize(..=length - cut)..][..cut].to_owned()
    });
    Work { patterns, text }
}

pub fn w1() -> String {
    let Work { patterns, text } = dna_set(100_000, 3000, 75..=75);
    format!("{text}\n{}\n{}\n", patterns.len(), patterns.join("\n"))
}

pub fn w2(length: usize) -> Work {
    dna_set(length, 3000, 12..=75)
}

/// Makes jokers of 30% of the symbols of an ASCII pattern.
pub fn with_jokers(random: &mut Rng, pattern: &str) -> String {
    let mut is_joker: Vec<_> = (0..pattern.len()).map(|at| at < pattern.len() * 3 / 10).collect();
    random.shuffle(&mut is_joker);
    pattern.chars().zip(is_joker).map(|(c, is_joker)| if is_joker { '?' } else { c }).collect()
}

/// The text, and a pattern for each of `count` ways to place the jokers. They come from one site,
/// which is planted once in a megabyte, or chance would never make it occur.
pub fn w4(count: usize) -> Work {
    let random = &mut seeded();
    let (mut text, site) = (dna(random, 100 * MB), dna(random, 40));
    for _ in 0..100 {
        let start = random.usize(..text.len() - site.len());
        text.replace_range(start..start + site.len(), &site);
    }
    Work { patterns: distinct(count, || with_jokers(random, &site)), text }
}

/// Lines of made-up words by Zipf's law. The patterns are all 50,000 words, the commonest and
/// shortest first.
fn prose(letters: &str, bytes: usize) -> Work {
    let (random, letters) = (&mut seeded(), letters.chars().collect::<Vec<_>>());
    let mut rank = 0usize;
    let words = distinct(50_000, || {
        rank += 1;
        let length = 2 + rank.ilog10() as usize + random.usize(..=rank.ilog2() as usize / 3);
        repeat_with(|| letters[random.usize(..letters.len())]).take(length).collect()
    });
    let mut text = String::with_capacity(bytes + 100);
    while text.len() < bytes {
        let rank = (words.len() as f32).powf(random.f32()) as usize;
        text.push_str(&words[rank - 1]);
        text.push(if random.u8(..12) == 0 { '\n' } else { ' ' });
    }
    Work { patterns: words, text }
}

pub fn english(bytes: usize) -> Work {
    prose(ENGLISH, bytes)
}

pub fn russian(bytes: usize) -> Work {
    prose(RUSSIAN, bytes)
}

/// Of 3,000 ideographs, the first the commonest, with no spaces.
pub fn chinese(bytes: usize) -> Work {
    let ideograph = |rank: u32| char::from_u32(0x4e00 + rank * 6).unwrap().to_string();
    let letters = (1..=3000).map(|rank| ideograph(rank).repeat(3000 / rank as usize));
    let Work { patterns, text } = prose(&letters.collect::<String>(), bytes + bytes / 12);
    Work { patterns, text: text.replace(' ', "") }
}

pub fn some_of(words: &[String], count: usize) -> Vec<String> {
    seeded().choose_multiple(words.iter().cloned(), count)
}

/// Ten to a line.
pub fn written(numbers: &[u32]) -> String {
    let line = |line: &[u32]| line.iter().map(u32::to_string).collect::<Vec<_>>().join(" ");
    numbers.chunks(10).map(line).collect::<Vec<_>>().join("\n")
}
