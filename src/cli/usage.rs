//! Parsing the command line, with its help in the user's language.

use std::ffi::OsString;

use anyhow::Result;
use clap::parser::ValueSource;
use clap::{Arg, ArgAction, Command, CommandFactory, FromArgMatches};

use super::command::Cli;
use super::complaint;
use crate::message::names::Named;
use crate::message::{Lang, Message, msg};
use crate::platform::environment::Environment;

/// `--lang` is looked for before parsing, so that help and errors obey it too.
pub fn language(arguments: &[OsString]) -> Lang {
    let words: Vec<_> = arguments.iter().map(|word| word.to_str().unwrap_or_default()).collect();
    let ours = words.iter().take_while(|&&word| word != "--").enumerate();
    let values = ours.filter_map(|(index, word)| match word.strip_prefix("--lang")? {
        "" => words.get(index + 1).copied(),
        rest => rest.strip_prefix('='),
    });
    values
        .filter_map(Lang::named)
        .last()
        .or_else(|| Environment::of_process().languages().iter().find_map(|tag| Lang::named(tag)))
        .unwrap_or(Lang::En)
}

/// `None` where help or the version was asked for, and has been printed.
pub fn parse(arguments: Vec<OsString>, lang: Lang) -> Result<Option<Cli>> {
    // Putting the help into words would take a tenth of a quick search.
    let command = without_help_text();
    complaint::about_first_word(&command, &arguments).map_or(Ok(()), Err)?;
    let complaint = |error: &_| complaint::about_error(&command, &arguments, error);
    let matches = match command.clone().try_get_matches_from(&arguments) {
        Ok(matches) => matches,
        Err(error) if error.use_stderr() => return Err(complaint(&error).into()),
        Err(_) => {
            let help = self::command(lang).try_get_matches_from(&arguments).err();
            return Ok(help.map_or(Ok(()), |help| help.print()).map(|()| None)?);
        }
    };
    let is_given = |arg: &&Arg| {
        let id = arg.get_id().as_str();
        matches.ids().any(|given| given == id)
            && matches.value_source(id) == Some(ValueSource::CommandLine)
    };
    let stray = command.get_arguments().filter(|arg| !arg.is_global_set()).find(is_given);
    if let Some((name, _)) = matches.subcommand_name().zip(stray) {
        return Err(msg!("usage-before-command", command = name).into());
    }
    Ok(Some(Cli::from_arg_matches(&matches).map_err(|error| complaint(&error))?))
}

pub fn command(lang: Lang) -> Command {
    translate(without_help_text(), lang).mut_subcommands(|command| translate(command, lang))
}

fn without_help_text() -> Command {
    let help = Arg::new("help").short('h').long("help").action(ArgAction::Help).global(true);
    let version = Arg::new("version").short('V').long("version").action(ArgAction::Version);
    Cli::command()
        .disable_help_flag(true)
        .disable_version_flag(true)
        .disable_help_subcommand(true)
        .args([help.display_order(901), version.display_order(902)])
}

/// The six common flags come first, with the command's own. The others stand under headings.
fn heading(arg: &Arg) -> Message {
    match arg.get_id().as_str() {
        _ if arg.is_positional() => msg!("heading-arguments"),
        "ignore_case" | "whole_words" | "mode" | "except" | "alphabet" => msg!("heading-matching"),
        "format" | "text_format" | "encoding" | "comments" => msg!("heading-files"),
        "beside" | "against" | "links" | "counting" | "base" | "modulus" | "values" => {
            msg!("heading-algorithms")
        }
        "at" | "lang" | "color" | "ascii" | "help" | "version" => msg!("heading-display"),
        _ => msg!("heading-options"),
    }
}

fn translate(command: Command, lang: Lang) -> Command {
    let text = |family, member: &str| Message::of_family(family, member).text(lang);
    let name = command.get_name().to_owned();
    let (examples, usage) = (msg!("heading-examples").text(lang), msg!("heading-usage").text(lang));
    let template =
        format!("{{about}}\n\n{examples}:\n{{before-help}}{usage}: {{usage}}\n\n{{all-args}}");
    let examples =
        text("examples", &name).lines().map(|line| format!("  {line}")).collect::<Vec<_>>();
    command
        .about(text("about", &name))
        .before_help(examples.join("\n"))
        .help_template(template)
        .subcommand_help_heading(msg!("heading-commands").text(lang))
        .mut_args(|arg| {
            let mut help = text("help", &arg.get_id().as_str().replace('_', "-"));
            let values = arg.get_possible_values();
            if arg.get_action().takes_values() && !values.is_empty() {
                let names: Vec<_> = values.iter().map(|value| value.get_name()).collect();
                help = format!("{help} [{}]", names.join(", "));
            }
            let heading = heading(&arg);
            let takes_values = arg.get_action().takes_values();
            let arg = arg.help(help).help_heading(heading.text(lang));
            arg.hide_possible_values(takes_values).hide_default_value(takes_values)
        })
}
