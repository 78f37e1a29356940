//! Why a command line is refused, in the user's language. clap's own words are English only.

use std::ffi::OsString;
use std::path::Path;

use clap::error::{ContextKind, ErrorKind};
use clap::{Arg, Command};

use crate::message::{Message, msg};

/// The first argument, `--lang` aside: a command, a file or a flag.
fn first_word(arguments: &[OsString]) -> Option<&str> {
    let mut words = arguments.iter().skip(1).map(|word| word.to_str().unwrap_or_default());
    loop {
        match words.next()? {
            "--lang" => drop(words.next()),
            word if word.starts_with("--lang=") => {}
            word => return Some(word),
        }
    }
}

/// A first word that is neither a command nor a file was meant as a command, if it looks like no file
/// and either resembles a command or has arguments after it.
pub fn about_first_word(trieline: &Command, arguments: &[OsString]) -> Option<Message> {
    let word = first_word(arguments).filter(|word| word.starts_with(char::is_alphabetic))?;
    let is_path = word.contains(['.', '/', '\\']) || Path::new(word).symlink_metadata().is_ok();
    if is_path || trieline.find_subcommand(word).is_some() {
        return None;
    }
    let names: Vec<_> = trieline.get_subcommands().map(Command::get_name).collect();
    let lower = word.to_lowercase();
    let distances = names.iter().chain(&["--help", "--version"]).map(|&name| {
        let bare = name.trim_start_matches('-');
        let is_short_for = lower.len() > 2 && bare.starts_with(&lower);
        (if is_short_for { 1 } else { strsim::osa_distance(&lower, bare) }, name)
    });
    Some(
        match distances.min().filter(|&(distance, name)| distance <= name.len().div_ceil(4).min(2))
        {
            Some((_, similar)) => msg!("usage-misspelt-command", word = word, similar = similar),
            None if arguments.last().is_some_and(|last| last == word) => return None,
            None => msg!("usage-no-command", word = word, commands = names.join(", ")),
        },
    )
}

pub fn about_error(trieline: &Command, arguments: &[OsString], error: &clap::Error) -> Message {
    let context = |kind| error.get(kind).map(ToString::to_string).unwrap_or_default();
    let (argument, value) = (context(ContextKind::InvalidArg), context(ContextKind::InvalidValue));
    let (choices, other) = (context(ContextKind::ValidValue), context(ContextKind::PriorArg));
    let command = first_word(arguments).and_then(|word| trieline.find_subcommand(word));
    match error.kind() {
        ErrorKind::InvalidValue if !choices.is_empty() => {
            msg!("usage-choice", argument = argument, value = value, choices = choices)
        }
        ErrorKind::InvalidValue => msg!("usage-no-value", argument = argument),
        ErrorKind::ValueValidation => msg!("usage-number", argument = argument, value = value),
        ErrorKind::UnknownArgument if argument.starts_with('-') && argument != "-" => {
            about_flag(trieline, command, &argument, &context(ContextKind::SuggestedArg))
        }
        ErrorKind::UnknownArgument => about_word(command.unwrap_or(trieline), argument),
        ErrorKind::InvalidSubcommand => {
            about_word(trieline, context(ContextKind::InvalidSubcommand))
        }
        ErrorKind::ArgumentConflict if argument == other => {
            msg!("usage-twice", argument = argument)
        }
        ErrorKind::ArgumentConflict => msg!("usage-conflict", argument = argument, other = other),
        ErrorKind::MissingRequiredArgument => msg!("usage-missing", argument = argument),
        ErrorKind::TooManyValues => msg!("usage-takes-no-value", argument = argument),
        ErrorKind::InvalidUtf8 => msg!("usage-not-unicode"),
        _ => msg!("usage-other"),
    }
}

/// As it is typed.
fn full_name(command: &Command) -> String {
    match command.get_name() {
        "trieline" => "trieline".to_owned(),
        name => format!("trieline {name}"),
    }
}

fn about_flag(trieline: &Command, command: Option<&Command>, flag: &str, similar: &str) -> Message {
    let is_it = |arg: &Arg| match flag.strip_prefix("--") {
        Some(long) => arg.get_long() == long.split('=').next(),
        None => arg.get_short() == flag.chars().nth(1),
    };
    let all = [trieline].into_iter().chain(trieline.get_subcommands());
    let owners: Vec<_> = all.filter(|it| it.get_arguments().any(is_it)).map(full_name).collect();
    let command = full_name(command.unwrap_or(trieline));
    if !owners.is_empty() {
        msg!("usage-foreign-flag", argument = flag, command = command, owners = owners.join(", "))
    } else if !similar.is_empty() {
        msg!("usage-misspelt", argument = flag, similar = similar)
    } else {
        msg!("usage-no-flag", argument = flag, command = command)
    }
}

fn about_word(command: &Command, word: String) -> Message {
    match command.get_positionals().any(|arg| arg.get_id() == "file") {
        true => msg!("usage-one-file", argument = word, command = full_name(command)),
        false => msg!("usage-unknown", argument = word, command = full_name(command)),
    }
}
