//! Counting, and the judges' problems at their largest sizes. Both time the whole process.

use std::fs::File;
use std::process::Command;

use crate::harness::{race, row};
use crate::inputs::{self, MB};
use crate::process::{TRIELINE, has, printed};

const LATIN: &[u8] = b"abcdefghijklmnopqrstuvwxyz";

fn string(random: &mut fastrand::Rng, letters: &[u8], length: usize) -> String {
    (0..length).map(|_| char::from(letters[random.usize(..letters.len())])).collect()
}

/// a, aa, aaa, … with at most so many symbols in all.
fn nested(symbols: usize) -> Vec<String> {
    let lengths = (1..).take_while(|length| length * (length + 1) / 2 <= symbols);
    lengths.map(|length| "a".repeat(length)).collect()
}

pub fn counting() {
    for (longest, length) in [(630, 16 * MB), (100, 100 * MB)] {
        let patterns = inputs::file(&nested(longest * (longest + 1) / 2).join("\n"));
        let texts = ["a".repeat(length), string(&mut inputs::seeded(), LATIN, length)];
        let [dense, sparse] = texts.map(|text| inputs::file(&text));
        for command in [&["find", "--count"][..], &["find", "--by-pattern"], &["stats"]] {
            let lines = |text| {
                let mut trieline = Command::new(TRIELINE);
                trieline.args(command).arg("-f").args([patterns.path(), text]);
                !printed(&mut trieline).is_empty()
            };
            let [dense, sparse] = race([&mut || lines(dense.path()), &mut || lines(sparse.path())]);
            let name = format!("{}: a to {longest} a, {} MB", command.join(" "), length / MB);
            row(&name, ("all a", dense), ("random", sparse));
        }
    }
}

/// The format, the text's length, the patterns' length in all, and the length of one.
const LARGEST: [(&str, usize, usize, usize); 10] = [
    ("cses-2102", 100_000, 500_000, 10),
    ("cses-2103", 100_000, 500_000, 10),
    ("cses-2104", 100_000, 500_000, 10),
    ("cses-1753", MB, MB / 2, MB / 2),
    ("luogu-3375", MB, MB / 2, MB / 2),
    ("luogu-3808", MB, MB, 10),
    ("luogu-5357", 2 * MB, 200_000, 10),
    ("hdu-2222", MB, 500_000, 50),
    ("kattis-multi", 200_000, 100_000, 10),
    ("yosupo-ac", 0, MB, 10),
];

fn file(format: &str, patterns: &[String], text: &str) -> String {
    let list = format!("{}\n{}\n", patterns.len(), patterns.join("\n"));
    match format {
        "cses-1753" => format!("{text}\n{}\n", patterns[0]),
        "luogu-3375" => format!("{text}\n{}\n", patterns[0]).to_uppercase(),
        "cses-2102" | "cses-2103" | "cses-2104" => format!("{text}\n{list}"),
        "hdu-2222" => format!("1\n{list}{text}\n"),
        "yosupo-ac" => list,
        _ => format!("{list}{text}\n"),
    }
}

/// The peer is the solution that the tests of `check` use.
pub fn against_cpp() {
    if !has("g++") {
        return;
    }
    let (folder, random) = (tempfile::tempdir().unwrap(), &mut inputs::seeded());
    let source = concat!(env!("CARGO_MANIFEST_DIR"), "/tests/check/programs/judges.cpp");
    let peer = folder.path().join("judges");
    printed(Command::new("g++").args(["-O2", source, "-o"]).arg(&peer));
    for (format, length, symbols, each) in LARGEST {
        let text = string(random, LATIN, length);
        // Every other pattern occurs.
        let pattern = |index: usize| match index.is_multiple_of(2) && each <= length {
            true => text[random.usize(..=length - each)..][..each].to_owned(),
            false => string(random, LATIN, each),
        };
        let mixed: Vec<_> = (0..symbols / each).map(pattern).collect();
        let runs = match format {
            "cses-1753" | "luogu-3375" => vec!["a".repeat(each)],
            "hdu-2222" => (0..symbols / each).map(|index| "a".repeat(1 + index % each)).collect(),
            // Every start is printed.
            "kattis-multi" => nested(15),
            _ => nested(symbols),
        };
        for (kind, patterns, text) in [("random", mixed, text), ("all a", runs, "a".repeat(length))]
        {
            let input = inputs::file(&file(format, &patterns, &text));
            let run =
                |command: &mut Command| printed(command.stdin(File::open(input.path()).unwrap()));
            let [cpp, trieline] = race([&mut || run(Command::new(&peer).arg(format)), &mut || {
                run(Command::new(TRIELINE).args(["find", "--format", format]))
            }]);
            row(&format!("{format}, {kind}"), ("C++", cpp), ("trieline", trieline));
        }
    }
}
