//! The lessons that are built in.

use super::{Opened, read};
use crate::input::{Line, Options, Source};
use crate::message::visible::excerpt;
use crate::message::{Arg, Message, msg};

macro_rules! lessons {
    ($($name:literal),* $(,)?) => {
        [$(($name, include_str!(concat!("../../assets/lessons/", $name, ".toml")))),*]
    };
}

/// In the order of a course.
const LESSONS: &[(&str, &str)] = &lessons![
    "classic",
    "long-fall",
    "output-link",
    "duplicates",
    "lazy-links",
    "joker",
    "equal-pieces",
    "off-the-edge",
    "non-overlapping",
    "numbers",
    "dna",
    "naive-worst",
    "collision",
    "z-block",
    "kmp-borders",
    "automaton",
];

fn open(text: &str, flags: &Options) -> Result<Opened, Message> {
    read(Line::first(&Source::Example, text), flags)
}

/// Each with its name.
pub fn examples() -> impl Iterator<Item = (&'static str, Opened)> {
    LESSONS.iter().filter_map(|&(name, text)| Some((name, open(text, &Options::default()).ok()?)))
}

pub fn example(name: &str, flags: &Options) -> Result<Opened, Message> {
    if let Some((_, text)) = LESSONS.iter().find(|lesson| lesson.0 == name) {
        return open(text, flags);
    }
    let listed = |above, (name, Opened { script, .. })| {
        let (en, ru) = (script.summary.en, script.summary.ru);
        msg!(
            "example-listed",
            above = above,
            name = format!("  {name:16}"),
            summary = Arg::Either(en, ru)
        )
    };
    Err(examples().fold(msg!("example-unknown", name = excerpt(name)), listed))
}
