//! `trieline` with no command: the stepper.

use std::io::{self, IsTerminal};
use std::path::PathBuf;

use anyhow::Result;
use clap::ValueEnum;

use super::args::InputArgs;
use super::command::Cli;
use super::output::{has_colour, warn};
use super::progress::Progress;
use crate::input::Needs;
use crate::message::{Lang, Message, msg};
use crate::platform::environment::{Environment, Repertoire};
use crate::platform::files;
use crate::tui::{self, App, Glyphs, Look, Study};

pub fn run(cli: &Cli, lang: Lang) -> Result<()> {
    // A lesson is opened to be edited, and the stepper asks before a save loses any of it.
    let lesson = cli.input.lesson_path();
    files::protect(cli.input.files()?.filter(|file| Some(file) != lesson.as_ref()));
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
    let app = App::new(study, look, lesson);
    tui::run(app).map_err(|error| msg!("terminal-failed", cause = error.to_string()).into())
}

impl InputArgs {
    /// The files that the arguments name: the text or the lesson, and the lists of patterns.
    pub fn files(&self) -> Result<impl Iterator<Item = PathBuf>, Message> {
        let request = self.request()?;
        Ok(request.file.into_iter().chain(request.pattern_files))
    }
}

/// A terminal's font cannot be seen from here, so the user may overrule the guess.
fn repertoire(environment: &Environment) -> Result<Repertoire, Message> {
    const VARIABLE: &str = "TRIELINE_GLYPHS";
    let Some(value) = environment.variable(VARIABLE) else { return Ok(environment.repertoire()) };
    Repertoire::from_str(value.trim(), true)
        .map_err(|_| msg!("bad-glyphs", variable = VARIABLE, value = value))
}
