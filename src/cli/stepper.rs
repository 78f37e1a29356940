//! `trieline` with no command: the stepper.

use std::io::{self, IsTerminal};
use std::path::PathBuf;

use anyhow::Result;

use super::command::Cli;
use super::output::{has_colour, warn};
use super::progress::Progress;
use crate::input::Needs;
use crate::message::names::Named;
use crate::message::{Lang, Message, msg};
use crate::platform::environment::{Environment, Repertoire};
use crate::platform::files;
use crate::stepper::Stepper;
use crate::tui::{self, App, Glyphs, Look};

pub fn run(cli: &Cli, lang: Lang) -> Result<()> {
    // A lesson is opened to be edited, and the stepper asks before a save loses any of it.
    let lesson = cli.input.lesson_path();
    files::protect(cli.input.files().filter(|file| Some(file) != lesson.as_ref()));
    let (opened, method) = cli.input.open(Needs::Nothing)?;
    warn(&opened.input.warnings, lang);
    let glyphs = glyphs(cli.ascii)?;
    let stepper = Stepper::open(opened, method, cli.input.at, &mut Progress::new(lang))?;
    show(stepper, lesson, glyphs, lang)
}

/// What this terminal can draw. It is an error if the stepper cannot run here at all.
pub fn glyphs(wants_ascii: bool) -> Result<Glyphs, Message> {
    if !io::stdout().is_terminal() {
        return Err(msg!("no-terminal"));
    }
    let environment = Environment::of_process();
    if let Some(name) = environment.dumb_terminal() {
        return Err(msg!("dumb-terminal", name = name));
    }
    Ok(Glyphs::within(if wants_ascii { Repertoire::Ascii } else { repertoire(&environment)? }))
}

/// `lesson` is the file that `s` offers to save to.
pub fn show(stepper: Stepper, lesson: Option<PathBuf>, glyphs: Glyphs, lang: Lang) -> Result<()> {
    let look = Look { lang, has_colour: has_colour(), glyphs };
    let app = App::new(stepper, look, lesson, &mut Progress::new(lang))?;
    tui::run(app).map_err(|error| msg!("terminal-failed", cause = error.to_string()).into())
}

/// A terminal's font cannot be seen from here, so the user may overrule the guess.
fn repertoire(environment: &Environment) -> Result<Repertoire, Message> {
    const VARIABLE: &str = "TRIELINE_GLYPHS";
    let Some(value) = environment.variable(VARIABLE) else { return Ok(environment.repertoire()) };
    Repertoire::named(&value.trim().to_lowercase())
        .ok_or_else(|| msg!("bad-glyphs", variable = VARIABLE, value = value))
}
