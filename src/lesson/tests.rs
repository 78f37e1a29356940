use super::*;
use crate::input::{Line, Options, Source, TextFormat};
use crate::problem::Mode;
use crate::story::Phase;

const VERSION_1: &str = include_str!("../../tests/data/lesson-v1.toml");

fn parsed(text: &str) -> Result<Opened, Message> {
    read(Line::first(&Source::File("l.toml".into()), text), &Options::default())
}

fn lesson_of(Opened { input, script }: Opened) -> Lesson {
    Lesson { raw_problem: RawProblem::of(&input.problem), format: input.format, script }
}

#[test]
fn a_version_1_file_opens_whole() {
    let Lesson { raw_problem, format, script } = lesson_of(parsed(VERSION_1).unwrap());
    assert_eq!(
        (raw_problem.text.as_str(), raw_problem.is_fasta()),
        (">first\nACGTacgt\n>second\nAAGT", true)
    );
    assert_eq!((raw_problem.patterns.len(), format.map(|it| it.name)), (2, Some("set")));
    let options = raw_problem.options;
    assert_eq!((options.joker.as_deref(), options.except.as_deref()), (Some("?"), Some("A")));
    assert_eq!((options.ignore_case, options.mode), (true, Some(Mode::LeftmostLongest)));
    assert_eq!(
        (script.title.get(Lang::Ru), script.summary.get(Lang::Ru)),
        ("Every key", "По-русски")
    );
    assert_eq!((script.method.hashing.base(), script.method.hashing.modulus()), (2, u64::MAX));
    assert!(
        script.view == super::AutomatonView::Graph && script.fault == Some(Fault::NoOutputLinks)
    );
    let first = PatternId::new(0);
    assert_eq!(
        script.start,
        Some(Anchor { phase: Phase("links"), pattern: first, pos: 2, step: Some(1) })
    );
    use Breakpoint::*;
    assert_eq!(
        script.breakpoints,
        [State(2), Position(5), Match(PatternId::new(1)), FailLink, OutputLink, Cell(first, 1)]
    );
    let notes: Vec<_> =
        script.notes.iter().map(|note| (note.at.pos, note.prose.get(Lang::Ru))).collect();
    assert_eq!(notes, [(0, "Only in English"), (3, "На обоих")]);
}

#[test]
fn what_is_written_reads_back_the_same() {
    let awkward = "version = 1\ntitle = \"\\\"'''\\u001b\"\n[input]\ntext = \"\\n a\\\\\\t\\\"\\\"\\\"\\n\"\npatterns = [\"\\n\", \"'\"]";
    let all = [VERSION_1, awkward].map(|text| parsed(text).unwrap()).into_iter().chain(
        examples().map(|(_, it)| Opened { script: Script { built_in: None, ..it.script }, ..it }),
    );
    for lesson in all.map(lesson_of) {
        assert_eq!(lesson_of(parsed(&lesson.to_toml()).unwrap()), lesson);
    }
}

#[test]
fn every_file_in_assets_is_built_in_and_speaks_both_languages() {
    let folder = std::path::Path::new(env!("CARGO_MANIFEST_DIR")).join("assets/lessons");
    assert_eq!(examples().count(), folder.read_dir().unwrap().count());
    for (name, Opened { script, .. }) in examples() {
        let is_first_screen = name == "welcome";
        let asked = script.questions.iter().flat_map(|question| [&question.wording, &question.why]);
        let ending = [&script.cost, &script.task].into_iter().filter(|_| !is_first_screen);
        let notes = script.notes.iter().map(|note| &note.prose);
        let mut all = notes.chain([&script.title, &script.summary]).chain(asked).chain(ending);
        assert!(all.all(|prose| !prose.en.is_empty() && !prose.ru.is_empty()), "{name}");
        if !is_first_screen {
            assert!(script.notes.len() >= 3 && (1..=2).contains(&script.questions.len()), "{name}");
            assert!(script.cost.en.contains("O(") && script.cost.ru.contains("O("), "{name}");
        }
    }
}

