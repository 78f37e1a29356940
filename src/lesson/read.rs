//! From the text of a lesson file to its input and its script.

use toml::de::DeTable;

use super::fields::{File, Section, Value};
use super::{Anchor, LessonQuestion, Note, Opened, Part, Prose, Rules, Script, VERSION};
use crate::algorithms::Method;
use crate::figure::Breakpoint;
use crate::input::{Input, Line, Options, RawOrigin, RawProblem, TextFormat};
use crate::message::{Message, msg, visible};
use crate::problem::{PatternId, Problem};
use crate::story::Phase;
use crate::told::ToldLog;

const TOP_KEYS: &[&str] = &[
    "version",
    "title",
    "summary",
    "cost",
    "task",
    "input",
    "options",
    "start",
    "breakpoints",
    "notes",
    "questions",
];
const INPUT_KEYS: &[&str] = &[
    "text",
    "patterns",
    "joker",
    "except",
    "alphabet",
    "ignore_case",
    "whole_words",
    "fasta",
    "format",
];
const OPTION_KEYS: &[&str] = &[
    "algo", "mode", "links", "counting", "base", "modulus", "values", "fault", "beside", "against",
    "view", "hide",
];
const PLACE_KEYS: &[&str] = &["phase", "pattern", "pos", "step"];
/// No run is longer, and whether one is as long is known only when it is planned.
const FAR: usize = u32::MAX as usize;

/// `flags` win over what the lesson says.
pub fn read(whole: Line<'_>, flags: &Options) -> Result<Opened, Message> {
    let file = File::new(whole);
    let root = DeTable::parse(whole.text).map_err(|error| syntax_error(&file, &error))?;
    let top = Section { file: &file, table: root.get_ref(), offset: 0 };
    // Keys unknown here may be right in a later version, so that is looked at first.
    if let Some(version) = top.optional("version", Value::number)?.filter(|&v| v > VERSION) {
        return Err(msg!(
            "lesson-newer",
            source = whole.source.name(),
            version = version.to_string()
        ));
    }
    top.only(TOP_KEYS)?.required("version", "version = 1")?.within(1, VERSION as usize)?;

    let none = DeTable::new();
    let options =
        top.optional("options", Value::section)?.unwrap_or(Section { table: &none, ..top });
    let options = options.only(OPTION_KEYS)?;
    let (mut input, rules) = input(top.required("input", "[input]")?.section()?, options, flags)?;
    let against = options.optional("against", Value::string)?.map(|text| {
        let (log, warnings) = ToldLog::read(&text);
        input.warnings.extend(warnings);
        log
    });
    let problem = &input.problem;
    let start = |value: Value<'_>| anchor(value.section()?.only(PLACE_KEYS)?, problem);
    let script = Script {
        title: top.optional("title", prose)?.unwrap_or_default(),
        summary: top.optional("summary", prose)?.unwrap_or_default(),
        cost: top.optional("cost", prose)?.unwrap_or_default(),
        task: top.optional("task", prose)?.unwrap_or_default(),
        built_in: None,
        beside: options.optional("beside", Value::choice)?,
        against,
        hidden: options.optional("hide", parts)?.unwrap_or_default(),
        questions: each(top, "questions", |section| question(section, problem))?,
        method: method(options)?,
        rules: Some(rules),
        fault: options.optional("fault", Value::choice)?,
        view: options.optional("view", Value::choice)?.unwrap_or_default(),
        start: top.optional("start", start)?,
        breakpoints: each(top, "breakpoints", |section| breakpoint(section, problem))?,
        notes: each(top, "notes", |section| note(section, problem))?,
    };
    Ok(Opened { input, script })
}

/// A word processor leaves characters that look right and are not, so those are named.
fn syntax_error(file: &File<'_>, error: &toml::de::Error) -> Message {
    let offset = error.span().map_or(0, |span| span.start);
    let line = file.whole.text.lines().nth(file.line_at(offset) - 1).unwrap_or_default();
    let bare = line.split(['"', '\'', '#']).next().unwrap_or_default();
    match bare.chars().find(|&c| "“”«»„‘’".contains(c) || (c.is_whitespace() && !c.is_ascii()))
    {
        Some(c) => msg!(
            "lesson-typography",
            place = file.place_at(offset),
            character = visible::symbol(&c.to_string()).into_owned()
        ),
        None => msg!("lesson-syntax", place = file.place_at(offset)),
    }
}

