//! What is said before a check starts: how the program was built, or why it was not.

use std::io::{self, Write};

use super::page::TextPage;
use crate::check::build::solution::Solution;
use crate::check::build::workshop::ToolOutput;
use crate::message::msg;

impl<W: Write> TextPage<W> {
    pub fn preface(&mut self, solution: &Solution) -> io::Result<()> {
        if let Some(command) = &solution.command {
            writeln!(self.out, "{}", command.text(self.lang))?;
        }
        if !solution.repairs.is_empty() {
            self.say(msg!("check-repaired"))?;
        }
        for repair in &solution.repairs {
            writeln!(self.out, "  - {}", repair.text(self.lang))?;
        }
        self.out.flush()
    }

    /// What a compiler or the program has said, if `error` comes with that.
    pub fn tool_output(&mut self, error: &anyhow::Error) -> io::Result<()> {
        match error.downcast_ref() {
            Some(ToolOutput(text)) if !text.is_empty() => self.quote(text).map(drop),
            _ => Ok(()),
        }
    }
}
