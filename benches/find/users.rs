//! What a user waits for: the whole process on 100 MB, beside the tools that they would use instead.

use std::fs::File;
use std::io::Read;
use std::path::Path;
use std::process::Command;
use std::time::Duration;

use crate::harness::{race, row};
use crate::inputs::{self, MB, Work};
use crate::process::{TRIELINE, has, printed};

pub fn lines(program: &str, flags: &[&str], list: &Path, text: &Path) -> usize {
    printed(Command::new(program).args(flags).arg("-f").args([list, text])).lines().count()
}

/// The median times of two commands, whose answers differ by design.
pub fn times(mut one: impl FnMut() -> usize, mut other: impl FnMut() -> usize) -> [Duration; 2] {
    race([&mut || _ = one(), &mut || _ = other()])
}

fn against_reading(name: &str, search: impl FnMut() -> usize, text: &Path) {
    let read = || {
        let (mut file, mut buffer) = (File::open(text).unwrap(), vec![0; 120_000]);
        std::iter::from_fn(|| file.read(&mut buffer).ok().filter(|&count| count > 0)).sum()
    };
    let [trieline, reading] = times(search, read);
    row(name, ("trieline", trieline), ("only reading the file", reading));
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
