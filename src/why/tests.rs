use proptest::prelude::*;

use super::inner::InnerPatterns;
use super::likeness::Likenesses;
use super::near_miss::{Cause, NearMiss};
use super::{AnswerLine, MOST_OF_A_KIND, Word, near_search, of_word};
use crate::input::{self, Needs, Options, Request};
use crate::message::Lang;
use crate::problem::{AlphabetKind, Mode};
use crate::scan;
use crate::support::watch::Unwatched;
use crate::testing::{Case, seeded};

fn near_misses(case: &Case, word: &str, block: usize) -> Vec<NearMiss> {
    let problem = case.input().problem;
    let (mut likenesses, mut misses) = (Likenesses::of(&problem), Vec::new());
    let word = likenesses.parse(word);
    near_search::search(&likenesses, &word, block, &mut Unwatched, |miss| misses.push(miss))
        .unwrap();
    misses
}

fn answer(case: &Case, word: &str) -> String {
    let problem = case.input().problem;
    let match_filter = scan::match_filter(&problem, &mut Unwatched).unwrap();
    let answer =
        of_word(Word::Typed(word), (&problem, &match_filter), MOST_OF_A_KIND, &mut Unwatched);
    let told = |lang| {
        let line = |line: &AnswerLine| match line {
            AnswerLine::Heading(text) | AnswerLine::Plain(text, _) => text.text(lang) + "\n",
            AnswerLine::At(location, text, _) => format!("{location} {}\n", text.text(lang)),
        };
        answer.as_ref().unwrap().lines.iter().map(line).collect::<String>()
    };
    assert_ne!(told(Lang::Ru), told(Lang::En));
    told(Lang::En)
}

#[track_caller]
fn assert_in_order(text: &str, parts: &[&str]) {
    parts.iter().fold(text, |rest, part| {
        rest.split_once(part).unwrap_or_else(|| panic!("no {part:?} in its place in\n{text}")).1
    });
}

proptest! {
    #![proptest_config(seeded(300))]

    /// The peer is the edit distance, between strings in lower case with single spaces. The
    /// letters are searched as signs, so that no near miss is inside a longer word.
    #[test]
    fn near_misses_are_within_one_edit_and_none_is_missed_in_any_block(
        text in "[aaabbbAc \n]{0,32}c",
        word in "[ab]([abA]| [ab]){4,5}",
        block in 1..12usize,
    ) {
        let loose = |text: &str| {
            let mut chars: Vec<_> = text.replace('\n', " ").to_lowercase().chars().collect();
            chars.dedup_by(|next, last| [*next, *last] == [' '; 2]);
            String::from_iter(chars)
        };
        let distance = |span: std::ops::Range<usize>| strsim::levenshtein(&loose(&text[span]), &loose(&word));
        let signs = |text: &str| text.replace('a', "-").replace('A', "‐").replace('b', "+").replace('c', "=");
        let (case, word) = (Case::new(&signs(&text), &["="]), &signs(&word));
        let misses = near_misses(&case, word, block);
        let spans = |misses: &[NearMiss]| Vec::from_iter(misses.iter().map(|it| it.span.clone()));
        prop_assert_eq!(spans(&misses), spans(&near_misses(&case, word, near_search::BLOCK)));
        for miss in &misses {
            prop_assert!(distance(miss.span.clone()) <= usize::from(miss.has_edit()), "{miss:?}");
        }
        for start in 0..text.len() {
            for end in (start + 1..=text.len()).filter(|&end| distance(start..end) == 0) {
                let meets = |miss: &NearMiss| miss.span.start < end && start < miss.span.end;
                prop_assert!(misses.iter().any(|miss| meets(miss) && !miss.has_edit()));
            }
        }
        let is_near = |start| (start + 1..=text.len()).any(|end| distance(start..end) <= 1);
        prop_assert_eq!(misses.is_empty(), !(0..text.len()).any(is_near));
    }
}

