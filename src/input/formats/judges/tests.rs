use proptest::prelude::*;

use super::*;
use crate::algorithms::Method;
use crate::input::{self, Source};
use crate::message::names::Named;
use crate::support::watch::Unwatched;
use crate::testing::seeded;

/// `/` is a line end.
fn answer(format: &str, lines: &str, method: Method) -> Result<String, String> {
    let (format, mut printed) = (Format::named(format).unwrap(), Vec::new());
    let input = input::parse(&lines.replace('/', "\n"), format, &Options::default());
    for case in input.map_err(|error| error.to_string())?.all_cases() {
        format.judge().unwrap().answer.print(case, method, &mut Unwatched, &mut printed).unwrap();
    }
    Ok(String::from_utf8(printed).unwrap().replace('\n', "/"))
}

fn joined<T: ToString>(items: impl IntoIterator<Item = T>, separator: &str) -> String {
    Vec::from_iter(items.into_iter().map(|item| item.to_string())).join(separator)
}

proptest! {
    #![proptest_config(seeded(100))]

    #[test]
    fn every_answer_follows_its_definition(
        text in "[ab]{1,30}",
        patterns in prop::collection::vec("[ab]{1,4}", 1..7),
        algorithm in prop::sample::select(&["aho-corasick", "kmp"][..]),
    ) {
        let starts = |pattern: &String| Vec::from_iter((0..text.len()).filter(|&at| text[at..].starts_with(pattern)));
        let each = |line: fn(Vec<usize>) -> String| joined(patterns.iter().map(starts).map(line), "/") + "/";
        let (list, first) = (format!("{}/{}", patterns.len(), patterns.join("/")), &patterns[0]);
        let (text_list, list_text) = (format!("{text}/{list}/"), format!("{list}/{text}/"));
        let occurring = patterns.iter().filter(|it| text.contains(*it)).count();
        let border = |end| (0..end).rev().find(|&length| first[..end].ends_with(&first[..length])).unwrap();
        let from_one = String::from_iter(starts(first).iter().map(|start| format!("{}/", start + 1)));

        let mut states = vec![""];
        for prefix in patterns.iter().flat_map(|it| (1..=it.len()).map(|end| &it[..end])) {
            states.extend(Some(prefix).filter(|prefix| !states.contains(prefix)));
        }
        let number = |string: &str| states.iter().position(|&state| state == string);
        let links = states[1..].iter().map(|state| {
            let fail = (1..).find_map(|cut| number(&state[cut..])).unwrap();
            format!("{} {fail}", number(&state[..state.len() - 1]).unwrap())
        });
        let ends = joined(patterns.iter().flat_map(|it| number(it)), " ");

        for (format, file, expected) in [
            ("cses-2102", text_list.clone(), each(|it| if it.is_empty() { "NO" } else { "YES" }.into())),
            ("cses-2103", text_list.clone(), each(|it| it.len().to_string())),
            ("cses-2104", text_list.clone(), each(|it| it.first().map_or("-1".into(), |at| (at + 1).to_string()))),
            ("cses-1753", format!("{text}/{first}"), format!("{}/", starts(first).len())),
            ("luogu-3375", format!("{text}/{first}"), from_one + &joined((1..=first.len()).map(border), " ") + "/"),
            ("luogu-3808", list_text.clone(), format!("{occurring}/")),
            ("luogu-5357", list_text.clone(), each(|it| it.len().to_string())),
            ("hdu-2222", format!("2/{list_text}1/c/cc"), format!("{occurring}/1/")),
            ("kattis-multi", format!("{list_text}1/c/cc"), each(|it| joined(it, " ")) + "0 1/"),
            ("yosupo-ac", list.clone(), format!("{}/{}/{ends}/", states.len(), joined(links, "/"))),
        ] {
            prop_assert_eq!(answer(format, &file, Method::named(algorithm)), Ok(expected), "{}", format);
        }
    }
}

#[test]
fn spaces_are_symbols_only_where_the_judge_says_so() {
    let answer = |format, lines| answer(format, lines, Method::default()).unwrap();
    assert_eq!(answer("kattis-multi", "2/a / / a a /1/b///"), "1 3/0 2 4//");
    assert_eq!(answer("luogu-5357", " 2 //a / b/aab //"), "2/1/");
}

#[test]
fn a_damaged_file_is_refused_at_its_line() {
    for (format, lines, place, words) in [
        ("luogu-3808", "3/a/b/text", "line 5", "ends too soon"),
        ("luogu-3808", "1/a/b/text", "line 4", "should end before"),
        ("luogu-3808", "text/1/a", "line 1", "number of patterns"),
        ("luogu-3808", "0/text", "line 1", "number of patterns"),
        ("hdu-2222", "x/1/a/text", "line 1", "number of cases"),
        ("hdu-2222", "2/1/a/text", "line 5", "ends too soon"),
        ("kattis-multi", "2/a//text", "line 3", "pattern is empty"),
        ("cses-1753", "text", "line 2", "missing"),
    ] {
        let error = answer(format, lines, Method::default()).unwrap_err();
        assert!(error.contains(place) && error.contains(words), "{lines}: {error}");
    }
}

#[test]
fn without_a_format_the_judges_that_fit_are_named() {
    for (lines, fitting) in [
        ("3/he/she/his/ushers", &["luogu-3808", "luogu-5357", "kattis-multi"][..]),
        ("1/he/ushers", &["luogu-3808", "luogu-5357", "kattis-multi"]),
        ("1/2/he/she/ushers", &["hdu-2222"]),
        ("2/2/he/she/ushers/1/a/abba", &["hdu-2222"]),
        ("2/he/s h/us hers", &["kattis-multi"]),
        ("1/he/ushers/1/ab/abba", &["kattis-multi"]),
        ("3/he/she/his", &["yosupo-ac"]),
    ] {
        let text = lines.replace('/', "\n");
        let read =
            input::formats::read(Line::first(&Source::Pipe, &text), None, &Options::default());
        let error = read.unwrap_err().to_string();
        let named = JUDGES.iter().map(|judge| judge.name).filter(|name| error.contains(name));
        assert_eq!(Vec::from_iter(named), fitting, "{lines}: {error}");
    }
}
