//! Why a command line is refused, in the user's language. clap's own words are English only.

use std::ffi::OsString;
use std::path::Path;

use clap::error::{ContextKind, ErrorKind};
use clap::{Arg, Command};

use crate::message::{Message, msg};

/// The first argument, `--lang` and `--color` aside: a command, a file or a flag.
fn first_word(arguments: &[OsString]) -> Option<&str> {
    let mut words = arguments.iter().skip(1).map(|word| word.to_str().unwrap_or_default());
    loop {
        match words.next()? {
            "--lang" | "--color" | "--colour" => drop(words.next()),
            word if ["--lang=", "--color=", "--colour="]
                .iter()
                .any(|flag| word.starts_with(flag)) => {}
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
    Some(match closest(word, names.iter().copied().chain(["--help", "--version"])) {
        Some(similar) => msg!("usage-misspelt-command", word = word, similar = similar),
        None if arguments.last().is_some_and(|last| last == word) => return None,
        None => msg!("usage-no-command", word = word, commands = names.join(", ")),
    })
}

pub fn about_error(trieline: &Command, arguments: &[OsString], error: &clap::Error) -> Message {
    let context = |kind| error.get(kind).map(ToString::to_string).unwrap_or_default();
    let (argument, value) = (context(ContextKind::InvalidArg), context(ContextKind::InvalidValue));
    let (choices, other) = (context(ContextKind::ValidValue), context(ContextKind::PriorArg));
    let command = first_word(arguments).and_then(|word| trieline.find_subcommand(word));
    match error.kind() {
        ErrorKind::InvalidValue if !choices.is_empty() && value.is_empty() => {
            msg!("usage-no-choice", argument = argument, choices = choices)
        }
        ErrorKind::InvalidValue if !choices.is_empty() => {
            msg!("usage-choice", argument = argument, value = value, choices = choices)
        }
        ErrorKind::InvalidValue => msg!("usage-no-value", argument = argument),
        ErrorKind::ValueValidation => msg!("usage-number", argument = argument, value = value),
        ErrorKind::UnknownArgument if argument.starts_with('-') && argument != "-" => {
            let complaint = about_flag(trieline, command, &argument);
            match dashed_value(trieline, arguments, &argument) {
                Some(word) => msg!("usage-dashed-value", complaint = complaint, word = word),
                None => complaint,
            }
        }
        ErrorKind::UnknownArgument => about_word(command.unwrap_or(trieline), argument),
        ErrorKind::InvalidSubcommand => {
            about_word(trieline, context(ContextKind::InvalidSubcommand))
        }
        ErrorKind::ArgumentConflict if argument == other => {
            msg!("usage-twice", argument = argument)
        }
        ErrorKind::ArgumentConflict => msg!("usage-conflict", argument = argument, other = other),
        ErrorKind::MissingRequiredArgument if argument == "<WORD>" => msg!("usage-no-word"),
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

fn about_flag(trieline: &Command, command: Option<&Command>, flag: &str) -> Message {
    let is_it = |arg: &Arg| match flag.strip_prefix("--") {
        Some(long) => arg.get_long() == long.split('=').next(),
        None => arg.get_short() == flag.chars().nth(1),
    };
    let all = [trieline].into_iter().chain(trieline.get_subcommands());
    let owners: Vec<_> = all.filter(|it| it.get_arguments().any(is_it)).map(full_name).collect();
    let globals = trieline.get_arguments().filter(|arg| arg.is_global_set());
    let flags =
        command.unwrap_or(trieline).get_arguments().chain(globals).filter_map(Arg::get_long);
    let similar = flag.strip_prefix("--").and_then(|long| closest(long.split('=').next()?, flags));
    let command = full_name(command.unwrap_or(trieline));
    if !owners.is_empty() {
        msg!("usage-foreign-flag", argument = flag, command = command, owners = owners.join(", "))
    } else if let Some(similar) = similar {
        msg!("usage-misspelt", argument = flag, similar = format!("--{similar}"))
    } else {
        msg!("usage-no-flag", argument = flag, command = command)
    }
}

/// The argument that gave the unknown `flag`, if it may be a file's name or the word of `why`.
fn dashed_value<'a>(trieline: &Command, arguments: &'a [OsString], flag: &str) -> Option<&'a str> {
    // `-ing` is read as `-i -n -g`, so the flag may be any letter of it.
    let has_flag = |word: &str| match flag.starts_with("--") {
        true => word.starts_with(flag),
        false => word.starts_with('-') && !word.starts_with("--") && word.contains(&flag[1..]),
    };
    let words = arguments.iter().map(|word| word.to_str().unwrap_or_default());
    let (index, word) = words.enumerate().skip(1).find(|&(_, word)| has_flag(word))?;
    let others = arguments[..index].iter().chain(&arguments[index + 1..]);
    let without = trieline.clone().try_get_matches_from(others);
    let is_missed = without.is_err_and(|error| error.kind() == ErrorKind::MissingRequiredArgument);
    let is_word =
        first_word(arguments) == Some("why") && (is_missed || arguments[index - 1] == "why");
    (is_word || Path::new(word).exists()).then_some(word)
}

/// The name that `word` is a slip or a short form of, if any.
fn closest<'a>(word: &str, names: impl Iterator<Item = &'a str>) -> Option<&'a str> {
    let word = word.to_lowercase();
    let distances = names.map(|name| {
        let bare = name.trim_start_matches('-');
        let is_short_for = word.len() > 2 && bare.starts_with(&word);
        (if is_short_for { 1 } else { strsim::osa_distance(&word, bare) }, name)
    });
    let is_close = |&(distance, name): &(usize, &str)| distance <= (name.len() / 4).clamp(1, 2);
    distances.filter(is_close).min().map(|(_, name)| name)
}

fn about_word(command: &Command, word: String) -> Message {
    match command.get_positionals().any(|arg| arg.get_id() == "file") {
        true => msg!("usage-one-file", argument = word, command = full_name(command)),
        false => msg!("usage-unknown", argument = word, command = full_name(command)),
    }
}
