//! `trieline` with no command: the stepper.

use std::io::{self, IsTerminal};

use anyhow::Result;
use clap::ValueEnum;

use super::command::Cli;
use super::output::{has_colour, warn};
use super::progress::Progress;
use crate::input::Needs;
use crate::message::{Lang, Message, msg};
use crate::platform::environment::{Environment, Repertoire};
use crate::tui::{self, App, Glyphs, Look, Study};

pub fn run(cli: &Cli, lang: Lang) -> Result<()> {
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
    let study = Study::open(opened, method, cli.input.at, &mut Progress::new(lang))?;
    let look = Look { lang, has_colour: has_colour(), glyphs };
    let app = App::new(study, look, cli.input.lesson_path());
    tui::run(app).map_err(|error| msg!("terminal-failed", cause = error.to_string()).into())
}

/// A terminal's font cannot be seen from here, so the user may overrule the guess.
fn repertoire(environment: &Environment) -> Result<Repertoire, Message> {
    const VARIABLE: &str = "TRIELINE_GLYPHS";
    let Some(value) = environment.variable(VARIABLE) else { return Ok(environment.repertoire()) };
    Repertoire::from_str(value.trim(), true)
        .map_err(|_| msg!("bad-glyphs", variable = VARIABLE, value = value))
}
