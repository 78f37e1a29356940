//! `trieline check`, against a solution that can be given any fault.

mod class;
#[cfg(unix)]
mod desk;
mod faults;
mod judges;
mod noise;
mod processes;
mod projects;
mod sources;
#[cfg(unix)]
mod told;
mod truth;
mod verdicts;

use std::path::{Path, PathBuf};
use std::process::Command;
use std::sync::OnceLock;

fn solution() -> &'static Path {
    static BUILT: OnceLock<PathBuf> = OnceLock::new();
    BUILT.get_or_init(|| {
        // `scripts/ports.sh` builds it beforehand, for there is no compiler under Wine.
        if let Some(program) = std::env::var_os("TRIELINE_TEST_SOLUTION") {
            return program.into();
        }
        let name = format!("solution{}", std::env::consts::EXE_SUFFIX);
        let program = Path::new(env!("CARGO_TARGET_TMPDIR")).join(name);
        let source = Path::new(env!("CARGO_MANIFEST_DIR")).join("tests/check/programs/solution.rs");
        let mut rustc = Command::new(std::env::var_os("RUSTC").unwrap_or("rustc".into()));
        rustc.args(["--edition=2024", "-Copt-level=1", "-o"]).arg(&program).arg(source);
        assert!(rustc.status().unwrap().success());
        program
    })
}

fn trieline(arguments: &str) -> Command {
    let mut command = Command::new(env!("CARGO_BIN_EXE_trieline"));
    command.env("LC_ALL", "C").args(arguments.split_whitespace());
    command
}

/// `words` are the format, and then flags for `check` and, after `--`, the solution's quirks. A `?`
/// before the format leaves it to be found.
fn command(words: &str) -> Command {
    let (format, rest) = words.split_once(' ').unwrap_or((words, ""));
    let (flags, quirks) = rest.rsplit_once("-- ").unwrap_or((rest, ""));
    let (format, told) = format
        .strip_prefix('?')
        .map_or((format, format!("--format {format}")), |it| (it, String::new()));
    let cases = if flags.contains("--cases") { "" } else { "--cases 10" };
    let mut command = trieline(&format!("check {cases} {told} {flags} --"));
    command.arg(solution()).arg(format).args(quirks.split_whitespace());
    command
}

struct Report {
    status: Option<i32>,
    text: String,
}

impl Report {
    fn of(command: &mut Command) -> Report {
        // A long input is left in a temporary file.
        let folder = tempfile::tempdir().unwrap();
        let output =
            command.envs(["TMPDIR", "TMP"].map(|name| (name, folder.path()))).output().unwrap();
        let text = String::from_utf8([output.stdout, output.stderr].concat()).unwrap();
        assert!(!text.contains(|c: char| c.is_control() && c != '\n'), "{text:?}");
        Report { status: output.status.code(), text }
    }

    #[track_caller]
    fn says(&self, status: i32, phrases: &[&str]) -> &Report {
        assert_eq!(self.status, Some(status), "{}", self.text);
        let unwrapped = self.text.replace('\n', " ");
        for phrase in phrases {
            assert!(unwrapped.contains(phrase), "no {phrase:?} in:\n{}", self.text);
        }
        self
    }

    #[track_caller]
    fn names(&self, faults: &[&str]) -> &Report {
        let headings = self.text.lines().filter(|line| line.starts_with("--- "));
        let mut named =
            Vec::from_iter(headings.filter_map(|it| it.split_once(": ")?.1.strip_suffix(" ---")));
        named.sort_unstable();
        assert_eq!(named, faults, "{}", self.text);
        self
    }

    #[track_caller]
    fn lacks(&self, phrase: &str) -> &Report {
        assert!(!self.text.replace('\n', " ").contains(phrase), "{phrase:?} in:\n{}", self.text);
        self
    }

    fn input(&self) -> &str {
        let (_, rest) =
            self.text.split_once("(nothing more can be removed from it) ---\n").unwrap();
        rest.split_once("\n--- ").unwrap().0
    }
}

fn check(words: &str) -> Report {
    Report::of(&mut command(words))
}
