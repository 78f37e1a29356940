//! The streamed text as the search's [`Feed`]. It notes on the way what the warnings need.

use anyhow::Result;

use super::blocks::Blocks;
use super::coder::Coder;
use super::fasta::{self, Parser, Part, Records};
use super::letters::Letters;
use crate::input::draft::Draft;
use crate::input::origin::Line;
use crate::input::warnings::{self, LookAlikes};
use crate::message::Message;
use crate::problem::{AlphabetKind, Problem, Symbol};
use crate::scan::{Code, Feed};

pub struct StreamedText {
    blocks: Blocks,
    fasta: Option<(Parser, Records)>,
    /// The lines of a sequence of characters are joined here before they are coded.
    joined: Option<String>,
    coder: Coder,
    /// In symbols, so far.
    length: usize,
    look_alikes: LookAlikes,
    letters: Letters,
}

impl StreamedText {
    pub fn new(blocks: Blocks, draft: &Draft<'_>, problem: &Problem) -> StreamedText {
        let is_fasta = blocks.is_fasta();
        StreamedText {
            blocks,
            fasta: is_fasta.then(Default::default),
            joined: (is_fasta && problem.alphabet.kind == AlphabetKind::Chars).then(String::new),
            coder: Coder::new(problem),
            length: 0,
            look_alikes: LookAlikes::among(&draft.patterns, problem.joker.as_deref()),
            letters: Letters::of(&problem.alphabet),
        }
    }

    /// `None` for plain text.
    #[inline]
    pub fn records(&self) -> Option<&Records> {
        self.fasta.as_ref().map(|(_, records)| records)
    }

    pub fn warnings(mut self, patterns: &[Line<'_>], problem: &Problem) -> Vec<Message> {
        let encoding = self.blocks.decoder.warning();
        self.letters.met.extend(self.coder.chars_met());
        let case = warnings::other_case(patterns, problem, &self.letters.met);
        [encoding, self.look_alikes.warning(), case].into_iter().flatten().collect()
    }

    fn read<C: Code>(&mut self, codes: &mut Vec<C>) -> Result<bool, Message> {
        let (block, has_more) = self.blocks.next()?;
        let mut append = |part: Line<'_>| {
            self.look_alikes.read(part);
            if let Some(joined) = &mut self.joined {
                fasta::join(part.text, joined);
            }
            let part = Line { text: self.joined.as_deref().unwrap_or(part.text), ..part };
            self.letters.read(part.text);
            let before = codes.len();
            self.coder.append(part, codes).map(|()| codes.len() - before)
        };
        if let Some((parser, records)) = &mut self.fasta {
            let mut rest = block;
            while let Some(part) = parser.next(&mut rest, has_more) {
                match part {
                    Part::Title(name) => records.begin(name, self.length),
                    Part::Sequence(lines) => self.length += append(lines)?,
                }
            }
        } else {
            let text = block.text.strip_suffix('\n').filter(|_| !has_more).unwrap_or(block.text);
            self.length += append(Line { text, ..block })?;
        }
        if !has_more {
            // The last word ends with the text.
            let line_ends = block.text.strip_suffix('\n').unwrap_or(block.text).matches('\n');
            let number = block.number + line_ends.count();
            self.look_alikes.read_line(Line { number, text: "", ..block });
        }
        Ok(has_more)
    }
}

/// Hears how many bytes have been read, and of how many where that is known.
pub type Meter<'a> = &'a mut dyn FnMut(usize, Option<usize>);

pub struct Watched<'a, 'b> {
    pub text: &'a mut StreamedText,
    pub meter: Meter<'b>,
}

impl Feed for Watched<'_, '_> {
    fn codes(&self) -> usize {
        self.text.coder.other as usize + 1
    }

    fn code(&self, symbol: Symbol) -> u32 {
        self.text.coder.of_symbol(symbol)
    }

    fn excepted(&self) -> Option<u32> {
        self.text.coder.excepted
    }

    fn read<C: Code>(&mut self, codes: &mut Vec<C>, _: usize) -> Result<bool> {
        let (done, whole) = self.text.blocks.decoder.reader.progress();
        (self.meter)(done, whole);
        let has_more = self.text.read(codes);
        Ok(has_more.map_err(|fault| self.text.blocks.decoder.reader.true_cause(fault))?)
    }

    #[inline]
    fn record_end(&self, position: usize) -> Option<usize> {
        Some(self.text.records()?.after(position)?.start)
    }

    fn passed(&mut self, position: usize) -> Result<()> {
        if let Some((_, records)) = &mut self.text.fasta {
            records.forget_before(position);
        }
        Ok(())
    }
}
