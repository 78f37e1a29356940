//! `trieline check --each`.
#![cfg(unix)]

use serde_json::{Value, json};

use super::desk::{Desk, HEADERS, MAIN, SEARCH, python, right_python};

fn faulty() -> String {
    right_python().replace("start() + 1", "start()")
}

#[test]
fn each_student_gets_a_verdict_whatever_the_others_do() {
    let moodle = "class/Иванова Анна_17_assignsubmission_file_";
    let (main, search) = (format!("{moodle}/лаба 5/main.c"), format!("{moodle}/лаба 5/search.h"));
    let desk = Desk::with(&[
        (&main, format!("#include \"search.h\"\n{MAIN}")),
        (&search, format!("{HEADERS}{SEARCH}")),
        ("class/broken.c", "int main( {".into()),
        ("class/crash.py", python("t = input()\nassert 'N' not in t\nsearch(t, input(), input())")),
        ("class/deaf.c", "int main() {}".into()),
        ("class/flood.c", format!("{HEADERS}int main() {{ for (;;) puts(\"again\"); }}")),
        ("class/hang.py", "while True: pass".into()),
        ("class/notes.txt", String::new()),
        ("class/packed/lab.zip", String::new()),
        ("class/zero.py", faulty()),
    ]);
    let report = desk.check("--each class --json --timeout 1 --save class/reports/");
    let rows =
        report.says(1, &[]).text.lines().map(|it| serde_json::from_str::<Value>(it).unwrap());
    let rows: Vec<_> = rows.map(|it| json!([it["program"], it["verdict"], it["faults"]])).collect();
    let expected = json!([
        ["broken.c", "not-built", []],
        ["crash.py", "crashed", []],
        ["deaf.c", "not-read", []],
        ["flood.c", "not-read", []],
        ["hang.py", "slow", []],
        ["packed", "not-built", []],
        ["zero.py", "wrong", ["zero-based"]],
        ["Иванова Анна_17_assignsubmission_file_", "passed", []],
    ]);
    assert_eq!(Value::from(rows), expected);
    let saved =
        |name| std::fs::read_to_string(desk.path(&format!("class/reports/{name}"))).unwrap();
    assert!(saved("broken.c.txt").contains("broken.c:1") && saved("packed.txt").contains("Unpack"));
    assert!(
        saved("zero.py.txt").contains("zero.py.toml")
            && saved("zero.py.toml").contains("zero-based")
    );
    assert!(saved("Иванова Анна_17_assignsubmission_file_.txt").contains("Passed"));
}

#[test]
fn the_table_has_a_row_for_each_program_and_none_for_its_parts() {
    let desk = Desk::with(&[
        ("a.py", "from part import *\nprint('Ответ:')\nsearch(input(), input(), input())".into()),
        ("part.py", python("")),
        ("two/first.py", right_python()),
        ("two/second.py", right_python()),
    ]);
    let report = desk.check("--each a.py part.py two --format joker");
    let rows = report.says(0, &["noise", "Passed: 3 of 3."]).text.lines().skip(1).take(3);
    let rows: Vec<_> =
        rows.map(|row| Vec::from_iter(row.split_whitespace().take(3)).join(" ")).collect();
    assert_eq!(
        rows,
        ["a.py joker passed", "two/first.py joker passed", "two/second.py joker passed"]
    );
}

#[test]
fn a_spreadsheet_gets_names_as_text() {
    let names = ["=1+1.c", "@a, \"b\".c", "Пётр;-2.c"];
    let output =
        Desk::with(&names.map(|name| (name, "?"))).command("--each . --csv").output().unwrap();
    let mut reader = csv::Reader::from_reader(output.stdout.strip_prefix(b"\xef\xbb\xbf").unwrap());
    let rows: Vec<_> = reader.records().map(|row| row.unwrap()).collect();
    assert_eq!(
        Vec::from_iter(rows.iter().map(|it| &it[0])),
        ["'=1+1.c", "'@a, \"b\".c", "Пётр;'-2.c"]
    );
    assert!(rows.iter().all(|row| &row[2] == "not-built"));
}

#[test]
fn bad_usage_of_each_is_status_2() {
    let desk = Desk::with(&[("class/notes.txt", ""), ("a.py", "")]);
    desk.check("--each class").says(2, &["no source file"]);
    desk.check("--each clas").says(2, &["Did you mean class?"]);
    desk.check("--each").says(2, &["needs a folder"]);
    desk.check("--json a.py").says(2, &["Add --each"]);
    desk.check("--each . --save a.py").says(2, &["a.py"]);
}
