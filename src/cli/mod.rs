//! The commands. Answers go to standard output, and all else to standard error.

mod args;
mod check;
mod class;
mod command;
mod compare;
mod complaint;
mod find;
mod graph;
mod output;
mod progress;
mod reference;
mod report;
mod slides;
mod stats;
mod stepper;
mod tables;
mod trace;
mod usage;
mod why;
mod worksheet;

use std::io;
use std::process::ExitCode;

use anyhow::Result;

use crate::message::{Lang, Message, io_cause, msg};
use command::{Cli, Command};
use output::{BAD_INPUT, report};

/// Runs `trieline` with the arguments of this process, and returns its exit status.
pub fn run() -> ExitCode {
    crate::scan::use_cores(crate::platform::cores);
    let arguments: Vec<_> = std::env::args_os().collect();
    let lang = usage::language(&arguments);
    let outcome = usage::parse(arguments, lang).and_then(|cli| match cli {
        Some(cli) => dispatch(cli, lang),
        None => Ok(ExitCode::SUCCESS),
    });
    outcome.unwrap_or_else(|error| {
        let message = match (error.downcast_ref::<Message>(), error.downcast_ref::<io::Error>()) {
            (Some(message), _) => message.clone(),
            (_, Some(error)) if error.kind() == io::ErrorKind::BrokenPipe => {
                return ExitCode::SUCCESS;
            }
            (_, Some(error)) => msg!("output-failed", cause = io_cause(error)),
            (None, None) => Message::verbatim(error.to_string()),
        };
        report(&msg!("error", message = message), lang);
        ExitCode::from(BAD_INPUT)
    })
}

fn dispatch(cli: Cli, lang: Lang) -> Result<ExitCode> {
    output::choose_colour(cli.color.unwrap_or_default());
    match cli.command {
        None => stepper::run(&cli, lang),
        Some(Command::Find(find)) => return find.run(lang),
        Some(Command::Why(why)) => why.run(lang),
        Some(Command::Stats(stats)) => stats.run(lang),
        Some(Command::Tables(tables)) => return tables.run(lang),
        Some(Command::Trace(trace)) => trace.run(lang),
        Some(Command::Graph(graph)) => graph.run(lang),
        Some(Command::Slides(slides)) => slides.run(lang),
        Some(Command::Report(report)) => report.run(lang),
        Some(Command::Worksheet(worksheet)) => worksheet.run(lang),
        Some(Command::Check(check)) => return check.run(lang),
        Some(Command::Completions { shell }) => reference::completions(shell, lang),
        Some(Command::Man) => reference::man(lang),
        Some(Command::Compare(compare)) => compare.run(lang),
    }?;
    Ok(ExitCode::SUCCESS)
}
