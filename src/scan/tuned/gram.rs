//! The hash of a few bytes in a row, by one multiplication.

/// An odd number whose bits look random: 2⁶⁴ divided by the golden ratio.
const MIXER: u64 = 0x9e37_79b9_7f4a_7c15;
const WORD: usize = size_of::<u64>();

/// How the first `length` bytes of a slice are hashed.
#[derive(Clone, Copy)]
pub struct Gram {
    length: usize,
    /// Shifted so that the bytes past `length` overflow out of the product.
    factor: u64,
}

impl Gram {
    pub const LONGEST: usize = 2 * WORD;

    /// `length` is not 0. Past [`Gram::LONGEST`], the rest is not looked at.
    pub fn of_length(length: usize) -> Gram {
        let length = length.min(Gram::LONGEST);
        Gram { length, factor: MIXER << (8 * WORD.saturating_sub(length)) }
    }

    /// Whether it takes two machine words, which overlap.
    pub fn is_long(self) -> bool {
        self.length > WORD
    }

    /// `bytes` has at least [`Gram::LONGEST`] of them. The top bits of the hash are the good ones.
    #[inline(always)]
    pub fn hash<const IS_LONG: bool>(self, bytes: &[u8]) -> u64 {
        let word = |at: usize| bytes[at..].first_chunk().map_or(0, |&it| u64::from_le_bytes(it));
        let second = if IS_LONG { word(self.length.wrapping_sub(WORD).min(WORD)) } else { 0 };
        word(0).wrapping_add(second.rotate_left(28)).wrapping_mul(self.factor)
    }

    /// The top `bits` of the hash.
    #[inline(always)]
    pub fn slot(self, bytes: &[u8], bits: u32) -> usize {
        let bytes = &padded(bytes);
        let hash =
            if self.is_long() { self.hash::<true>(bytes) } else { self.hash::<false>(bytes) };
        (hash >> (64 - bits)) as usize
    }
}

/// The first bytes, with zeros after them if they are too few.
#[inline(always)]
pub fn padded(bytes: &[u8]) -> [u8; Gram::LONGEST] {
    #[cold]
    fn of_few(bytes: &[u8]) -> [u8; Gram::LONGEST] {
        std::array::from_fn(|at| bytes.get(at).copied().unwrap_or(0))
    }
    bytes.first_chunk().copied().unwrap_or_else(|| of_few(bytes))
}
