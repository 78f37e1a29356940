//! A writer that begins every line with the same bytes.

use std::io::{self, Write};

use crate::message::visible;

/// A writer that puts a prefix before every line.
pub struct Prefixed<W> {
    prefix: Vec<u8>,
    is_at_line_start: bool,
    out: W,
}

impl<W> Prefixed<W> {
    pub fn new(prefix: Vec<u8>, out: W) -> Self {
        Prefixed { prefix, is_at_line_start: true, out }
    }

    /// By the name and a space, if there is one.
    pub fn by_name(name: Option<&str>, out: W) -> Self {
        Prefixed::new(name.map(|name| visible::text(name) + " ").unwrap_or_default().into(), out)
    }
}

impl<W: Write> Write for Prefixed<W> {
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        self.write_all(bytes).map(|()| bytes.len())
    }

    #[inline]
    fn write_all(&mut self, bytes: &[u8]) -> io::Result<()> {
        if self.prefix.is_empty() {
            return self.out.write_all(bytes);
        }
        for line in bytes.split_inclusive(|&byte| byte == b'\n') {
            if std::mem::replace(&mut self.is_at_line_start, line.ends_with(b"\n")) {
                self.out.write_all(&self.prefix)?;
            }
            self.out.write_all(line)?;
        }
        Ok(())
    }

    fn flush(&mut self) -> io::Result<()> {
        self.out.flush()
    }
}
