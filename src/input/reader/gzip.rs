//! gzip as tools leave it: several members in a row, and zeros that pad it to a tape's block.

use std::io::{self, BufRead, Read};

use flate2::bufread::GzDecoder;

pub const MAGIC: &[u8] = &[0x1f, 0x8b];

/// Unpacks all the members as one stream.
pub struct Gunzip<R> {
    /// `None` after the last.
    member: Option<GzDecoder<R>>,
    is_member_empty: bool,
    /// bgzip ends a file with an empty member. Only that shows a cut between two members.
    pub lacks_bgzip_end: bool,
}

impl<R: BufRead> Gunzip<R> {
    pub fn new(packed: R) -> Self {
        Gunzip {
            member: Some(GzDecoder::new(packed)),
            is_member_empty: true,
            lacks_bgzip_end: false,
        }
    }
}

impl<R: BufRead> Read for Gunzip<R> {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        while let Some(member) = self.member.as_mut().filter(|_| !buffer.is_empty()) {
            if let count @ 1.. = member.read(buffer)? {
                self.is_member_empty = false;
                return Ok(count);
            }
            let has_another = skip_zeros(member.get_mut())?;
            let extra = member.header().and_then(|header| header.extra());
            let is_bgzip = extra.is_some_and(|extra| extra.starts_with(b"BC\x02\0"));
            self.lacks_bgzip_end = is_bgzip && !has_another && !self.is_member_empty;
            self.is_member_empty = true;
            let ended = self.member.take().filter(|_| has_another);
            self.member = ended.map(|member| GzDecoder::new(member.into_inner()));
        }
        Ok(0)
    }
}

/// Says whether anything follows them.
fn skip_zeros(packed: &mut impl BufRead) -> io::Result<bool> {
    loop {
        let ahead = packed.fill_buf()?;
        match ahead.iter().take_while(|&&byte| byte == 0).count() {
            0 => return Ok(!ahead.is_empty()),
            zeros => packed.consume(zeros),
        }
    }
}
