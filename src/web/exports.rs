//! The functions that the page's worker calls. Bytes cross in one buffer of the module's memory.

// Exporting a function under its own name counts as unsafe. Nothing here follows a pointer.
#![allow(unsafe_code)]

use std::cell::RefCell;

use super::requests::Front;
use crate::support::watch::{Cancelled, ProgressWatcher};

thread_local! {
    static BUFFER: RefCell<Vec<u8>> = RefCell::default();
    static FRONT: RefCell<Front> = RefCell::default();
}

#[link(wasm_import_module = "page")]
unsafe extern "C" {
    safe fn progress(part: f64);
}

/// It never cancels: the page does that by ending the worker.
struct ProgressBar;

impl ProgressWatcher for ProgressBar {
    fn progress(&mut self, done: usize, whole: usize) -> Result<(), Cancelled> {
        progress(done as f64 / whole.max(1) as f64);
        Ok(())
    }
}

/// Gives the buffer this length, and returns where it lies.
#[unsafe(no_mangle)]
extern "C" fn buffer(length: usize) -> *mut u8 {
    BUFFER.with_borrow_mut(|buffer| {
        buffer.resize(length, 0);
        buffer.as_mut_ptr()
    })
}

/// The buffer holds a request, as `json_length` bytes of JSON and then the bytes of any file.
/// Puts the reply there, and returns its length.
#[unsafe(no_mangle)]
extern "C" fn answer(json_length: usize) -> usize {
    let mut json = BUFFER.take();
    let file = json.split_off(json_length);
    let request = serde_json::from_slice(&json).unwrap_or_default();
    let reply = FRONT.with_borrow_mut(|front| front.answer(&request, file, &mut ProgressBar));
    BUFFER.set(reply.to_string().into_bytes());
    BUFFER.with_borrow(Vec::len)
}
