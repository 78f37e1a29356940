//! Inputs on which a fast path could fall behind the textbook machine, or turn quadratic.

use std::process::{Command, Stdio};

use trieline::internals::find::{Engine, LoadedProblem};

use crate::Digest;
use crate::harness::{race, row};
use crate::inputs::{self, MB, Work};
use crate::process::TRIELINE;

fn against_textbook(name: &str, work: Work, of_numbers: bool) {
    let loaded = LoadedProblem::new(&work.patterns, work.text, of_numbers).unwrap();
    let [textbook, tuned] =
        race([&mut || Digest::by(&loaded, Engine::Textbook("aho-corasick")), &mut || {
            Digest::by(&loaded, Engine::Tuned)
        }]);
    row(name, ("textbook", textbook), ("tuned", tuned));
}

fn in_a_run(patterns: Vec<String>, length: usize) -> Work {
    Work { patterns, text: "A".repeat(length) }
}

/// With the pattern and the text both ten times longer, a quadratic search takes a hundred times.
fn growth(name: &str, pattern: impl Fn(usize) -> String) {
    let [small, large] = [1, 10].map(|scale| {
        let (pattern, starts) = (pattern(1000 * scale), 200_000 * scale);
        let text = "A".repeat(starts + pattern.len() - 1);
        LoadedProblem::new(&[pattern], text, false).unwrap()
    });
    let count = |loaded| Digest::by(loaded, Engine::Tuned).count;
    let [long, short] = race([&mut || count(&large), &mut || 10 * count(&small)]);
    row(name, ("both ten times longer", long), ("pattern 1,000, text 200,000", short));
}

pub fn million() {
    against_textbook(
        "DNA patterns of 11-12 in 2 million",
        inputs::dna_set(2 * MB, MB, 11..=12),
        false,
    );
}

pub fn all() {
    let random = &mut inputs::seeded();
    let Work { patterns: words, text } = inputs::russian(10 * MB);
    let russian = Work { patterns: inputs::some_of(&words, 10_000), text };
    against_textbook("Cyrillic: 10,000 words in 10 MB", russian, false);

    let values: Vec<_> = (0..100_000).map(|_| random.u32(..)).collect();
    let numbers: Vec<_> = (0..2 * MB).map(|_| values[random.usize(..values.len())]).collect();
    let patterns =
        inputs::distinct(10_000, || inputs::written(&numbers[random.usize(..MB)..][..5]));
    let work = Work { patterns, text: inputs::written(&numbers) };
    against_textbook("numbers: 10,000 patterns of 5 in 2 million", work, true);

    let long = inputs::dna_set(5 * MB, 1, 15_000..=15_000);
    against_textbook("one pattern of 15,000 in 5 million", long, false);
    against_textbook("the same, all A", in_a_run(vec!["A".repeat(15_000)], 5 * MB), false);

    let mut jokers = inputs::dna_set(MB, 100, 40..=40);
    jokers.patterns.iter_mut().for_each(|pattern| *pattern = inputs::with_jokers(random, pattern));
    jokers.text.truncate(MB / 10);
    against_textbook("100 patterns with jokers in 100,000", jokers, false);
    against_textbook("A?A?… of 40 in a million A", in_a_run(vec!["A?".repeat(20)], MB), false);
    let alternating = in_a_run(vec!["A?".repeat(500)], 50_000);
    against_textbook("A?A?… of 1,000 in 50,000 A", alternating, false);
    let halves = |length: usize| format!("{0}?{0}", "A".repeat(length / 2));
    against_textbook("A…A?A…A of 10,001 in a million A", in_a_run(vec![halves(10_000)], MB), false);
    let dense = in_a_run((1..=75).map(|length| "A".repeat(length)).collect(), 100_000);
    against_textbook("dense: A to 75 A in 100,000 A", dense, false);

    growth("growth of A…A", |length| "A".repeat(length));
    growth("growth of A?A?…", |length| "A?".repeat(length / 2));
    growth("growth of A?A?…B", |length| "A?".repeat(length / 2) + "B");
    growth("growth of A…A?A…A", halves);
}

/// The whole process at ten times the size, against ten runs at the size itself.
fn scaling(name: &str, size: usize, command: impl Fn(usize) -> (Vec<String>, String)) {
    let [small, large] = [size, 10 * size].map(|size| {
        let (arguments, text) = command(size);
        let (text, folder) = (inputs::file(&text), tempfile::tempdir().unwrap());
        move || {
            let mut command = Command::new(TRIELINE);
            command.args(&arguments).arg(text.path()).current_dir(&folder);
            command.stdout(Stdio::null()).stderr(Stdio::null()).status().unwrap().code()
        }
    });
    let [long, short] = race([&mut || large(), &mut || (0..10).map(|_| small()).max().flatten()]);
    row(name, ("ten times the size", long), ("ten runs", short));
}

fn words(line: &str) -> Vec<String> {
    line.split(' ').map(str::to_owned).collect()
}

/// A linear command is at 1 or below, and a quadratic one near 10.
pub fn commands() {
    scaling("find: 4,000 missing files", 4000, |count| {
        let files = (0..count).map(|index| index.to_string());
        (words("find -p a").into_iter().chain(files).collect(), String::new())
    });
    scaling("why: a word of 100 over 2,000 records of 90", 100, |length| {
        let records = format!(">read\n{}\n", "A".repeat(90)).repeat(20 * length);
        (words(&format!("why {} -p C", "A".repeat(length))), records)
    });
    scaling("why: 1,000 tokens among 30,000 different words", 1000, |count| {
        let all = Vec::from_iter((0..30 * count).map(|index| format!("w{index}")));
        let asked = vec!["why".to_owned(), all[all.len() - count..].join(" ")];
        ([asked, words("--alphabet words -p w1")].concat(), all.join(" "))
    });
    scaling("why: a word of 300 and 1,000 patterns", 1, |scale| {
        let Work { patterns, text } = inputs::dna_set(3000 * scale, 1000 * scale, 20..=20);
        let flags = patterns.into_iter().map(|pattern| format!("-pN{pattern}"));
        let word = text[..300 * scale].to_owned();
        (["why".to_owned(), word].into_iter().chain(flags).collect(), "A".to_owned())
    });
    scaling("why: a letter with 3,000 marks", 3000, |count| {
        (words("why \u{301} -p \u{301}"), format!("x{}", "\u{301}".repeat(count)))
    });
    scaling("why: a phrase of 100 words that begins inside a word", 100, |count| {
        let asked = vec!["why".to_owned(), format!("b{}x", " cab".repeat(count))];
        ([asked, words("-p c")].concat(), "cab ".repeat(200 * count))
    });
}
