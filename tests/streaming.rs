//! `find` over texts of many blocks, from a file and from a pipe, with the sizes that users get.

use std::io::{BufRead, BufReader, Write};
use std::process::{Command, Output, Stdio};
use std::sync::mpsc::channel;
use std::time::Duration;

use flate2::Compression;
use flate2::write::GzEncoder;
use tempfile::NamedTempFile;

fn find(arguments: &[&str]) -> Command {
    let mut command = Command::new(env!("CARGO_BIN_EXE_trieline"));
    command.args(["find", "--lang", "en"]).args(arguments);
    command.stdin(Stdio::piped()).stdout(Stdio::piped()).stderr(Stdio::piped());
    command
}

fn from_file(arguments: &[&str], text: &[u8]) -> Output {
    let mut file = NamedTempFile::new().unwrap();
    file.write_all(text).unwrap();
    find(arguments).arg(file.path()).output().unwrap()
}

fn from_pipe(arguments: &[&str], text: &[u8]) -> Output {
    assert_cmd::Command::from_std(find(arguments)).write_stdin(text).output().unwrap()
}

fn answer(output: Output) -> String {
    assert_eq!((output.status.code(), &*String::from_utf8_lossy(&output.stderr)), (Some(0), ""));
    String::from_utf8(output.stdout).unwrap()
}

fn random_text(seed: u64, letters: &[u8], length: usize) -> String {
    let mut random = fastrand::Rng::with_seed(seed);
    (0..length).map(|_| char::from(letters[random.usize(..letters.len())])).collect()
}

fn flags<'a>(patterns: &[&'a str]) -> Vec<&'a str> {
    patterns.iter().flat_map(|&pattern| ["-p", pattern]).chain(["-j", "?"]).collect()
}

fn brute_force(text: &str, patterns: &[&str], prefix: &str) -> String {
    let mut lines = String::new();
    for start in 0..text.len() {
        for (number, pattern) in (1..).zip(patterns) {
            let mut pairs = pattern.bytes().zip(&text.as_bytes()[start..]);
            if pairs.len() == pattern.len() && pairs.all(|(a, &b)| a == b'?' || a == b) {
                lines += &format!("{prefix}{} {number}\n", start + 1);
            }
        }
    }
    lines
}

#[test]
fn a_long_text_gives_the_answer_of_brute_force_however_it_comes() {
    let text = random_text(1, b"ACGT", 1_500_000);
    let long = &text[129_000..133_500];
    let patterns = ["ACGTA", "ACG", "TTTTTT", "GATTACA", long, "A?GT??CA", "ACG"];
    let expected = brute_force(&text, &patterns, "");
    let mut packer = GzEncoder::new(Vec::new(), Compression::fast());
    packer.write_all(text.as_bytes()).unwrap();
    assert!(answer(from_file(&flags(&patterns), text.as_bytes())) == expected);
    assert!(answer(from_pipe(&flags(&patterns), text.as_bytes())) == expected);
    assert!(answer(from_pipe(&flags(&patterns), &packer.finish().unwrap())) == expected);
}

#[test]
fn rare_words_are_found_where_they_turn_common_too() {
    let rare = random_text(2, b"abcdefghijklmnopqrstuvwxyz ", 200_000);
    let text = [&rare, "hers", &"ushers".repeat(30_000), &rare].concat();
    let patterns = ["hers", "she", "her", "usher", "his"];
    let expected = brute_force(&text, &patterns, "");
    assert!(answer(from_file(&flags(&patterns), text.as_bytes())) == expected);
}

#[test]
fn a_long_first_record_is_named_only_if_a_second_follows() {
    let (first, patterns) = (random_text(3, b"AC", 600_000), ["A", "CA"]);
    let lines = first.as_bytes().chunks(60).collect::<Vec<_>>().join(&b"\r\n"[..]);
    let one = [b">one a title\r\n", &lines[..], b"\r\n"].concat();
    assert!(answer(from_pipe(&flags(&patterns), &one)) == brute_force(&first, &patterns, ""));
    let two = [&one[..], b">two\r\nACA\r\n"].concat();
    let expected = brute_force(&first, &patterns, "one ") + "two 1 1\ntwo 2 2\ntwo 3 1\n";
    assert!(answer(from_pipe(&flags(&patterns), &two)) == expected);
}

#[test]
fn json_names_the_record_and_counts_within_it() {
    let found = answer(from_pipe(&["-p", "CG", "--json"], b">a\nAC\n>b\nGC\nG\n>\x7f\"\nCG"));
    let lines = [
        r#"{"record":"b","start":2,"end":3,"pattern":1}"#,
        r#"{"record":"\u007f\"","start":1,"end":2,"pattern":1}"#,
    ];
    assert_eq!(found.lines().collect::<Vec<_>>(), lines);
}

