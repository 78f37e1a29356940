//! Rare words in 100 MB of prose, beside the quickest of ripgrep, ugrep and Hyperscan.
//!
//! The text is generated. To use real text, list UTF-8 files in `TEXTS`, as in `PATH`. They must be
//! in NFC, because no peer normalises.

use std::collections::BTreeMap;
use std::path::Path;
use std::process::Command;

use crate::harness::row;
use crate::inputs::{self, MB, Work};
use crate::process::{TRIELINE, has};
use crate::users::{lines, times};

/// A word of a real text is rare if the text has it fewer times than this.
const RARE: usize = 20;

/// Each text with its name. Its patterns are all its rare words.
fn texts() -> Vec<(String, Work)> {
    if let Some(paths) = std::env::var_os("TEXTS") {
        let named = |path: &Path| path.file_name().unwrap().display().to_string();
        return std::env::split_paths(&paths).map(|path| (named(&path), real(&path))).collect();
    }
    let english: fn(usize) -> Work = inputs::english;
    let scripts = [("Latin", english), ("Cyrillic", inputs::russian), ("Chinese", inputs::chinese)];
    let rare = |mut work: Work| Work { patterns: work.patterns.split_off(25_000), ..work };
    scripts.map(|(name, generate)| (name.to_owned(), rare(generate(100 * MB)))).into()
}

/// A word has at least seven letters, or four ideographs. The text is repeated up to 100 MB.
fn real(path: &Path) -> Work {
    let (text, mut counts) = (std::fs::read_to_string(path).unwrap(), BTreeMap::new());
    let [letters, ideographs] = [r"[A-Za-z]{7,}|[А-Яа-я]{7,}", r"\p{Han}{4}"]
        .map(|word| regex::Regex::new(word).unwrap().find_iter(&text).collect::<Vec<_>>());
    for word in std::cmp::max_by_key(letters, ideographs, Vec::len) {
        *counts.entry(word.as_str()).or_insert(0) += 1;
    }
    let rare = counts.into_iter().filter(|&(_, count)| count < RARE);
    let patterns = rare.map(|(word, _)| word.to_owned()).collect();
    Work { patterns, text: text.repeat((100 * MB / text.len()).max(1)) }
}

struct Peer {
    name: &'static str,
    program: String,
    flags: &'static [&'static str],
    /// The `--mode` in which trieline must find as many matches, if one does.
    mode: Option<&'static str>,
}

fn peers(folder: &Path) -> Vec<Peer> {
    let grep = |name: &'static str, flags, mode| {
        has(name).then(|| Peer { name, program: name.to_owned(), flags, mode })
    };
    let program = folder.join("hyperscan").display().to_string();
    let source = concat!(env!("CARGO_MANIFEST_DIR"), "/benches/find/hyperscan.c");
    let built = Command::new("cc").args(["-O2", source, "-lhs", "-o", &program]).output();
    let hyperscan = built.is_ok_and(|built| built.status.success()).then_some(Peer {
        name: "Hyperscan",
        program,
        flags: &[],
        mode: Some("overlapping"),
    });
    if hyperscan.is_none() {
        println!("  skipped in part: `cc -lhs` fails");
    }
    let ripgrep = grep("rg", &["--no-config", "-obF"], Some("leftmost-first"));
    [ripgrep, grep("ugrep", &["-obF"], None), hyperscan].into_iter().flatten().collect()
}

/// Prints the row of the peer that does best against trieline.
fn against(peers: &[Peer], name: &str, words: &[String], flags: &[&str], text: &Path) {
    let list = inputs::file(&words.join("\n"));
    let ours =
        |more: &[&str]| lines(TRIELINE, &[&["find"], flags, more].concat(), list.path(), text);
    // Hyperscan folds only the case of ASCII.
    let able = peers.iter().filter(|peer| flags.is_empty() || !peer.flags.is_empty());
    let raced = able.filter_map(|peer| {
        let theirs = || lines(&peer.program, &[peer.flags, flags].concat(), list.path(), text);
        if let Some(mode) = peer.mode {
            assert_eq!(ours(&["--mode", mode]), theirs(), "{} finds other matches", peer.name);
        }
        // ugrep takes some texts for binary, and stops at the first match.
        (2 * theirs() > ours(&[])).then(|| (peer.name, times(theirs, || ours(&[]))))
    });
    if let Some((peer, [theirs, ours])) = raced.min_by_key(|(_, [theirs, _])| *theirs) {
        row(name, (peer, theirs), ("trieline", ours));
    }
}

pub fn all() {
    let folder = tempfile::tempdir().unwrap();
    let peers = peers(folder.path());
    for (script, Work { patterns: words, text }) in texts() {
        let (rare, file) = (|count| inputs::some_of(&words, count), inputs::file(&text));
        for count in [5, 100, 5000] {
            against(&peers, &format!("{script}, {count} words"), &rare(count), &[], file.path());
        }
        against(&peers, &format!("{script}, 5 words, -i"), &rare(5), &["-i"], file.path());

        let list = inputs::file(&rare(5000).join("\n"));
        let find = |flags| lines(TRIELINE, flags, list.path(), file.path());
        let [whole, any] = times(|| find(&["find", "-w"]), || find(&["find"]));
        row(&format!("{script}, 5000 words, the cost of -w"), ("with", whole), ("without", any));

        let windows = format!("\u{feff}{}", text.replace('\n', "\r\n"));
        let mark = |(index, line)| [line, if index % 1500 == 0 { " e\u{301}\n" } else { "\n" }];
        let marked = text.lines().enumerate().flat_map(mark).collect();
        for (form, text) in [("CRLF and a BOM", windows), ("a rare combining mark", marked)] {
            let name = format!("{script}, 5 words, {form}");
            against(&peers, &name, &rare(5), &[], inputs::file(&text).path());
        }
    }
}