fn each<'a, T>(
    top: Section<'a>,
    key: &'a str,
    read: impl Fn(Section<'a>) -> Result<T, Message>,
) -> Result<Vec<T>, Message> {
    let all = |list: Value<'a>| {
        list.list("lesson-not-tables")?.map(|item| read(item.section()?)).collect()
    };
    Ok(top.optional(key, all)?.unwrap_or_default())
}

/// The input as the flags make it, and the rules that the file itself has.
fn input(
    section: Section<'_>,
    options: Section<'_>,
    flags: &Options,
) -> Result<(Input, Rules), Message> {
    let section = section.only(INPUT_KEYS)?;
    let text = section.required("text", "text = \"ushers\"")?;
    let list = section.required("patterns", "patterns = [\"he\", \"she\"]")?;
    let patterns: Vec<_> = list.list("lesson-not-strings")?.collect();
    if patterns.is_empty() {
        return Err(list.complaint("lesson-not-strings"));
    }
    let is_fasta = section.optional("fasta", Value::flag)? == Some(true);
    let own = Options {
        joker: section.optional("joker", Value::string)?,
        except: section.optional("except", Value::string)?,
        ignore_case: section.optional("ignore_case", Value::flag)? == Some(true),
        whole_words: section.optional("whole_words", Value::flag)? == Some(true),
        alphabet: section.optional("alphabet", Value::choice)?,
        mode: options.optional("mode", Value::choice)?,
    };
    let raw_problem = RawProblem {
        text: text.string()?,
        text_format: Some(if is_fasta { TextFormat::Fasta } else { TextFormat::Plain }),
        patterns: patterns.iter().map(|pattern| pattern.string()).collect::<Result<_, _>>()?,
        options: Options {
            joker: flags.joker.clone().or(own.joker.clone()),
            except: flags.except.clone().or(own.except.clone()),
            ignore_case: flags.ignore_case || own.ignore_case,
            whole_words: flags.whole_words || own.whole_words,
            alphabet: flags.alphabet.or(own.alphabet),
            mode: flags.mode.or(own.mode),
        },
    };
    let source = section.file.whole.source;
    let lines: Vec<_> = patterns.iter().map(|pattern| pattern.line()).collect();
    let origin = RawOrigin { text: (source, text.line()), patterns: (source, &lines) };
    let rules_of = |options| {
        let bare = RawProblem { options, ..RawProblem::default() }.compile(&origin);
        bare.map(|bare| Rules::of(&bare.problem))
    };
    // A mistake in the options would otherwise be told as one in the flags, with no line.
    let in_force = rules_of(raw_problem.options.clone())
        .map_err(|error| msg!("lesson-at", place = section.place(), error = error))?;
    let format = section.optional("format", Value::choice)?;
    // A file whose options make sense only with the flags was written for those.
    Ok((Input { format, ..raw_problem.compile(&origin)? }, rules_of(own).unwrap_or(in_force)))
}

fn method(options: Section<'_>) -> Result<Method, Message> {
    let (base, modulus) =
        (options.optional("base", Value::number)?, options.optional("modulus", Value::number)?);
    let values = options.optional("values", Value::choice)?;
    let hashing = Method::default().hashing.valuing(values).with(base, modulus);
    Ok(Method {
        algorithm: options.optional("algo", Value::choice)?.unwrap_or_default(),
        links: options.optional("links", Value::choice)?.unwrap_or_default(),
        counts: options.optional("counting", Value::flag)?.unwrap_or_default(),
        hashing: hashing
            .map_err(|error| msg!("lesson-at", place = options.place(), error = error))?,
    })
}

/// One string for both languages, or `en` and `ru`.
fn prose(value: Value<'_>) -> Result<Prose, Message> {
    if value.is_section() {
        return translations(value.section()?.only(&["en", "ru"])?);
    }
    Ok(Prose { en: value.string()?, ru: String::new() })
}

