//! No write loses an input, and none leaves a draft behind.

use std::fs::{self, File};
use std::path::Path;
use std::process::{Command, Stdio};

use super::{BINARY, text};

const INPUT: &str = "an\nbanana\n";

fn trieline(line: &str, folder: &Path) -> Command {
    let mut command = Command::new(BINARY);
    command.args(line.split_whitespace()).current_dir(folder).env("LC_ALL", "C");
    command.stdin(Stdio::null());
    command
}

fn names(folder: &Path) -> Vec<String> {
    let entries = folder.read_dir().unwrap();
    entries.map(|entry| entry.unwrap().file_name().into_string().unwrap()).collect()
}

#[test]
fn no_written_file_replaces_an_input_however_that_is_given() {
    for (command, written) in [
        ("report -o r.md", "r.md"),
        ("report -o r.html", "r.html"),
        ("report -o r.md", "r-automaton-1.png"),
        ("slides -o s.html", "s.html"),
        ("slides -o ./", "0003.svg"),
        ("slides --png -o ./", "0003.png"),
        ("worksheet -o w.html", "w.html"),
        ("graph -o g.svg", "g.svg"),
    ] {
        for input in ["-p an -", "-t banana -f -", "-p an link", "-t banana -f link"] {
            let (line, folder) = (format!("{command} {input}"), tempfile::tempdir().unwrap());
            let (folder, path) = (folder.path(), folder.path().join(written));
            fs::write(&path, INPUT).unwrap();
            fs::hard_link(&path, folder.join("link")).unwrap();
            let mut command = trieline(&line, folder);
            if input.ends_with('-') {
                command.stdin(File::open(&path).unwrap());
            }
            let output = command.output().unwrap();
            let message = text(&output.stderr);
            assert_eq!(output.status.code(), Some(2), "{line}");
            assert!(message.contains(&format!("{written} is the input")), "{line}: {message}");
            assert_eq!(fs::read_to_string(&path).unwrap(), INPUT, "{line}");
            assert_eq!(names(folder).len(), 2, "{line}");
        }
    }
}

#[test]
#[cfg(unix)]
fn a_signal_during_a_write_leaves_no_draft() {
    use std::os::unix::process::ExitStatusExt;

    use rustix::process::{Pid, Signal, kill_process};

    let has_draft = |folder: &Path| names(folder).iter().any(|name| name.starts_with('.'));
    let mut interrupted = 0;
    for signal in [Signal::TERM, Signal::INT, Signal::HUP].repeat(3) {
        let folder = tempfile::tempdir().unwrap();
        let mut child = trieline("slides --example tour -o ./", folder.path()).spawn().unwrap();
        while child.try_wait().unwrap().is_none() {
            if has_draft(folder.path()) {
                kill_process(Pid::from_child(&child), signal).unwrap();
                break;
            }
        }
        interrupted += usize::from(child.wait().unwrap().signal() == Some(signal.as_raw()));
        assert!(!has_draft(folder.path()), "{signal:?}");
    }
    assert!(interrupted > 0);
}

#[test]
#[cfg(unix)]
fn a_limit_on_file_size_leaves_the_old_file_and_no_draft() {
    let folder = tempfile::tempdir().unwrap();
    fs::write(folder.path().join("s.html"), "old").unwrap();
    let line = r#"ulimit -c 0; ulimit -f 1; exec "$0" slides --example classic -o s.html"#;
    let run = Command::new("sh").args(["-c", line, BINARY]).current_dir(&folder).output();
    assert!(!run.unwrap().status.success());
    assert_eq!(names(folder.path()), ["s.html"]);
    assert_eq!(fs::read_to_string(folder.path().join("s.html")).unwrap(), "old");
}
