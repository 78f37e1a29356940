//! Every `console` block of the manual is run, and must print what it shows.
//!
//! `$ cat FILE` makes that file from the lines below it, a line of `…` stands for any lines, and
//! standard error comes before standard output. A page named `*.ru.md` is run in Russian.

#[cfg(unix)]
mod tutorial;

use std::fs;
use std::path::{Path, PathBuf};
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
    let locale = if page.to_string_lossy().ends_with(".ru.md") { "ru_RU.UTF-8" } else { "C" };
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

fn pages() -> Vec<PathBuf> {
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

/// What GitHub makes of the page's headings.
fn anchors(page: &Path) -> Vec<String> {
    let source = fs::read_to_string(page).unwrap();
    let prose = source.split("```").step_by(2).flat_map(str::lines);
    let is_kept = |c: char| c.is_alphanumeric() || " -_".contains(c);
    prose
        .filter(|line| line.starts_with('#'))
        .map(|line| line.trim_start_matches('#').trim().to_lowercase())
        .map(|title| title.replace(|c| !is_kept(c), "").replace(' ', "-"))
        .collect()
}

#[test]
fn every_link_leads_to_its_file_and_heading() {
    for page in pages() {
        let source = fs::read_to_string(&page).unwrap();
        let links = source.split("](").skip(1).chain(source.split("<img src=\"").skip(1));
        let links = links.map(|rest| rest.split([')', '"']).next().unwrap());
        for link in links.filter(|link| !link.starts_with("https:")) {
            let (file, anchor) = link.split_once('#').unwrap_or((link, ""));
            let target = if file.is_empty() { page.clone() } else { page.with_file_name(file) };
            assert!(target.exists(), "{page:?}: {link}");
            let has_heading = || anchors(&target).iter().any(|it| it == anchor);
            assert!(anchor.is_empty() || has_heading(), "{page:?}: {link}");
        }
    }
}
