//! The beginning of a text, which tells how the rest is to be read.

use std::collections::VecDeque;

use anstream::adapter::strip_str;

use super::block::{Block, CleanOptions};
use super::decoder::Decoder;
use super::detect::{self, Detected, TextFormat};
use super::encodings::SAMPLE;
use super::summary::has_lone_cr;
use super::{FileRole, ReadOptions};
use crate::input::origin::Source;
use crate::message::names::Named;
use crate::message::{Message, msg};

/// The first blocks of a text.
pub struct Sample {
    /// Those with a lone CR are not clean yet, as only the whole sample tells what that is.
    pub blocks: VecDeque<Block>,
    /// Their first bytes, clean, with LF for every lone CR.
    pub text: String,
    pub is_whole: bool,
    pub has_lf: bool,
}

impl Sample {
    /// `cleaning` must leave a lone CR as it is. A pause in a pipe ends the sample of a plain text.
    pub fn read(decoder: &mut Decoder, cleaning: CleanOptions, reading: ReadOptions<'_>) -> Sample {
        let (mut blocks, mut text) = (VecDeque::new(), String::new());
        let (is_whole, has_paused) = loop {
            let mut block = Block::default();
            decoder.next(&mut block);
            let mut copy = has_lone_cr(&block.bytes).then(|| block.clone());
            let clean = copy.as_mut().unwrap_or(&mut block);
            clean.clean(cleaning);
            text.push_str(clean.text(0..clean.bytes.len()));
            let (is_last, is_sound) = (clean.is_last, clean.fault.is_none());
            let has_paused = block.is_before_pause && is_surely_plain(&text, reading);
            blocks.push_back(block);
            if is_last || has_paused || text.len() >= SAMPLE {
                break (is_last && is_sound && text.len() < SAMPLE, has_paused);
            }
        };
        text.truncate(text.floor_char_boundary(SAMPLE));
        let has_lf = has_paused || text.contains('\n');
        if text.contains('\r') {
            text = text.replace('\r', "\n");
        }
        Sample { blocks, text, is_whole, has_lf }
    }
}

fn is_surely_plain(text: &str, reading: ReadOptions<'_>) -> bool {
    let is_plain =
        detect::detect(text, reading.format, reading.alphabet, false) == Detected::default();
    is_plain && (reading.format.is_some() || !detect::may_begin_records(text))
}

/// The format of a text that begins with `sample`, and a warning if another may have been meant.
pub fn choose_format(
    sample: &str,
    reading: ReadOptions<'_>,
    source: &Source,
) -> (Detected, Option<Message>) {
    let is_list = reading.role == FileRole::PatternList;
    let judge = |text: &str| detect::detect(text, reading.format, reading.alphabet, is_list);
    let about = |records: TextFormat, warning: Message| {
        let (name, format) = (records.name().to_uppercase(), records.name());
        warning.with("source", source.name()).with("name", name).with("format", format)
    };
    let detected = judge(sample);
    if detected.format == TextFormat::Plain && sample.contains('\x1b') {
        let uncoloured = judge(&strip_str(sample).to_string()).format;
        if uncoloured != TextFormat::Plain {
            return (detected, Some(about(uncoloured, msg!("warn-colour-codes"))));
        }
    }
    let doubt = detected.rival.map(|rival| match (detected.format, is_list) {
        (TextFormat::Plain, true) => about(rival, msg!("warn-list-as-plain")),
        (TextFormat::Plain, false) => about(rival, msg!("warn-text-as-plain")),
        (records, true) => about(records, msg!("warn-list-as-records")),
        (records, false) => about(records, msg!("warn-text-as-records")),
    });
    (detected, doubt)
}
