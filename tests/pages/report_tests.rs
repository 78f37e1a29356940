//! A report's table of tests, its complexity, and its way into Word and LaTeX.

use super::*;

/// Solves `shift` with a prompt, and forgets to compare the lengths.
#[cfg(unix)]
const PROGRAM: &str = "a, b = input(), input()\nprint('<Сдвиг>|*')\nprint((a + a).find(b))\n";

fn desk(files: &[(&str, &str)]) -> Desk {
    let desk = Desk::new();
    files.iter().for_each(|(name, text)| std::fs::write(desk.path(name), text).unwrap());
    desk
}

fn filled(html: &str, heading: &str) -> Vec<String> {
    column(html, heading).into_iter().filter(|cell| !cell.is_empty()).collect()
}

#[test]
fn several_inputs_make_a_table_of_tests() {
    let desk = desk(&[
        ("a.txt", "NTAG\n3\nTAGT\nTAG\nT\n"),
        ("b.txt", "AAA\n1\nAA\n"),
        ("text", "ushers"),
    ]);
    let page = desk.page("report a.txt b.txt");
    assert_eq!(filled(&page, "Right answer"), ["2 2", "2 3", "1 1", "2 1"]);
    assert_eq!(filled(&page, "Input").join(" "), "NTAG 3 TAGT TAG T AAA 1 AA");
    assert_eq!(filled(&desk.page("report -p he text b.txt"), "Right answer"), ["3 1"]);
    assert!(!desk.page("report a.txt").contains("Right answer"));
    assert!(desk.refusal("report a.txt lost.txt -o r.html").contains("lost.txt"));
}

#[test]
#[cfg(unix)]
fn the_programs_own_output_is_shown_and_judged() {
    let desk =
        desk(&[("lab.py", PROGRAM), ("a.txt", "defabc\r\nabcdef\r\n"), ("b.txt", "abc\nb\n")]);
    let page = desk.page("report a.txt b.txt --program lab.py");
    assert_eq!(filled(&page, "Right answer"), ["3", "-1"]);
    assert_eq!(filled(&page, "The program's output"), ["<Сдвиг>|*", "3", "<Сдвиг>|*", "1"]);
    assert_eq!(filled(&page, "verdict"), ["passed", "wrong"]);
    assert!(
        desk.refusal("report -p a -p b -t ab --program lab.py -o r.html")
            .contains("--format shift")
    );
}

#[test]
fn the_complexity_is_that_of_the_algorithm() {
    let desk = Desk::new();
    for (algorithm, search, memory) in [
        ("aho-corasick", "O(n log σ + z)", "O(m)"),
        ("kmp", "O(n)", "O(m)"),
        ("naive", "O(nm)", "O(1)"),
        ("automaton", "O(n)", "O(mσ)"),
    ] {
        let page = desk.page(&format!("report -p ab -t abab --algo {algorithm}"));
        assert_eq!(row(&page, "Time of the search, at worst"), [search]);
        assert_eq!(row(&page, "Memory, besides the input and the answer"), [memory]);
    }
}

#[test]
#[cfg(unix)]
#[ignore = "needs pandoc"]
fn pandoc_makes_word_and_latex_of_the_markdown() {
    let desk = desk(&[("lab.py", PROGRAM), ("a.txt", "defabc\nabcdef\n")]);
    desk.succeed("report a.txt --program lab.py --lang ru -o report.md");
    let pandoc = |line: &str| {
        let output =
            Command::new("pandoc").args(line.split(' ')).current_dir(desk.path("")).unwrap();
        assert_eq!(String::from_utf8_lossy(&output.stderr), "");
        String::from_utf8(output.stdout).unwrap()
    };
    let command = "-s report.md -o report.docx";
    assert!(include_str!("../../docs/take-home.md").contains(&format!("pandoc {command}")));
    pandoc(command);
    let word = pandoc("report.docx -t html --wrap=none");
    assert_eq!(word.matches("<table").count(), desk.read("report.md").matches("\n\n| ").count());
    let text = Regex::new("<[^>]*>").unwrap().replace_all(&word, "").into_owned();
    assert!(word.contains("<img") && unescaped(&text).contains("<Сдвиг>|*"));
    pandoc(&command.replace("docx", "tex"));
    let latex = desk.read("report.tex");
    assert!(
        ["\\begin{longtable}", "report-automaton-1.png", "Сдвиг"]
            .iter()
            .all(|it| latex.contains(it))
    );
}
