//! UTF-32, which the library of the web's encodings lacks.

/// UTF-32 in one of its byte orders.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Utf32 {
    LittleEndian,
    BigEndian,
}

impl Utf32 {
    /// The bytes of one character.
    pub const UNIT: usize = 4;

    /// By a byte order mark, or because every four bytes of `sample` are a likely character.
    pub fn detect(sample: &[u8]) -> Option<Utf32> {
        let (units, rest) = sample.as_chunks();
        let is_likely = |c: char| c < '\u{40000}' && (c >= ' ' || c.is_whitespace() || c == '\x1b');
        [Utf32::LittleEndian, Utf32::BigEndian].into_iter().find(|order| {
            let are_likely = || units.iter().all(|&unit| order.char(unit).is_some_and(is_likely));
            sample.starts_with(order.mark()) || (units.len() > 1 && rest.is_empty() && are_likely())
        })
    }

    pub fn name(self) -> &'static str {
        match self {
            Utf32::LittleEndian => "UTF-32LE",
            Utf32::BigEndian => "UTF-32BE",
        }
    }

    pub fn mark(self) -> &'static [u8] {
        match self {
            Utf32::LittleEndian => b"\xff\xfe\0\0",
            Utf32::BigEndian => b"\0\0\xfe\xff",
        }
    }

    /// Appends the characters up to the first bytes that are none. Says whether it took them all.
    pub fn decode(self, bytes: &[u8], text: &mut String) -> bool {
        let (units, rest) = bytes.as_chunks();
        units.iter().all(|&unit| self.char(unit).map(|c| text.push(c)).is_some()) && rest.is_empty()
    }

    fn char(self, unit: [u8; Utf32::UNIT]) -> Option<char> {
        char::from_u32(match self {
            Utf32::LittleEndian => u32::from_le_bytes(unit),
            Utf32::BigEndian => u32::from_be_bytes(unit),
        })
    }
}
