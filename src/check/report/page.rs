//! Headings, paragraphs and quoted lines, on a page of text.

use std::io::{self, Write};

use crate::message::{Lang, Message, msg, visible};

const WIDTH: usize = 80;
/// Of a long block, so many lines are shown at each end.
const LINES_AT_AN_END: usize = 10;
const LONGEST_LINE: usize = 240;

/// Plain text for a terminal, wrapped to 80 columns.
pub struct TextPage<W> {
    pub out: W,
    pub lang: Lang,
}

impl<W: Write> TextPage<W> {
    pub fn part(&mut self, title: Message) -> io::Result<()> {
        writeln!(self.out, "\n=== {} ===", title.text(self.lang))
    }

    pub fn heading(&mut self, title: Message) -> io::Result<()> {
        writeln!(self.out, "\n--- {} ---", title.text(self.lang))
    }

    /// A paragraph, broken between words.
    pub fn say(&mut self, message: Message) -> io::Result<()> {
        let options = textwrap::Options::new(WIDTH).break_words(false);
        let options = options.word_splitter(textwrap::WordSplitter::NoHyphenation);
        writeln!(self.out, "{}", textwrap::fill(&message.text(self.lang), options))
    }

    /// The same, below an empty line.
    pub fn paragraph(&mut self, message: Message) -> io::Result<()> {
        writeln!(self.out)?;
        self.say(message)
    }

    /// Returns whether all was shown.
    pub fn block(&mut self, title: Message, text: &str) -> io::Result<bool> {
        self.heading(title)?;
        self.quote(text)
    }

    /// Lines are not indented, so that an input can be copied.
    pub fn quote(&mut self, text: &str) -> io::Result<bool> {
        let count = text.lines().count();
        let hidden = if count > 2 * LINES_AT_AN_END + 1 {
            LINES_AT_AN_END..count - LINES_AT_AN_END
        } else {
            0..0
        };
        let mut is_whole = hidden.is_empty();
        for (index, line) in text.lines().enumerate() {
            let length = line.chars().count();
            if hidden.contains(&index) {
                if index == hidden.start {
                    self.say(msg!("check-more-lines", more = hidden.len()))?;
                }
            } else if length > LONGEST_LINE {
                let part =
                    |from| line.chars().skip(from).take(LONGEST_LINE / 2).collect::<String>();
                let (start, end) = (part(0), part(length - LONGEST_LINE / 2));
                writeln!(self.out, "{}…{}", visible::text(&start), visible::text(&end))?;
                self.say(msg!("check-line-length", length = length))?;
                is_whole = false;
            } else {
                writeln!(self.out, "{}", visible::text(line))?;
            }
        }
        if count == 0 {
            self.say(msg!("check-nothing"))?;
        }
        Ok(is_whole)
    }
}
