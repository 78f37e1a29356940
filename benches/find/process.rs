//! The whole command, reading and printing included.

use std::fs::File;
use std::io;
use std::path::Path;
use std::process::{Command, Stdio};

use trieline::internals::find;

use crate::harness::{race, row};
use crate::inputs::{self, MB, Work};

pub const TRIELINE: &str = env!("CARGO_BIN_EXE_trieline");

pub fn printed(command: &mut Command) -> String {
    let output = command.output().unwrap();
    assert!(output.status.success(), "{command:?}: {}", String::from_utf8_lossy(&output.stderr));
    String::from_utf8(output.stdout).unwrap()
}

pub fn has(tool: &str) -> bool {
    let is_found = which::which(tool).is_ok();
    if !is_found {
        println!("  skipped in part: `{tool}` is not installed");
    }
    is_found
}

/// The starts, from 0, that remain when each match drops those that begin inside it. Of several at
/// one start the first is taken, as ripgrep does.
fn leftmost_starts(answer: &str, patterns: &[String]) -> Vec<usize> {
    let (mut starts, mut free) = (Vec::new(), 0);
    for (start, pattern) in answer.lines().filter_map(|line| line.split_once(' ')) {
        let [start, pattern] = [start, pattern].map(|number| number.parse::<usize>().unwrap() - 1);
        if start >= free {
            free = start + patterns[pattern].len();
            starts.push(start);
        }
    }
    starts
}

/// ripgrep works by lines, so the text is given both as one line and as lines of 80.
fn against_ripgrep_on(name: &str, work: &Work, our_flags: &[&str], its_flags: &str) {
    let patterns = inputs::file(&work.patterns.join("\n"));
    let expressions = inputs::file(&work.patterns.join("\n").replace('?', "."));
    let lines = work.text.as_bytes().chunks(80).map(|line| str::from_utf8(line).unwrap());
    let wrapped = lines.collect::<Vec<_>>().join("\n");
    for (shape, text) in [("one line", &work.text), ("lines of 80", &wrapped)] {
        let text = inputs::file(text);
        let (mut ours, mut theirs) = (Command::new(TRIELINE), Command::new("rg"));
        ours.arg("find").args(our_flags).arg("-f").args([patterns.path(), text.path()]);
        theirs.args(["--no-config", its_flags, "-f"]).args([expressions.path(), text.path()]);
        let offset = |line: &str| line.split(':').next().unwrap().parse().unwrap();
        let [rg, trieline] =
            race([&mut || printed(&mut theirs).lines().map(offset).collect(), &mut || {
                leftmost_starts(&printed(&mut ours), &work.patterns)
            }]);
        row(&format!("{name}, {shape}"), (&format!("rg {its_flags}"), rg), ("trieline", trieline));
    }
}

pub fn against_ripgrep() {
    if has("rg") {
        against_ripgrep_on("W2", &inputs::w2(100 * MB), &[], "-obF");
        against_ripgrep_on("W4", &inputs::w4(1), &["--joker", "?", "--except", "\n"], "-ob");
    }
}

pub fn threads() {
    let cores = std::thread::available_parallelism().map_or(1, usize::from);
    let Work { patterns: words, text } = inputs::english(100 * MB);
    let w3 = Work { patterns: inputs::some_of(&words, 10_000), text };
    for (name, work) in [("W2", inputs::w2(100 * MB)), ("W3", w3), ("W4", inputs::w4(1))] {
        let file = inputs::file(&work.text);
        let count = |threads| find::count_in_file(&work.patterns, file.path(), threads).unwrap();
        let [one, all] = race([&mut || count(Some(1)), &mut || count(None)]);
        row(name, ("one thread", one), (&format!("{cores} cores"), all));
    }
}

/// Runs `command` on a text, and counts the lines that it prints.
fn lines_printed(mut command: Command, text: &Path, is_piped: bool) -> usize {
    let source = if is_piped { Path::new("-") } else { text };
    let mut child =
        command.arg(source).stdin(Stdio::piped()).stdout(Stdio::piped()).spawn().unwrap();
    let (mut pipe, answer) = (child.stdin.take().unwrap(), child.stdout.take().unwrap());
    let lines = std::thread::scope(|scope| {
        if is_piped {
            scope.spawn(move || io::copy(&mut File::open(text).unwrap(), &mut pipe).unwrap());
        }
        memchr::memchr_iter(b'\n', io::read_to_string(answer).unwrap().as_bytes()).count()
    });
    assert!(child.wait().unwrap().success());
    lines
}

/// By GNU time.
fn peak_megabytes(arguments: &[&Path], text: &Path, is_piped: bool) -> f64 {
    let (report, mut command) = (inputs::file(""), Command::new("time"));
    command.args(["-f", "%M", "-o"]).arg(report.path()).args([TRIELINE, "find"]).args(arguments);
    lines_printed(command, text, is_piped);
    std::fs::read_to_string(report.path()).unwrap().trim().parse::<f64>().unwrap() * 1024.0 / 1e6
}

/// The large text is the small one ten times over, and so has ten times its matches.
pub fn streaming() {
    let Work { mut patterns, text } = inputs::w2(20 * MB);
    patterns.push("ACGT".to_owned());
    let (patterns, can_weigh) = (inputs::file(&patterns.join("\n")), has("time"));
    let arguments = [Path::new("-f"), patterns.path()];
    let lines = text.as_bytes().chunks(60).map(|line| str::from_utf8(line).unwrap());
    let wrapped = lines.collect::<Vec<_>>().join("\n");
    for (layout, title, body) in [("plain", "", text + "N"), ("FASTA", ">one\n", wrapped + "N\n")] {
        let [small, large] =
            [1, 10].map(|times| inputs::file(&(title.to_owned() + &body.repeat(times))));
        for (way, is_piped) in [("file", false), ("pipe", true)] {
            let lines = |text: &Path| {
                let mut command = Command::new(TRIELINE);
                command.arg("find").args(arguments);
                lines_printed(command, text, is_piped)
            };
            let [long, short] =
                race([&mut || lines(large.path()), &mut || 10 * lines(small.path())]);
            row(&format!("{layout} from a {way}"), ("200 MB", long), ("20 MB", short));
            if can_weigh {
                let [long, short] =
                    [&large, &small].map(|text| peak_megabytes(&arguments, text.path(), is_piped));
                println!("    peak memory {:.2}×: {long:.1} MB ÷ {short:.1} MB", long / short);
            }
        }
    }
    if can_weigh {
        let peak = peak_megabytes(&[], inputs::file(&inputs::w1()).path(), false);
        println!("  W1: peak memory {peak:.1} MB");
    }
}
