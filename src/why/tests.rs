use proptest::prelude::*;

use super::likeness::Likenesses;
use super::near_miss::{Cause, NearMiss};
use super::{AnswerLine, MOST_OF_A_KIND, Word, near_search, of_word};
use crate::message::Lang;
use crate::problem::Mode;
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
    let referee = scan::referee(&problem, &mut Unwatched).unwrap();
    let answer = of_word(Word::Typed(word), (&problem, &referee), MOST_OF_A_KIND, &mut Unwatched);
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

    /// The peer is the edit distance, between strings in lower case with single spaces.
    #[test]
    fn near_misses_are_within_one_edit_and_none_is_missed_in_any_block(
        text in "[abAc \n]{0,24}c",
        word in "[ab]([abA]| [ab]){2,4}",
        block in 1..12usize,
    ) {
        let loose = |text: &str| {
            let mut chars: Vec<_> = text.replace('\n', " ").to_lowercase().chars().collect();
            chars.dedup_by(|next, last| [*next, *last] == [' '; 2]);
            String::from_iter(chars)
        };
        let distance = |span: std::ops::Range<usize>| strsim::levenshtein(&loose(&text[span]), &loose(&word));
        let case = Case::new(&text, &["c"]);
        let misses = near_misses(&case, &word, block);
        let spans = |misses: &[NearMiss]| Vec::from_iter(misses.iter().map(|it| it.span.clone()));
        prop_assert_eq!(spans(&misses), spans(&near_misses(&case, &word, near_search::BLOCK)));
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
    let text = "a gnat, a gmu\nGNU and gnu\ngnus";
    let case = Case { whole_words: true, ..Case::new(text, &["gnu"]) };
    let parts = [
        "Matches (1)",
        "2:9 GNU and gnu",
        "dropped by -w",
        "3:1 gnus  ← 's' stands beside it",
        "letter case (1). Add -i",
        "2:1 GNU and gnu  ← 'G' in place of 'g'",
        "1:11 a gnat, a gmu  ← 'm' in place of 'n'",
        "inside a longer word",
        "1:3",
    ];
    assert_in_order(&answer(&case, "gnu"), &parts);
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
    let case = Case::new(&("GNU ".repeat(500) + "gnv"), &["gnu"]);
    assert_in_order(&answer(&case, "gnu"), &["(500)", "490 more", "'v' in place of 'u'"]);
}

/// Comparing afresh at each start would take 10¹⁰ steps here.
#[test]
fn a_long_periodic_word_is_no_trouble() {
    let case = Case::new(&"a".repeat(200_000), &["a"]);
    let misses = |tail: &str| near_misses(&case, &("a".repeat(49_999) + tail), near_search::BLOCK);
    assert_eq!((misses("b").len(), misses("bb").len()), (4, 0));
}
