//! The lessons that are built in, and the courses that they make.

use include_dir::{Dir, include_dir};

use super::{Opened, Prose, read};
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

/// Where a lesson stands in its chapter.
#[derive(Clone, Copy, Debug)]
pub struct CoursePlace {
    pub chapter: Chapter,
    /// From 1.
    pub number: usize,
    pub lessons: usize,
}

pub fn place_of(name: &str) -> Option<CoursePlace> {
    let mut lessons = course();
    let chapter = lessons.iter().find(|lesson| lesson.1 == name)?.0;
    lessons.retain(|lesson| lesson.0 == chapter);
    let number = 1 + lessons.iter().position(|lesson| lesson.1 == name)?;
    Some(CoursePlace { chapter, number, lessons: lessons.len() })
}

/// The lesson that follows, which may begin the next chapter.
pub fn after(name: &str) -> Option<&'static str> {
    course().into_iter().map(|(_, name)| name).skip_while(|&other| other != name).nth(1)
}

pub fn title_of(name: &str) -> Option<Prose> {
    Some(example(name, &Options::default()).ok()?.script.title)
}

/// What opens when no input is given.
pub fn first(flags: &Options) -> Result<Opened, Message> {
    example(course()[0].1, flags)
}

fn open(name: &'static str, flags: &Options) -> Result<Opened, Message> {
    let mut opened = read(Line::first(&Source::Example, text_of(name).unwrap_or_default()), flags)?;
    opened.script.built_in = Some(name);
    Ok(opened)
}

/// Each with its name.
pub fn examples() -> impl Iterator<Item = (&'static str, Opened)> {
    course().into_iter().filter_map(|(_, name)| Some((name, open(name, &Options::default()).ok()?)))
}

pub fn example(name: &str, flags: &Options) -> Result<Opened, Message> {
    if let Some((_, name)) = course().into_iter().find(|lesson| lesson.1 == name) {
        return open(name, flags);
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