#[test]
fn each_cause_is_told_apart() {
    use Cause::*;
    let cases: [(&str, &str, &[Cause]); 12] = [
        ("gnu", "GNU", &[Case]),
        ("кот", "кoт", &[LookAlike]),
        ("BOX", "ВОХ", &[LookAlike]),
        ("ёлка", "Ёлка", &[Case]),
        ("ёлка", "елка", &[LookAlike]),
        ("don't", "don’t", &[LookAlike]),
        ("a cat", "a\u{a0}cat", &[Space]),
        ("a cat", "A \n\tcat", &[Case, Space]),
        ("project", "prodect", &[Wrong]),
        ("project", "roject", &[Missing]),
        ("project", "projec", &[Missing]),
        ("project", "Pro\u{ad}ject", &[Case, Extra]),
    ];
    for (word, written, causes) in cases {
        let misses =
            near_misses(&super::tests::Case::new(&format!("1, {written}. 2"), &["2"]), word, 4);
        let found =
            Vec::from_iter(misses.iter().map(|it| {
                (it.span.clone(), Vec::from_iter(it.differences.iter().map(|it| it.cause)))
            }));
        assert_eq!(found, [(3..3 + written.chars().count(), causes.to_vec())], "{written}");
    }
}

#[test]
fn the_nearest_come_first_each_with_its_place_and_its_mend() {
    let text = "a zebrula, a zabra\nZEBRA and zebra\nzebras";
    let case = Case { whole_words: true, ..Case::new(text, &["zebra"]) };
    let parts = [
        "Matches (1)",
        "2:11 ZEBRA and zebra",
        "dropped by -w",
        "3:1 zebras  ← 's' is next to it",
        "letter case (1). Add -i",
        "2:1 ZEBRA and zebra  ← 'Z' in place of 'z'",
        "missing or extra (1)",
        "1:14 a zebrula, a zabra  ← 'a' in place of 'e'",
    ];
    assert_in_order(&answer(&case, "zebra"), &parts);
}

#[test]
fn one_edit_counts_only_in_a_whole_word_of_five_letters_or_where_nobody_sees_it() {
    let count = |word, text| near_misses(&Case::new(text, &["x"]), word, 4).len();
    assert_eq!((count("duck", "a deck, a duk"), count("ducks", "two decks")), (0, 1));
    assert_eq!((count("ducks", "quarterdecks"), count("cat", "ca\u{ad}t")), (0, 1));
    assert_eq!(count("☀\u{fe0f}", "a ☀ day, a ☀."), 2);
    assert_eq!(count("GATTACA", &format!("{0}GATCACA{0}", "C".repeat(30))), 1);
}

#[test]
fn a_word_that_a_joker_pattern_fits_has_that_patterns_matches() {
    let case = Case::new("ducks and decks", &["cat", "d?cks"]);
    let told = answer(&case, "ducks");
    assert_in_order(&told, &["#2 \"d?cks\" fits it", "Matches (1)", "1:1"]);
    assert!(!told.contains("not searched") && !told.contains("Near"), "{told}");
    let excepted = Case { except: Some('u'), ..case };
    assert_in_order(&answer(&excepted, "ducks"), &["nowhere", "--except", "'u' is under a joker"]);
}

#[test]
fn a_pattern_inside_the_word_is_named_and_so_is_w_where_it_would_help() {
    let case = Case::new("my class today", &["ass", "my"]);
    let told = answer(&case, "class");
    assert_in_order(&told, &["#1 \"ass\" occurs inside it", "Add -w", "1:4", "at 1:6"]);
    assert!(!told.contains("Add it"), "{told}");
    assert!(!answer(&case, "my cl").contains("-w"));
    let whole = Case { whole_words: true, ..case };
    assert_in_order(&answer(&whole, "class"), &["dropped by -w", "'l' is next to it"]);
    assert_in_order(&answer(&whole, "day"), &["Add it to the patterns, and leave -w out"]);
}

#[test]
fn matches_inside_words_are_counted_by_the_word() {
    let case = Case::new(&("pass, ass ".repeat(3) + &"class ".repeat(20)), &["ass"]);
    let parts = ["Matches (26)", "longer word (23). Add -w", "20 class\n3 pass\n"];
    assert_in_order(&answer(&case, "ass"), &parts);
    let whole = Case { whole_words: true, ..case };
    assert_in_order(&answer(&whole, "ass"), &["dropped by -w", "20 class\n3 pass\n"]);
}

#[test]
fn a_dropped_occurrence_names_the_match_that_is_kept() {
    let case = Case { mode: Mode::LeftmostLongest, ..Case::new("ushers", &["he", "she"]) };
    let parts = ["nowhere", "leftmost-longest", "1:3", "#2 \"she\" at 1:2", "starts first"];
    assert_in_order(&answer(&case, "he"), &parts);
}

