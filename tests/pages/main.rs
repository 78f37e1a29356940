//! `slides`, `report` and `worksheet` through the real binary, and the live page beside it.

#[cfg(unix)]
mod browser;
#[cfg(unix)]
mod chromium;
mod definitions;
#[cfg(unix)]
mod live;
#[cfg(unix)]
mod live_looks;
mod quiz;
mod report;
mod report_tests;
mod slides;
#[cfg(unix)]
mod viewer;
mod worksheet;

use std::path::PathBuf;
use std::process::Output;

use assert_cmd::Command;
use regex::Regex;
use serde_json::Value;
use tempfile::TempDir;

/// Markup of every kind that a page is made of.
const AWKWARD: [&str; 4] = ["</script>", "\"'|`", "<!--&lt;", "<img/src=x>"];

/// A folder to run the binary in.
struct Desk(TempDir);

type Rows = Vec<Vec<String>>;

impl Desk {
    fn new() -> Desk {
        Desk(tempfile::tempdir().unwrap())
    }

    fn path(&self, name: &str) -> PathBuf {
        self.0.path().join(name)
    }

    fn read(&self, name: &str) -> String {
        std::fs::read_to_string(self.path(name)).unwrap()
    }

    fn files(&self, folder: &str) -> Vec<String> {
        let names = self.path(folder).read_dir().unwrap().map(|entry| entry.unwrap().file_name());
        let mut names: Vec<_> = names.map(|name| name.into_string().unwrap()).collect();
        names.sort();
        names
    }

    /// `line` is split at spaces.
    fn run(&self, line: &str, stdin: &str) -> Output {
        let mut command = Command::new(env!("CARGO_BIN_EXE_trieline"));
        let command = command.args(line.split_whitespace()).current_dir(self.0.path());
        command.env("LC_ALL", "C").write_stdin(stdin).output().unwrap()
    }

    /// Standard output of a run that succeeds.
    #[track_caller]
    fn succeed(&self, line: &str) -> String {
        let output = self.run(line, "");
        assert!(output.status.success(), "{line}: {}", String::from_utf8_lossy(&output.stderr));
        String::from_utf8(output.stdout).unwrap()
    }

    #[track_caller]
    fn page(&self, line: &str) -> String {
        assert_eq!(self.succeed(&format!("{line} -o page.html")), "");
        self.read("page.html")
    }

    /// The message of a run that is refused, in Russian too, and writes nothing.
    #[track_caller]
    fn refusal(&self, line: &str) -> String {
        let before = self.files("");
        let [english, russian] =
            ["en", "ru"].map(|lang| self.run(&format!("{line} --lang {lang}"), ""));
        assert_eq!((english.status.code(), self.files("")), (Some(2), before), "{line}");
        assert!(String::from_utf8(russian.stderr).unwrap().contains('е'), "{line}");
        String::from_utf8(english.stderr).unwrap()
    }

    fn trace(&self, input: &str) -> Vec<Value> {
        let lines = self.succeed(&format!("trace {input} --json"));
        lines.lines().map(|line| serde_json::from_str(line).unwrap()).collect()
    }

    /// The flags for each algorithm that the binary has.
    fn methods(&self) -> Vec<String> {
        let all: Value = serde_json::from_str(&self.succeed("compare -p a -t a --json")).unwrap();
        let flags = |method: &Value| {
            let links = if method["lazy_links"] == true { "lazy" } else { "bfs" };
            format!("--algo {} --links {links}", method["algo"].as_str().unwrap())
        };
        all["algorithms"].as_array().unwrap().iter().map(flags).collect()
    }
}

fn awkward_input() -> String {
    format!("-p {} -t {}", AWKWARD.join(" -p "), AWKWARD.concat())
}

/// What the first group of `pattern` captures, at each match.
fn captures<'a>(pattern: &str, text: &'a str) -> Vec<&'a str> {
    let pattern = Regex::new(&format!("(?s){pattern}")).unwrap();
    pattern.captures_iter(text).map(|found| found.get(1).unwrap().as_str()).collect()
}

fn unescaped(html: &str) -> String {
    html.replace("&lt;", "<").replace("&gt;", ">").replace("&quot;", "\"").replace("&amp;", "&")
}

fn tables(html: &str) -> Vec<Rows> {
    let cells =
        |row| captures("<t[dh](?: [^>]*)?>([^<]*)<", row).into_iter().map(unescaped).collect();
    let rows = |table| captures("<tr>(.*?)</tr>", table).into_iter().map(cells).collect();
    captures("<table(.*?)</table>", html).into_iter().map(rows).collect()
}

/// The cells under `heading`, through all tables that have it.
fn column(html: &str, heading: &str) -> Vec<String> {
    let under = |table: Rows| {
        let index = table[0].iter().position(|own| own == heading)?;
        Some(table.into_iter().skip(1).map(move |row| row[index].clone()))
    };
    tables(html).into_iter().filter_map(under).flatten().collect()
}

/// The same where the tables lie sideways.
fn row(html: &str, heading: &str) -> Vec<String> {
    let rows = tables(html).into_iter().flatten().filter(|row| row[0] == heading);
    rows.flat_map(|row| row.into_iter().skip(1)).collect()
}

fn strings<T: ToString>(items: impl IntoIterator<Item = T>) -> Vec<String> {
    items.into_iter().map(|item| item.to_string()).collect()
}
