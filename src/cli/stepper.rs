//! `trieline` with no command: the stepper.

use std::io::{self, IsTerminal};

use anyhow::Result;

use super::command::Cli;
use super::output::{has_colour, warn};
use super::progress::Progress;
use crate::input::Needs;
use crate::message::{Lang, msg};
use crate::tui::{self, App, Glyphs, Look, Study};

pub fn run(cli: &Cli, lang: Lang) -> Result<()> {
    let (opened, method) = cli.input.open(Needs::Nothing)?;
    warn(&opened.input.warnings, lang);
    if !io::stdout().is_terminal() {
        return Err(msg!("no-terminal").into());
    }
    let label = msg!("progress-search").text(lang);
    let study = Study::open(opened, method, cli.input.at, &mut Progress::new(label))?;
    let glyphs = if cli.ascii { Glyphs::Ascii } else { Glyphs::Unicode };
    let look = Look { lang, has_colour: has_colour(), glyphs };
    let app = App::new(study, look, cli.input.lesson_path());
    tui::run(app).map_err(|error| msg!("terminal-failed", cause = error.to_string()).into())
}
