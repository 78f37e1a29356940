//! Programs that tell their automata, with the very lines that the manual gives.

use super::{Report, trieline};

/// Each builds its links in the order of creation. `TELL` stands for the manual's lines.
const TRIES: [(&str, &str); 3] = [
    ("lab.cpp", include_str!("programs/told/trie.cpp")),
    ("lab.py", include_str!("programs/told/trie.py")),
    ("Main.java", include_str!("programs/told/Trie.java")),
];

/// Each tells a prefix function whose last value is wrong, and answers nothing.
const PREFIXES: [(&str, &str); 3] = [
    ("lab.cpp", "#include <cstdio>\nint main() { int pi[] = {0, 7};\nTELL\nputs(\"-1\"); }"),
    ("lab.py", "import sys\npi = [0, 7]\nTELL\nprint(-1)"),
    (
        "Main.java",
        "class Main { public static void main(String[] a) { int[] pi = {0, 7};\nTELL\nSystem.out.println(-1); } }",
    ),
];

fn with_lines((name, source): (&str, &str), what: &str) -> String {
    let (root, extension) = (env!("CARGO_MANIFEST_DIR"), name.rsplit('.').next().unwrap());
    let read = |path: String| std::fs::read_to_string(format!("{root}/{path}")).unwrap();
    let lines = read(format!("assets/snippets/{what}.{extension}.txt"));
    assert!(read("docs/debugging.md".into()).contains(&lines), "the manual lacks {lines}");
    source.replace("# TELL", "TELL").replace("// TELL", "TELL").replace("TELL", &lines)
}

fn check(name: &str, source: &str, flags: &str) -> (Report, tempfile::TempDir) {
    let folder = tempfile::tempdir().unwrap();
    std::fs::write(folder.path().join(name), source).unwrap();
    let mut command = trieline(&format!("check --distinct --cases 60 {flags} {name}"));
    (Report::of(command.current_dir(&folder)), folder)
}

fn leads_to_the_wrong_facts(language: usize) {
    let (trie, prefix) = (TRIES[language], PREFIXES[language]);
    let (report, folder) = check(trie.0, &with_lines(trie, "trie"), "--format set --save it.toml");
    report.says(1, &["Your fail link of", "It should lead to"]).lacks("standard output");
    let saved = Report::of(trieline("tables it.toml --json").current_dir(&folder));
    saved.says(1, &[r#"{"fact":"fail","state":""#]);
    check(prefix.0, &with_lines(prefix, "prefix"), "--format kmp").0.says(1, &["Your π[1] is 7"]);
}

#[test]
fn the_lines_for_cpp_lead_to_the_wrong_facts() {
    leads_to_the_wrong_facts(0);
}

#[test]
fn the_lines_for_python_lead_to_the_wrong_facts() {
    leads_to_the_wrong_facts(1);
}

#[test]
#[ignore = "needs a JDK"]
fn the_lines_for_java_lead_to_the_wrong_facts() {
    leads_to_the_wrong_facts(2);
}

#[test]
fn on_standard_output_the_lines_are_read_too_but_are_noise() {
    let source = with_lines(TRIES[0], "trie").replace("stderr", "stdout");
    let (report, _) = check("lab.cpp", &source, "--format set");
    report.says(1, &["Your fail link of", "Print them to standard error"]);
    report.names(&["links-out-of-order"]);
}
