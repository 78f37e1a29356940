//! The commands and their arguments. The help is in `cli.ftl`, under each one's name.

use clap::{ColorChoice, Parser, Subcommand};
use clap_complete::Shell;

use super::args::InputArgs;
use super::{check, compare, find, graph, report, slides, stats, tables, trace, worksheet};
use crate::message::Lang;
use crate::platform::flags::choice;

#[derive(Debug, Parser)]
#[command(name = "trieline", version)]
pub struct Cli {
    #[command(subcommand)]
    pub command: Option<Command>,
    #[command(flatten)]
    pub input: InputArgs,
    #[arg(long, global = true, display_order = 900, value_parser = choice::<Lang>())]
    pub lang: Option<Lang>,
    #[arg(long, alias = "colour", value_name = "WHEN", global = true, display_order = 899)]
    pub color: Option<ColorChoice>,
    #[arg(long)]
    pub ascii: bool,
}

#[derive(Debug, Subcommand)]
pub enum Command {
    Find(find::Find),
    Why(super::why::WhyArgs),
    Stats(stats::Stats),
    Tables(tables::Tables),
    Trace(trace::Trace),
    Graph(graph::Graph),
    Slides(slides::Slides),
    Report(report::Report),
    Worksheet(worksheet::Worksheet),
    Compare(compare::Compare),
    Check(check::Check),
    Completions { shell: Shell },
    Man,
}
