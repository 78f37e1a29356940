//! The lessons that are built in.

use include_dir::{Dir, include_dir};

use super::{Opened, read};
use crate::algorithms::{Algorithm, Chapter};
use crate::input::{Line, Options, Source};
use crate::message::names::Named;
use crate::message::visible::excerpt;
use crate::message::{Arg, Message, msg};

static FILES: Dir<'_> = include_dir!("$CARGO_MANIFEST_DIR/assets/lessons");

/// Each with its chapter and its name, in the order of a course.
fn course() -> Vec<(Chapter, &'static str)> {
    let algorithms = Algorithm::all().iter();
    let mut lessons: Vec<_> =
        algorithms.flat_map(|algorithm| algorithm.0.lessons).copied().collect();
    lessons.sort_by_key(|&(chapter, _)| chapter);
    lessons
}

fn text_of(name: &str) -> Option<&'static str> {
    FILES.get_file(format!("{name}.toml"))?.contents_utf8()
}

pub fn chapter_of(name: &str) -> Option<Chapter> {
    course().into_iter().find(|lesson| lesson.1 == name).map(|(chapter, _)| chapter)
}

fn open(text: &str, flags: &Options) -> Result<Opened, Message> {
    read(Line::first(&Source::Example, text), flags)
}

/// Each with its name.
pub fn examples() -> impl Iterator<Item = (&'static str, Opened)> {
    course()
        .into_iter()
        .filter_map(|(_, name)| Some((name, open(text_of(name)?, &Options::default()).ok()?)))
}

pub fn example(name: &str, flags: &Options) -> Result<Opened, Message> {
    if let Some(text) = text_of(name) {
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