fn translations(section: Section<'_>) -> Result<Prose, Message> {
    let text = |key| section.optional(key, Value::string).map(Option::unwrap_or_default);
    Ok(Prose { en: text("en")?, ru: text("ru")? })
}

fn pattern(value: Value<'_>, problem: &Problem) -> Result<PatternId, Message> {
    Ok(PatternId::new(value.within(1, problem.patterns.len())? - 1))
}

fn phase(value: Value<'_>) -> Result<Phase, Message> {
    let mut names = Vec::new();
    for phases in Method::default().all().map(|method| method.declaration().phases) {
        let new = phases[..phases.len() - 1].iter().filter(|phase| !names.contains(&phase.0));
        names.extend(new.map(|phase| phase.0).collect::<Vec<_>>());
    }
    names.extend([Phase::SEARCH.0, Phase::SUMS.0]);
    Ok(Phase(names[value.one_of(&names)?]))
}

fn anchor(section: Section<'_>, problem: &Problem) -> Result<Anchor, Message> {
    let phase = section.optional("phase", phase)?.unwrap_or(Phase::SEARCH);
    let last = if phase == Phase::SEARCH { problem.text.len() } else { FAR };
    Ok(Anchor {
        phase,
        pattern: section.optional("pattern", |n| pattern(n, problem))?.unwrap_or(PatternId::new(0)),
        pos: section.optional("pos", |pos| pos.within(0, last))?.unwrap_or(0),
        step: section.optional("step", |step| step.within(1, FAR))?,
    })
}

fn note(section: Section<'_>, problem: &Problem) -> Result<Note, Message> {
    let text = translations(section.only(&[PLACE_KEYS, &["en", "ru", "tip"]].concat())?)?;
    if text.is_empty() {
        return Err(msg!("lesson-empty-note", place = section.place()));
    }
    let tip = section.optional("tip", prose)?.unwrap_or_default();
    Ok(Note { at: anchor(section, problem)?, prose: text, tip })
}

fn parts(value: Value<'_>) -> Result<Vec<Part>, Message> {
    value.list("lesson-not-strings")?.map(Value::choice).collect()
}

fn question(section: Section<'_>, problem: &Problem) -> Result<LessonQuestion, Message> {
    let section = section.only(&[PLACE_KEYS, &["en", "ru", "answer", "why"]].concat())?;
    let wording = translations(section)?;
    if wording.is_empty() {
        return Err(msg!("lesson-empty-note", place = section.place()));
    }
    let answer = section.required("answer", "answer = 3")?;
    Ok(LessonQuestion {
        at: anchor(section, problem)?,
        wording,
        answer: answer.string().or_else(|_| answer.number().map(|it| it.to_string()))?,
        why: section.optional("why", prose)?.unwrap_or_default(),
    })
}

fn breakpoint(section: Section<'_>, problem: &Problem) -> Result<Breakpoint, Message> {
    let section = section.only(&["state", "pos", "match", "link", "cell", "pattern"])?;
    let position = |value: Value<'_>| value.within(1, problem.text.len());
    let link = |value: Value<'_>| value.one_of(&["fail", "output"]);
    let owner = section.optional("pattern", |value| pattern(value, problem))?;
    let cell = |cell| Breakpoint::Cell(owner.unwrap_or(PatternId::new(0)), cell);
    let kinds = [
        section.optional("state", |state| state.within(0, FAR))?.map(Breakpoint::State),
        section.optional("pos", position)?.map(Breakpoint::Position),
        section.optional("match", |value| pattern(value, problem))?.map(Breakpoint::Match),
        section.optional("link", link)?.map(|i| [Breakpoint::FailLink, Breakpoint::OutputLink][i]),
        section.optional("cell", position)?.map(cell),
    ];
    match kinds.into_iter().flatten().collect::<Vec<_>>()[..] {
        [only] => Ok(only),
        _ => Err(msg!("lesson-breakpoint", place = section.place())),
    }
}
