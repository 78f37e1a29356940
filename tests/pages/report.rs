use super::definitions::{self, Trie};
use super::*;

fn value(report: &str, quantity: &str) -> String {
    row(report, quantity).concat()
}

fn answer(report: &str) -> String {
    unescaped(captures("<pre>(.*?)</pre>", report)[1]) + "\n"
}

/// What a reader of Markdown may take for markup: all but code and escaped characters.
fn outside_code(markdown: &str) -> String {
    let code = Regex::new(r"(?s:```text.*?\n```)|\\.|`` .*? ``|`[^`\n]+`").unwrap();
    code.replace_all(markdown, "").into_owned()
}

#[test]
fn markdown_has_every_string_of_the_input_in_a_code_span() {
    let (desk, strings) = (Desk::new(), ["www.ж.test", "ж--ж", "ж@ж.test", "'ж'...", ":ж:"]);
    let input = format!("-p {} -t {}жж", strings.join(" -p "), strings.concat());
    let jokers = "-j щ --except ж -p жщж -t жюж".to_owned();
    for line in desk.methods().iter().map(|it| format!("{input} {it}")).chain([jokers]) {
        desk.succeed(&format!("report {line} -o r.md"));
        let markdown = desk.read("r.md");
        let prose = outside_code(&markdown);
        assert_eq!(prose.lines().find(|it| it.contains(['ж', 'щ', 'ю'])), None, "{line}");
        assert!(
            line.contains('щ') || strings.iter().all(|it| markdown.contains(&format!("`{it}`")))
        );
    }
}

#[test]
fn a_joker_report_holds_all_that_a_lab_asks_for() {
    let (desk, text, pattern) = (Desk::new(), "TACAGCATACACCAGA", "ACA?CA?A");
    std::fs::write(desk.path("in.txt"), format!("{text}\n{pattern}\n?\n")).unwrap();
    let (report, trie) = (desk.page("report in.txt"), Trie::of(&[pattern]));
    assert!(report.contains(text) && report.contains("<img src=\"data:image/png;base64,iVBOR"));
    assert_eq!(column(&report, "offset"), ["0", "4", "7"]);
    assert_eq!(column(&report, "fail"), strings((0..trie.states.len()).map(|it| trie.fail(it))));
    let trace = captures("<h2>The search(.*?)<h2>", &report)[0];
    assert_eq!(column(trace, "state"), strings(trie.trail(text)));
    // ACA has no edge for G, nor have its suffixes CA and A.
    assert_eq!(column(trace, "route")[3..5], ["2 → 3 ⇒ 5 ⇒ 1", "3 ↓ 5 ↓ 1 ↓ 0"]);
    assert_eq!(column(trace, "votes, matches")[3], "P1:C[2], P2:×, P3:×");
    let votes = row(&report, "C").into_iter().map(|it| it.replace('✓', "")).filter(|it| it != "╳");
    assert_eq!(strings(votes), strings(definitions::votes(text, pattern)));
    assert_eq!(answer(&report), "2\n9\n");
    assert_eq!([value(&report, "States"), value(&report, "Their upper bound, 2n")], ["6", "32"]);
    // The two phases before the search each begin with a line that is no step.
    let before = desk.trace("in.txt").iter().filter(|step| step["phase"] != "search").count();
    assert_eq!(value(&report, "Steps of preparation"), (before - 2).to_string());
}

#[test]
fn every_algorithm_reports_the_same_answer_within_its_bound_in_both_languages() {
    let (desk, text, patterns) = (Desk::new(), "abaababaabab", ["abab", "ba"]);
    let expected = definitions::matches(text, &patterns);
    let expected: String =
        expected.iter().map(|(start, number)| format!("{start} {number}\n")).collect();
    for method in desk.methods() {
        let line = format!("report -p {} -t {text} {method}", patterns.join(" -p "));
        let report = desk.page(&line);
        assert_eq!(answer(&report), expected, "{method}");
        assert_eq!(
            column(&report, "matches").concat().matches('✓').count(),
            expected.lines().count()
        );
        let work = column(captures("<h2>Work done(.*)", &report)[0], "value");
        assert!(work[0].parse::<u64>().unwrap() <= work[1].parse().unwrap(), "{method}");
        assert_eq!(answer(&desk.page(&format!("{line} --lang ru"))), expected);
    }
}