#[test]
fn a_fault_in_the_first_block_leaves_the_output_empty() {
    let text = "1 2\n".repeat(20_000) + "x\n";
    let output = from_file(&["-p", "1 2", "--alphabet", "numbers"], text.as_bytes());
    assert_eq!((output.status.code(), output.stdout.len()), (Some(2), 0));
    assert!(String::from_utf8_lossy(&output.stderr).contains("line 20001: \"x\" is not a number"));
}

#[test]
fn a_later_fault_ends_the_search_after_whole_lines() {
    let output = from_file(&["-p", "ab"], ("ab\n".repeat(500_000) + "\0").as_bytes());
    assert_eq!(output.status.code(), Some(2));
    assert!(String::from_utf8_lossy(&output.stderr).contains("line 500001: this is a binary file"));
    let printed = String::from_utf8(output.stdout).unwrap();
    let count = printed.lines().count();
    assert!(
        count > 0
            && printed == (0..count).map(|n| format!("{} 1\n", 3 * n + 1)).collect::<String>()
    );
}

#[test]
fn a_warning_about_the_end_of_a_long_text_is_given() {
    let output = from_pipe(&["-p", "GN", "--count"], ("G".repeat(400_000) + "n").as_bytes());
    assert_eq!((output.status.code(), &output.stdout[..]), (Some(0), &b"0\n"[..]));
    assert!(String::from_utf8_lossy(&output.stderr).contains("letter N only in the other case"));
}

#[test]
fn an_example_is_not_ignored_beside_patterns() {
    let output = from_file(&["-p", "a", "--example", "ushers"], b"a");
    assert_eq!((output.status.code(), output.stdout.len()), (Some(2), 0));
}

#[test]
fn each_line_is_answered_while_the_pipe_stays_open() {
    let cases: [(&[&str], _); 4] = [
        (&["-p", "ERROR", "--show"], ["2:3:я ERROR", "100003:1:ERROR", "100004:1:ERROR"]),
        (&["-p", "ERROR", "-w"], ["6 1", "700012 1", "700018 1"]),
        (&["-p", "ERR?R", "-p", "a long?pattern", "-j", "?"], ["6 1", "700012 1", "700018 1"]),
        (&["-p", "error", "--alphabet", "words"], ["3 1", "100004 1", "100005 1"]),
    ];
    let writes =
        ["ok\nя ERROR\r\n".to_owned(), "filler\n".repeat(100_000) + "ERROR\nER", "ROR\n".into()];
    for (arguments, answers) in cases {
        let mut child = find(arguments).spawn().unwrap();
        let (mut pipe, out) = (child.stdin.take().unwrap(), child.stdout.take().unwrap());
        let (sender, lines) = channel();
        std::thread::spawn(move || {
            BufReader::new(out).lines().try_for_each(|line| sender.send(line))
        });
        for (written, expected) in writes.iter().zip(answers) {
            pipe.write_all(written.as_bytes()).unwrap();
            // The limit only keeps a failure from hanging.
            assert_eq!(lines.recv_timeout(Duration::from_secs(60)).unwrap().unwrap(), expected);
        }
        drop(pipe);
        assert!(child.wait().unwrap().success() && lines.recv().is_err());
    }
}

#[test]
fn a_pause_does_not_make_sequences_a_plain_text() {
    let mut child = find(&["-p", "CG"]).spawn().unwrap();
    for line in ["; a note\n", ">a\n", "AC\n", "GT\n"] {
        child.stdin.as_mut().unwrap().write_all(line.as_bytes()).unwrap();
        std::thread::sleep(Duration::from_millis(200));
    }
    assert_eq!(answer(child.wait_with_output().unwrap()), "2 1\n");
}

/// In kilobytes, where the system tells it.
fn peak_memory(process: u32) -> Option<usize> {
    let status = std::fs::read_to_string(format!("/proc/{process}/status")).ok()?;
    let peak = status.lines().find_map(|line| line.strip_prefix("VmHWM:"))?;
    peak.split_whitespace().next()?.parse().ok()
}

#[test]
fn a_text_past_the_loaders_limit_is_searched_in_flat_memory() {
    let million = format!("{}needle\n", "h".repeat(993)).repeat(1000);
    let mut child = find(&["-p", "needle", "-p", "noodle", "--count"]).spawn().unwrap();
    let mut pipe = child.stdin.take().unwrap();
    let [early, late] = [13, 117].map(|millions| {
        (0..millions).for_each(|_| pipe.write_all(million.as_bytes()).unwrap());
        peak_memory(child.id())
    });
    drop(pipe);
    assert_eq!(answer(child.wait_with_output().unwrap()), "130000\n");
    if let Some((early, late)) = early.zip(late) {
        assert!(late < early + 4000, "{early} kB grew to {late} kB");
    }
}
