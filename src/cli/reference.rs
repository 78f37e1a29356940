//! `trieline completions` and `trieline man`: both are made from the definition of the arguments.

use std::io::Write;

use anyhow::Result;
use clap_complete::Shell;
use clap_mangen::Man;

use super::{output, usage};
use crate::message::Lang;

pub fn completions(shell: Shell, lang: Lang) -> Result<()> {
    // The generator panics where a write fails, so it writes to memory.
    let mut script = Vec::new();
    clap_complete::generate(shell, &mut usage::command(lang), "trieline", &mut script);
    print(&script)
}

/// One page for everything. Each command gets a section with the options that are its own.
pub fn man(lang: Lang) -> Result<()> {
    let command = usage::command(lang).mut_args(|arg| arg.help_heading(None));
    let (whole, mut page) = (Man::new(command.clone()), Vec::new());
    whole.render_title(&mut page)?;
    whole.render_name_section(&mut page)?;
    whole.render_synopsis_section(&mut page)?;
    describe(&command, "DESCRIPTION", &mut page)?;
    for subcommand in command.get_subcommands() {
        let is_shared = |arg: &clap::Arg| {
            command.get_arguments().any(|other| other.get_help() == arg.get_help())
        };
        let own = subcommand.clone().disable_help_flag(true).mut_args(|arg| {
            let is_hidden = is_shared(&arg);
            arg.hide(is_hidden).help_heading(None)
        });
        describe(&own, &format!("TRIELINE {}", subcommand.get_name().to_uppercase()), &mut page)?;
    }
    print(&page)
}

fn describe(command: &clap::Command, heading: &str, page: &mut Vec<u8>) -> Result<()> {
    let text = |styled: Option<&clap::builder::StyledStr>| {
        styled.map(ToString::to_string).unwrap_or_default()
    };
    let examples = text(command.get_before_help()).replace('-', "\\-");
    writeln!(page, ".SH \"{heading}\"\n{}.\n.PP\n.nf\n{examples}\n.fi", text(command.get_about()))?;
    let mut options = Vec::new();
    Man::new(command.clone()).render_options_section(&mut options)?;
    let options = String::from_utf8_lossy(&options);
    Ok(options
        .lines()
        .filter(|line| !line.starts_with(".SH"))
        .try_for_each(|line| writeln!(page, "{line}"))?)
}

fn print(bytes: &[u8]) -> Result<()> {
    let mut out = output::stdout();
    out.write_all(bytes)?;
    Ok(out.flush()?)
}
