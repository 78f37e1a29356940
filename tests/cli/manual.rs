//! Every `console` block of the manual is run, and must print what it shows.
//!
//! `$ cat FILE` makes that file from the lines below it, a line of `…` stands for any lines, and
//! standard error comes before standard output.

use std::fs;
use std::path::Path;
use std::process::{Command, Stdio};

use super::{BINARY, text};

fn agrees(shown: &[&str], printed: &[&str]) -> bool {
    match shown.split_first() {
        None => printed.is_empty(),
        Some((&"…", rest)) => {
            (0..=printed.len()).any(|skipped| agrees(rest, &printed[skipped..]))
        }
        Some((line, rest)) => printed.first() == Some(line) && agrees(rest, &printed[1..]),
    }
}

/// Double quotes are the only ones that every shell reads alike.
fn words(line: &str) -> Vec<&str> {
    let parts = line.split('"').enumerate();
    parts
        .flat_map(
            |(index, part)| {
                if index % 2 == 1 { vec![part] } else { part.split_whitespace().collect() }
            },
        )
        .collect()
}

/// Returns how many commands were run.
fn run_page(page: &Path) -> usize {
    let (folder, source) = (tempfile::tempdir().unwrap(), fs::read_to_string(page).unwrap());
    let locale = if page.ends_with("README.ru.md") { "ru_RU.UTF-8" } else { "C" };
    let blocks = source.split("```console").skip(1).map(|rest| rest.split("\n```").next().unwrap());
    let mut count = 0;
    for entry in blocks.flat_map(|block| block.split("\n$ ").skip(1)) {
        let lines: Vec<_> = entry.lines().collect();
        match words(lines[0])[..] {
            ["cat", name] => {
                fs::write(folder.path().join(name), lines[1..].join("\n") + "\n").unwrap()
            }
            ["trieline", ref arguments @ ..] => {
                let mut command = Command::new(BINARY);
                command
                    .args(arguments)
                    .current_dir(&folder)
                    .env("LC_ALL", locale)
                    .env_remove("LANGUAGE")
                    .stdin(Stdio::null());
                let output = command.output().unwrap();
                let printed = [text(&output.stderr), text(&output.stdout)].concat();
                let is_right = agrees(&lines[1..], &printed.lines().collect::<Vec<_>>());
                assert!(is_right, "{page:?}: `{}` printed:\n{printed}", lines[0]);
                count += 1;
            }
            _ => panic!("{page:?}: cannot run `{}`", lines[0]),
        }
    }
    count
}

fn pages() -> Vec<std::path::PathBuf> {
    let root = Path::new(env!("CARGO_MANIFEST_DIR"));
    let files = [root.to_owned(), root.join("docs")]
        .into_iter()
        .flat_map(|folder| folder.read_dir().unwrap());
    files
        .map(|file| file.unwrap().path())
        .filter(|path| path.extension().is_some_and(|e| e == "md"))
        .collect()
}

#[test]
fn the_commands_print_what_the_manual_shows() {
    assert!(pages().iter().map(|page| run_page(page)).sum::<usize>() > 20);
}

#[test]
fn every_link_leads_to_a_file() {
    for page in pages() {
        for link in fs::read_to_string(&page).unwrap().split("](").skip(1) {
            let target = link.split([')', '#']).next().unwrap();
            assert!(
                target.starts_with("https:")
                    || page.with_file_name(target).exists()
                    || target.is_empty(),
                "{page:?}: {target}"
            );
        }
    }
}