/// The keys of the slides are those that their page of the manual lists.
#[test]
fn only_a_tip_names_a_key_that_slides_lack() {
    let manual = include_str!("../../docs/take-home.md");
    let press = regex::Regex::new(r"(?i)(?:press|нажмите|нажимайте|нажав|клавиша) (\S)[ .,:]");
    let (press, mut named) = (press.unwrap(), 0);
    for (name, Opened { script, .. }) in examples() {
        let texts = script.notes.iter().flat_map(|note| [&note.prose.en, &note.prose.ru]);
        for key in texts.flat_map(|text| press.captures_iter(text)) {
            assert!(manual.contains(&format!("`{}`", &key[1])), "{name}: {}", &key[0]);
            named += 1;
        }
    }
    assert!(named > 0);
}

#[test]
fn a_mistake_is_told_with_its_line_and_its_mend() {
    let good = "version = 1\n[input]\ntext = \"abc\"\npatterns = [\"a\"]\n";
    let cases = [
        (
            good.replace("patterns", "paterns"),
            "line 4: there is no key \"paterns\" here. Did you mean \"patterns\"?",
        ),
        (good.replace("version = 1", "version = 2\nnovelty = 1"), "made by a newer trieline"),
        (good.replace("version = 1", ""), "\"version\" is missing"),
        (good.replace("\"abc\"", "abc"), "line 3: this is not valid TOML"),
        (good.replace("\"abc\"", "«abc»"), "line 3: TOML does not allow «"),
        (good.replace("text =", "text\u{a0}="), "line 3: TOML does not allow <00A0>"),
        (good.replace("\"abc\"", "12"), "line 3: \"text\" takes text"),
        (good.replace("[\"a\"]", "[\n\"a\",\n\"\"]"), "line 6: the pattern is empty"),
        (good.replace("[\"a\"]", "[]"), "line 4: \"patterns\" is a list of at least one"),
        (format!("{good}joker = \"??\""), "line 2: --joker takes exactly one symbol"),
        (
            format!("{good}[options]\nmode = \"first\""),
            "line 6: \"mode\" cannot be \"first\". Choose from: overlapping,",
        ),
        (format!("{good}[options]\nmodulus = 1"), "The modulus must be at least 2"),
        (format!("{good}[[notes]]\npos = 4\nen = \"x\""), "line 6: \"pos\" must be from 0 to 3"),
        (format!("{good}[notes]\nen = \"x\""), "Start each with [[notes]]"),
        (format!("{good}[[notes]]\npos = 1"), "line 5: this note has no text"),
        (
            format!("{good}[[breakpoints]]\npos = 1\nstate = 1"),
            "line 5: a breakpoint needs exactly one",
        ),
    ];
    assert!(parsed(good).is_ok());
    for (text, expected) in cases {
        let error = parsed(&text).unwrap_err();
        assert!(error.to_string().contains(expected), "{error}");
        assert_ne!(error.text(Lang::Ru), error.to_string());
    }
}

#[test]
fn a_warning_names_the_line_of_the_file_however_the_text_is_quoted() {
    for (text, line) in
        [("\"c\u{430}t\"", 4), ("\"\"\"\ndog\nc\u{430}t\"\"\"", 6), ("'''dog\nc\u{430}t'''", 5)]
    {
        let file = format!("version = 1\n[input]\npatterns = [\"cat\"]\ntext = {text}\n");
        let warning = parsed(&file).unwrap().input.warnings[0].text(Lang::En);
        assert!(warning.contains(&format!("line {line}:")), "{warning}");
    }
}

#[test]
fn a_saved_text_keeps_the_symbols_that_a_file_would_lose() {
    let reads = "@a\n>ACG\n+\nIIII\n@b\n;T01\n+\nIIII\n@c\n0123\n+\nIIII\n";
    let cases = [
        (reads, TextFormat::Fastq, ">ACG;T010123"),
        ("a\rb\r\r\nc", TextFormat::Plain, "a\rb\r\nc"),
    ];
    for (text, format, symbols) in cases {
        let (text, patterns) = (Some(text.to_owned()), vec!["A".to_owned()]);
        let request = Request { text, patterns, text_format: Some(format), ..Request::default() };
        let saved = lesson_of(open(&request, Needs::PatternsAndText).unwrap());
        let opened = parsed(&saved.to_toml()).unwrap();
        let problem = &opened.input.problem;
        assert_eq!(
            String::from_iter((0..problem.text.len()).map(|at| problem.written(at))),
            symbols
        );
        assert_eq!(RawProblem::of(problem), saved.raw_problem);
    }
}