#[test]
fn a_word_that_is_not_listed_gets_the_nearest_pattern_and_its_own_places() {
    let case = Case::new("the gnu", &["gnome", "GNU ", "the"]);
    assert_in_order(&answer(&case, "gnu"), &["not in the list", "#2 \"GNU␣\"", "Add it", "1:5"]);
    assert_in_order(
        &answer(&case, "界"),
        &["not in the list, and no pattern is like it", "Nothing else"],
    );
}

#[test]
fn one_common_cause_does_not_hide_a_rare_one() {
    let case = Case::new(&("LINUX ".repeat(500) + "linvx"), &["linux"]);
    assert_in_order(&answer(&case, "linux"), &["(500)", "490 more", "'v' in place of 'u'"]);
}

/// Comparing afresh at each start would take 10¹⁰ steps here.
#[test]
fn a_long_periodic_word_is_no_trouble() {
    let case = Case::new(&"a".repeat(200_000), &["a"]);
    let misses = |tail: &str| near_misses(&case, &("a".repeat(49_999) + tail), near_search::BLOCK);
    assert_eq!((misses("b").len(), misses("bb").len()), (4, 0));
}

/// Laying the word at a start costs its length, and each of these texts agrees with it nearly everywhere.
#[test]
fn the_word_is_not_laid_where_nothing_can_come_of_it() {
    let starts = |text: &str, word: &str| {
        let problem = Case::new(text, &["A"]).problem();
        let (mut likenesses, mut count) = (Likenesses::of(&problem), 0);
        let word = likenesses.parse(word);
        near_search::for_each_start(&likenesses, &word, 64, &mut Unwatched, |_, _| count += 1)
            .unwrap();
        count
    };
    let records = format!(">r\n{}\n", "A".repeat(90)).repeat(50);
    assert_eq!((starts(&records, &"A".repeat(100)), starts(&records, &"A".repeat(91))), (0, 50));
    // An edit counts only in whole words, and this one would begin inside a word.
    assert_eq!(starts(&"cab ".repeat(500), &("b".to_owned() + &" cab".repeat(50) + "x")), 0);
}

#[test]
fn typed_tokens_are_found_together_as_they_are_one_by_one() {
    for (kind, text, typed) in [
        (AlphabetKind::Words, "one TWO 7", "Two x 007 ONE two 7"),
        (AlphabetKind::Numbers, "0 7 70", "007 x 8 0 00 7"),
    ] {
        let (alphabet, text) = (Some(kind), Some(text.to_owned()));
        let options = Options { alphabet, ..Options::default() };
        let request = Request { patterns: vec!["7".into()], text, options, ..Request::default() };
        let problem = input::load(&request, Needs::PatternsAndText).unwrap().problem;
        let (tokens, symbols): (Vec<_>, Vec<_>) = problem.symbols_named(typed).unzip();
        assert_eq!(symbols, Vec::from_iter(tokens.iter().map(|it| problem.alphabet.find(it))));
        assert_eq!(symbols.iter().flatten().count(), 4);
    }
}

proptest! {
    #![proptest_config(seeded(300))]

    #[test]
    fn the_patterns_inside_a_word_are_those_of_a_search_in_it(case in Case::arbitrary(true)) {
        let case = Case { mode: Mode::Overlapping, except: None, ..case };
        let (problem, mut expected) = (case.problem(), case.brute_force());
        let inner = InnerPatterns::of(&problem, &problem.text.symbols);
        let found = inner.whole.iter().chain(&inner.parts);
        let found = Vec::from_iter(found.map(|it| (it.start + 1, it.pattern.number())));
        let is_part = |pattern: usize| case.patterns[pattern - 1].chars().count() < problem.text.len();
        expected.sort_by_key(|&(start, pattern)| (is_part(pattern), pattern, start));
        expected.truncate(inner.whole.len() + 100);
        prop_assert_eq!(found, expected);
    }
}

/// Looking back from each mark for its letter would take 10¹⁰ steps here.
#[test]
fn a_letter_with_very_many_marks_is_no_trouble() {
    let marks = "\u{301}".repeat(100_000);
    let problem = Case::new(&format!("{marks}x{marks} {marks}"), &["x"]).problem();
    let in_word = (0..problem.text.len()).filter(|&at| problem.is_in_word(at));
    assert!(in_word.eq(100_000..200_001));
}
