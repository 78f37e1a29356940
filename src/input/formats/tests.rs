use super::*;
use crate::input::Source;
use crate::message::names::Named;
use crate::support::watch::Unwatched;

/// Every file of up to five such lines, so that no shape is left out.
#[test]
fn any_shape_of_file_is_read_or_refused_with_its_line() {
    const LINES: [&str; 6] = ["", " ", "1", "a?", "?", "1 2"];
    let formats = Format::all().iter().copied().map(Some).chain([None]);
    for count in 0..=5 {
        for code in 0..LINES.len().pow(count) {
            let line = |place| LINES[code / LINES.len().pow(place) % LINES.len()];
            let text = (0..count).map(line).collect::<Vec<_>>().join("\n");
            for format in formats.clone() {
                match read(Line::first(&Source::Pipe, &text), format, &Options::default()) {
                    Ok(input) => assert!(input.problem.longest_pattern() > 0, "{text:?}"),
                    Err(error) => {
                        assert!(error.to_string().contains(", line "), "{text:?}: {error}")
                    }
                }
            }
        }
    }
}

/// The detected format with the warnings, or the error.
fn detected(lines: &str) -> Result<(&'static str, String), String> {
    let text = lines.replace('/', "\n");
    let input = read(Line::first(&Source::Pipe, &text), None, &Options::default());
    let input = input.map_err(|error| error.to_string())?;
    Ok((input.format.unwrap().name, input.warnings.iter().map(Message::to_string).collect()))
}

#[test]
fn a_doubtful_format_is_kept_and_the_likelier_one_is_named() {
    for (lines, format, flags) in [
        ("lohel/hello", "kmp", "--format shift"),
        ("ток/кто", "kmp", "--format shift"),
        ("10 2 3/3 10 2", "tokens", "--format shift --alphabet numbers"),
        ("? dog/cat dog", "kmp", "--format tokens"),
        ("7/17 7", "kmp", "--format tokens"),
        ("7 8/9//7 8 9", "tokens", "--format token-set"),
        ("cat dog//a cat dog", "kmp", "--format token-set"),
        ("5/1//1 5", "set", "--format token-set"),
        ("abracadabra/bra", "kmp", "--format text-first"),
        ("aba/ababa/1", "joker", "--format kmp"),
    ] {
        let (name, warnings) = detected(lines).unwrap();
        assert!(name == format && warnings.contains(flags), "{lines}: {name}, {warnings}");
    }
}

#[test]
fn an_ordinary_file_raises_no_doubt() {
    for lines in [
        "abc/abc",
        "abc/acb",
        "ab//abab//",
        "who?/who? me",
        "1 2/1 2 3/1 2//",
        "1 ?/1 2//1 3",
        "1 12/11 2",
        "A/A?/?",
        "to be or not//2/to be/or",
    ] {
        assert_eq!(detected(lines).unwrap().1, "", "{lines}");
    }
}

#[test]
fn a_refusal_names_the_format_that_would_do() {
    for (lines, flags) in [
        ("cat ?/a cat sat/on a mat", "--format tokens"),
        ("1/1 2 1/2 1/1 1", "--format tokens"),
        ("cat dog/bird//a cat and a bird", "--format token-set"),
        ("1/2//1 2/2 1/1", "--format token-set"),
        ("1 2/3 ?//1 2 3 4", "--format token-set"),
        ("10/20/30", " -f "),
        ("ACGT/A??/??", "joker must be one symbol"),
        ("Test/ACGT/A?/?", "title"),
    ] {
        let error = detected(lines).unwrap_err();
        assert!(error.contains(flags), "{lines}: {error}");
    }
}

#[test]
fn a_list_is_sent_to_its_flag() {
    for lines in
        ["he/she/his", "he/she/his/I", "2/a/b", "3/a/b/c", "3/10/20/30", "New York/Rome/Oslo"]
    {
        let error = detected(lines).unwrap_err();
        let is_misleading = error.contains("title") || error.contains("joker");
        assert!(error.contains(" -f ") && !is_misleading, "{lines}: {error}");
    }
}

#[test]
fn text_first_prints_a_start_from_0_a_line() {
    for (text, answer) in [("ababa\naba\n", "0\n2\n"), ("ab\nc\n", ""), ("\nab\n", "")] {
        let (file, format) = (Line::first(&Source::Pipe, text), Some(text_first::FORMAT));
        let problem = read(file, format, &Options::default()).unwrap().problem;
        let mut printed = Vec::new();
        let mut writer = AnswerWriter::new(format, &mut printed);
        let push = |found| Ok(writer.push(&problem, found)?);
        crate::scan::matches(&problem, Default::default(), &mut Unwatched, push).unwrap();
        writer.finish().unwrap();
        assert_eq!(printed, answer.as_bytes());
    }
}
