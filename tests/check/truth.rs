//! Programs on which a careless check gives a false verdict.
#![cfg(unix)]

use super::check;
use super::desk::{Desk, HEADERS, SEARCH, python};

/// Reads the format `tokens` as C's `strtoul` would, up to the first token that is no number.
const TOKENS: &str = r#"
import itertools, sys
def numbers(line): return [int(it) for it in itertools.takewhile(str.isdigit, line.split())]
pattern, *lines = map(numbers, sys.stdin)
places = [(line, word) for line, own in enumerate(lines, 1) for word, _ in enumerate(own, 1)]
text = [number for line in lines for number in line]
for start, place in enumerate(places):
    if text[start:start + len(pattern)] == pattern: print("%d, %d" % place)
"#;

#[test]
fn a_quadratic_program_is_slow_with_any_time_out() {
    let source = python(
        "import time\nt = input()\ntime.sleep((len(t) / 700) ** 2)\nsearch(t, input(), input())",
    );
    let desk = Desk::with(&[("lab.py", source)]);
    for flags in ["", "--timeout 100", "--timeout 2"] {
        desk.check(&format!("{flags} lab.py"))
            .says(1, &["too slow", "the text grew"])
            .lacks("hangs");
    }
}

#[test]
fn a_program_that_gives_no_answer_is_called_right_on_no_input() {
    let desk = Desk::with(&[
        ("deaf.py", "print('Usage')"),
        ("locked.py", "input()\nprint('Wrong password')"),
    ]);
    for (file, reason) in
        [("deaf.py", "never read its input"), ("locked.py", "no answer was found")]
    {
        desk.check(&format!("--format joker {file}"))
            .says(1, &["no answer was found"])
            .lacks("is right");
        desk.check(file).says(2, &[reason]);
    }
}

#[test]
fn a_menu_is_entered_and_left() {
    let looping = r#"char t[100002], p[50], j[3], key = 0;
        int main() { for (;;) { puts("s: search, z: leave"); scanf(" %c", &key);
            if (key == 'z') return 0;
            if (key == 's' && scanf("%s %s %s", t, p, j) == 3) search(t, p, *j); } }"#;
    let twice = "if input('Откуда? ') != 'консоль': exit('Нет')\nif input('Куда? ') != 'э': exit('Нет!')\n\
        search(input(), input(), input())";
    let desk = Desk::with(&[
        ("loop.c", format!("{HEADERS}{SEARCH}{looping}")),
        ("twice.py", python(twice)),
    ]);
    desk.check("loop.c").says(1, &["The search is right", "given \"s\"", "given \"z\""]);
    desk.check("--format joker twice.py").says(1, &["The search is right", "given \"консоль↵э\""]);
    check("?joker -- menu").says(1, &["The search is right"]);
}

#[test]
fn a_program_that_wants_its_file_as_an_argument_is_given_it() {
    Desk::with(&[("lab.py", python("import sys\nsearch(*open(sys.argv[1]).read().split())"))])
        .check("lab.py")
        .says(1, &["The search is right", "given \"input.txt\""]);
}

#[test]
fn a_program_that_stops_at_a_joker_has_no_jokers() {
    Desk::with(&[("lab.py", TOKENS)]).check("lab.py").says(0, &["--format tokens --no-jokers"]);
}

#[test]
fn a_separator_that_is_a_legal_token_is_tried() {
    let source = TOKENS
        .replace("== pattern:", "== pattern and text[start + len(pattern):][:1] != [70_707]:");
    let report = Desk::with(&[("lab.py", source)]).check("lab.py");
    report.says(1, &["wrong answer", "Your source code has 70707"]);
    assert!(report.input().contains("70707"));
}

#[test]
fn the_numbers_of_a_menu_are_no_answer_and_lengths_are_given() {
    let source = r#"char a[5000002], b[5000002], twice[10000004]; int item = -1, n, m;
        int main() { for (;;) { puts("1. Help\n2. Shift\n5. Exit"); scanf("%d", &item);
            if (item == 5) return 0;
            if (item != 2 || puts("Strings:") < 0 || scanf("%d %s %d %s", &n, a, &m, b) != 4) continue;
            char *found = strstr(strcat(strcpy(twice, a), a), b);
            printf("Shift: %d\n", found ? (int)(found - twice) : -1); } }"#;
    Desk::with(&[("lab.c", format!("{HEADERS}{source}"))])
        .check("lab.c")
        .says(1, &["given \"2\"", "length of each string"])
        .names(&["unequal-lengths"]);
}

#[test]
fn an_answer_that_quotes_its_patterns_is_read() {
    let source = "text = input()\npatterns = [input() for _ in range(int(input()))]\n\
        for start in range(len(text) - 1):\n for pattern in patterns:\n  \
        if text.startswith(pattern, start): print(f'Found <{pattern}> at {start + 1}')";
    let report = Desk::with(&[("lab.py", source)]).check("lab.py");
    assert_eq!(report.says(1, &["--format set", "wrong answer"]).input(), "A\n1\nA\n");
}
