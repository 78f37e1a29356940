//! What a thread does with a block on its own: cleaning, coding and searching it.

use std::ops::Range;

use super::coder::Coder;
use crate::input::reader::{Block, CleanOptions, join_lines};
use crate::scan::Code;
use crate::scan::tuned::{BlockMatches, Scanner};

/// A block with its codes, and what the search found in them.
#[derive(Default)]
pub struct CodedBlock<C> {
    pub block: Block,
    pub findings: BlockMatches,
    /// How many symbols each of the block's sequences has.
    pub lengths: Vec<usize>,
    /// Unused where the block's own bytes are searched.
    codes: Vec<C>,
    is_in_place: bool,
    joined: Vec<u8>,
}

impl<C: Code> CodedBlock<C> {
    pub fn search(&mut self, coder: &Coder, cleaning: CleanOptions, scanner: &Scanner<C>) {
        self.code(coder, cleaning);
        let mut findings = std::mem::take(&mut self.findings);
        let whole = [Range { start: 0, end: self.codes().len() }];
        let uneven = match self.is_in_place {
            true => &self.block.uneven[..],
            false => &whole[..usize::from(!self.block.uneven.is_empty())],
        };
        scanner.search_block(self.codes(), uneven, &mut findings);
        self.findings = findings;
    }

    fn code(&mut self, coder: &Coder, cleaning: CleanOptions) {
        let CodedBlock { block, lengths, codes, joined, .. } = self;
        block.clean(cleaning);
        codes.clear();
        lengths.clear();
        self.is_in_place = block.sequences.is_none() && matches!(coder, Coder::Utf8);
        let outcome = match &block.sequences {
            _ if self.is_in_place => Ok(()),
            None => coder.append(&block.bytes, codes).map(drop),
            Some(parts) => parts.iter().try_for_each(|part| {
                let mut text = &block.bytes[part.bytes.clone()];
                if !matches!(coder, Coder::Tokens(_)) {
                    joined.clear();
                    join_lines(text, joined);
                    text = joined;
                }
                let length =
                    coder.append(text, codes).map_err(|(at, fault)| (part.bytes.start + at, fault));
                length.map(|length| lengths.push(length))
            }),
        };
        if let Err((offset, fault)) = outcome {
            block.fail_at(offset, fault);
        }
    }

    pub fn codes(&self) -> &[C] {
        C::from_bytes(&self.block.bytes).filter(|_| self.is_in_place).unwrap_or(&self.codes)
    }
}
