//! The lessons that are built in.

use clap::ValueEnum;
use include_dir::{Dir, include_dir};

use super::{Opened, read};
use crate::algorithms::Algorithm;
use crate::input::{Line, Options, Source};
use crate::message::visible::excerpt;
use crate::message::{Arg, Message, msg};

static FILES: Dir<'_> = include_dir!("$CARGO_MANIFEST_DIR/assets/lessons");

/// Each with its name and its text, in the order that the algorithms give.
fn lessons() -> impl Iterator<Item = (&'static str, &'static str)> {
    let names = Algorithm::value_variants().iter().flat_map(|algorithm| algorithm.0.lessons);
    names.filter_map(|&name| Some((name, FILES.get_file(format!("{name}.toml"))?.contents_utf8()?)))
}

fn open(text: &str, flags: &Options) -> Result<Opened, Message> {
    read(Line::first(&Source::Example, text), flags)
}

/// Each with its name.
pub fn examples() -> impl Iterator<Item = (&'static str, Opened)> {
    lessons().filter_map(|(name, text)| Some((name, open(text, &Options::default()).ok()?)))
}

pub fn example(name: &str, flags: &Options) -> Result<Opened, Message> {
    if let Some((_, text)) = lessons().find(|lesson| lesson.0 == name) {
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
