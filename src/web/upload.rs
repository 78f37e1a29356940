//! A file that has been opened or dropped: a lab's input, or a lesson.

use std::cell::RefCell;
use std::io::Cursor;

use super::address::{Address, Key};
use super::opening::{check_length, fields_of};
use crate::input::{Needs, OpenedSource, Request};
use crate::lesson::{self, Lesson, Opened};
use crate::message::{Message, msg};

/// `docs/live-page.md` states the same limit. The script reads one byte more at most.
const MOST_MEGABYTES: usize = 16;

thread_local! {
    /// An opener is a plain function, so this is how the bytes reach it.
    static BYTES: RefCell<Vec<u8>> = RefCell::default();
}

/// The address that opens the same input as the file does, and that input.
pub fn read(name: &str, bytes: Vec<u8>) -> Result<(Address, Opened), Message> {
    if bytes.len() > MOST_MEGABYTES << 20 {
        return Err(msg!("web-file-too-large", name = name, limit = MOST_MEGABYTES));
    }
    BYTES.set(bytes);
    let request = Request {
        file: Some(name.into()),
        opener: Some(|_| {
            let bytes = BYTES.take();
            let length = Some(bytes.len());
            Ok(OpenedSource { bytes: Box::new(Cursor::new(bytes)), length, reports_pauses: false })
        }),
        ..Request::default()
    };
    let opened = lesson::open(&request, Needs::PatternsAndText)?;
    check_length(&opened.input)?;
    if opened.script.rules.is_none() {
        return Ok((fields_of(Some(&opened)), opened));
    }
    let Opened { input, script } = &opened;
    let bare = Lesson::of(&input.problem, script.method);
    let mut address = Address::default();
    address.set(
        Key::Lesson,
        Lesson { script: script.clone(), format: input.format, ..bare }.to_toml(),
    );
    Ok((address, opened))
}
