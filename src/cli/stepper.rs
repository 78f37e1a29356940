//! `trieline` with no command: the stepper.

use std::io::{self, IsTerminal};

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
    if !io::stdout().is_terminal() {
        return Err(msg!("no-terminal").into());
    }
    let environment = Environment::of_process();
    if let Some(name) = environment.dumb_terminal() {
        return Err(msg!("dumb-terminal", name = name).into());
    }
    let glyphs =
        Glyphs::within(if cli.ascii { Repertoire::Ascii } else { repertoire(&environment)? });
    let stepper = Stepper::open(opened, method, cli.input.at, &mut Progress::new(lang))?;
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
