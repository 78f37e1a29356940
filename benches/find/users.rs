//! What a user waits for: the whole process on 100 MB, beside the tools that they would use instead.

use std::fs::File;
use std::io::Read;
use std::path::Path;
use std::process::Command;
use std::time::Duration;

use crate::harness::{race, row};
use crate::inputs::{self, MB, Work};
use crate::process::{TRIELINE, has, printed};

fn lines(program: &str, flags: &[&str], list: &Path, text: &Path) -> usize {
    printed(Command::new(program).args(flags).arg("-f").args([list, text])).lines().count()
}

/// The median times of two commands, whose answers differ by design.
fn times(mut one: impl FnMut() -> usize, mut other: impl FnMut() -> usize) -> [Duration; 2] {
    race([&mut || _ = one(), &mut || _ = other()])
}

/// ripgrep skips overlaps, and must find as many matches as `leftmost-first` does.
fn against_ripgrep(name: &str, words: &[String], flags: &[&str], text: &Path) {
    let list = inputs::file(&words.join("\n"));
    let ours =
        |more: &[&str]| lines(TRIELINE, &[&["find"], flags, more].concat(), list.path(), text);
    let theirs = || lines("rg", &[&["--no-config", "-obF"], flags].concat(), list.path(), text);
    assert_eq!(ours(&["--mode", "leftmost-first"]), theirs(), "the answers differ");
    let [rg, trieline] = times(theirs, || ours(&[]));
    row(name, ("rg", rg), ("trieline", trieline));
}

fn against_reading(name: &str, search: impl FnMut() -> usize, text: &Path) {
    let read = || {
        let (mut file, mut buffer) = (File::open(text).unwrap(), vec![0; 120_000]);
        std::iter::from_fn(|| file.read(&mut buffer).ok().filter(|&count| count > 0)).sum()
    };
    let [trieline, reading] = times(search, read);
    row(name, ("trieline", trieline), ("only reading the file", reading));
}

pub fn prose() {
    let english: fn(usize) -> Work = inputs::english;
    let scripts = [("Latin", english), ("Cyrillic", inputs::russian), ("Chinese", inputs::chinese)];
    for (script, generate) in scripts.into_iter().filter(|_| has("rg")) {
        let Work { patterns: words, text } = generate(100 * MB);
        let rare = |count| inputs::some_of(&words[25_000..], count);
        let file = inputs::file(&text);
        for count in [5, 100, 5000] {
            against_ripgrep(&format!("{script}, {count} words"), &rare(count), &[], file.path());
        }
        against_ripgrep(&format!("{script}, 5 words, -i"), &rare(5), &["-i"], file.path());

        let list = inputs::file(&rare(5000).join("\n"));
        let find = |flags| lines(TRIELINE, flags, list.path(), file.path());
        let [whole, any] = times(|| find(&["find", "-w"]), || find(&["find"]));
        row(&format!("{script}, 5000 words, the cost of -w"), ("with", whole), ("without", any));

        let windows = format!("\u{feff}{}", text.replace('\n', "\r\n"));
        let marked = text.replace(&words[1000], &format!("{} e\u{301}", words[1000]));
        for (form, text) in [("CRLF and a BOM", windows), ("a rare combining mark", marked)] {
            let name = format!("{script}, 5 words, {form}");
            against_ripgrep(&name, &rare(5), &[], inputs::file(&text).path());
        }
    }
}

/// Ten records in lines of 60.
pub fn genome() {
    let Work { patterns: sites, text } = inputs::dna_set(100 * MB, 100, 20..=20);
    let mut fasta = String::new();
    for (index, line) in text.as_bytes().chunks(60).enumerate() {
        if index % (10 * MB / 60 + 1) == 0 {
            fasta += &format!(">at{index}\n");
        }
        fasta.extend([str::from_utf8(line).unwrap(), "\n"]);
    }
    let fasta = inputs::file(&fasta);
    let degenerate = ["GAANNNNTTCNNGA".to_owned()];
    for (name, sites) in
        [("1 site", &sites[..1]), ("100 sites", &sites), ("1 site with N", &degenerate)]
    {
        let records = sites.iter().map(|site| format!(">{site}\n{site}\n"));
        let list = inputs::file(&records.collect::<String>());
        let has_joker = sites[0].contains('N');
        let mut ours = || lines(TRIELINE, &["find", "-j", "N"], list.path(), fasta.path());
        if has("seqkit") {
            let flags = ["locate", "-P", "--bed", "-d"];
            let flags = &flags[..3 + usize::from(has_joker)];
            let mut theirs = || lines("seqkit", flags, list.path(), fasta.path());
            let [seqkit, trieline] = race([&mut theirs, &mut ours]);
            row(name, ("seqkit", seqkit), ("trieline", trieline));
        }
        against_reading(name, ours, fasta.path());
    }
}