#[test]
fn the_answer_is_in_the_format_of_the_input() {
    let desk = Desk::new();
    for (format, input) in [
        ("kmp", "ab\nabab\n"),
        ("kmp", "c\nab\n"),
        ("shift", "defabc\nabcdef\n"),
        ("tokens", "1 2\n3 1\n2\n"),
    ] {
        std::fs::write(desk.path("in.txt"), input).unwrap();
        let report = desk.page(&format!("report in.txt --format {format}"));
        assert_eq!(answer(&report), desk.succeed(&format!("find in.txt --format {format}")));
    }
}

#[test]
fn a_large_input_gets_an_excerpt_that_says_what_is_left_out() {
    let (desk, patterns) = (Desk::new(), (1..=150).map(|length| "A".repeat(length) + "\n"));
    let input = format!("{}\n150\n{}", "A".repeat(5000), patterns.collect::<String>());
    std::fs::write(desk.path("in.txt"), input).unwrap();
    let (report, matches) = (desk.page("report in.txt"), (4851..=5000).sum::<usize>());
    let matches = format!("100 of {matches} matches");
    for cut in [
        "1 to 600 of 5000",
        "30 of 150 patterns",
        "100 of 151 entries",
        "1 to 100 of 5000",
        &matches,
    ] {
        assert!(report.contains(cut), "{cut}");
    }
    assert!(report.len() < 1_000_000);
}

#[test]
fn markdown_has_its_pictures_beside_it_and_text_stays_text_in_both_forms() {
    let (desk, input) = (Desk::new(), awkward_input());
    let page = desk.page(&format!("report {input}"));
    assert_eq!(column(&page, "pattern"), AWKWARD);
    assert!(["</script", "<!--", "<img/"].iter().all(|markup| !page.contains(markup)));

    desk.succeed(&format!("report {input} -o lab(1).md"));
    assert_eq!(desk.files(""), ["lab(1)-automaton-1.png", "lab(1).md", "page.html"]);
    let markdown = desk.read("lab(1).md");
    assert!(markdown.contains("](lab%281%29-automaton-1.png)"));
    let prose = outside_code(&markdown);
    assert!(!prose.contains(['<', '`', '&']));
    for table in prose.split("\n\n").filter(|block| block.starts_with('|')) {
        let widths: Vec<_> = table.lines().map(|line| line.matches('|').count()).collect();
        assert!(widths.iter().all(|&width| width == widths[0]), "{table}");
    }
}

#[test]
fn a_report_is_refused_sooner_than_written_badly_or_over_its_input() {
    let desk = Desk::new();
    std::fs::write(desk.path("notes.md"), "banana").unwrap();
    assert!(desk.refusal("report -p a notes.md -o notes.md").contains("is the input"));
    assert!(desk.refusal("report -p a notes.md -o r.docx").contains(".html or .md"));
    assert!(
        desk.refusal("report -p a notes.md -o missing/r.md").contains("no such file or folder")
    );
    assert_eq!(desk.read("notes.md"), "banana");
}

#[test]
fn no_command_writes_over_its_input() {
    let desk = Desk::new();
    for (command, name) in [("graph", "a.dot"), ("slides", "a.html"), ("worksheet", "a.html")] {
        std::fs::write(desk.path(name), "an\nbanana").unwrap();
        for input in [name.to_owned(), format!("-t banana -f {name}")] {
            assert!(desk.refusal(&format!("{command} {input} -o {name}")).contains("is the input"));
            assert_eq!(desk.read(name), "an\nbanana");
        }
    }
}

#[test]
fn a_report_of_a_cyclic_shift_says_where_its_text_comes_from() {
    let desk = Desk::new();
    for (lines, told) in [("qwerty\nertyqw\n", "A written twice"), ("ab\nabc\n", "B has length 3")]
    {
        std::fs::write(desk.path("shift.txt"), lines).unwrap();
        let page = desk.page("report shift.txt --format shift");
        assert!(page.contains(told) && !page.contains("n = 0"), "{lines}");
    }
}
