//! `trieline why`: where a word matches, and why it does not where it nearly does.

use std::io::Write;

use anyhow::Result;
use crossterm::style::{Color, Stylize};
use unicode_width::UnicodeWidthStr;

use super::args::InputArgs;
use super::output;
use super::progress::Progress;
use crate::input::Needs;
use crate::message::{Lang, Message, Phrase, visible};
use crate::scan;
use crate::why::{self, AnswerLine, MOST_OF_A_KIND, Word};

#[derive(Debug, clap::Args)]
pub struct WhyArgs {
    word: String,
    #[command(flatten)]
    input: InputArgs,
    #[arg(long)]
    all: bool,
}

impl WhyArgs {
    pub fn run(&self, lang: Lang) -> Result<()> {
        let problem = self.input.job(Needs::PatternsAndText, lang)?.input.problem;
        let mut progress = Progress::new(lang);
        let match_filter = scan::match_filter(&problem, &mut progress)?;
        let most = if self.all { usize::MAX } else { MOST_OF_A_KIND };
        let answer =
            why::of_word(Word::Typed(&self.word), (&problem, &match_filter), most, &mut progress)?;
        drop(progress);

        let has_colour = output::has_colour();
        let painted = |(role, text): Phrase| match role.filter(|_| has_colour) {
            Some(role) => text.with(Color::AnsiValue(role.colour())).bold().to_string(),
            None => text,
        };
        let shown =
            |message: &Message| String::from_iter(message.phrases(lang).into_iter().map(painted));
        let locations = answer.lines.iter().map(|line| match line {
            AnswerLine::At(location, ..) => location.width(),
            _ => 0,
        });
        let (width, mut out) = (locations.max().unwrap_or(0), output::stdout());
        writeln!(out, "{}", shown(&answer.title))?;
        for line in &answer.lines {
            match line {
                AnswerLine::Heading(text) | AnswerLine::Plain(text, _) => {
                    writeln!(out, "\n{}", shown(text))
                }
                AnswerLine::At(location, text, _) => {
                    writeln!(out, "  {:width$}  {}", visible::text(location), shown(text))
                }
            }?;
        }
        Ok(out.flush()?)
    }
}
