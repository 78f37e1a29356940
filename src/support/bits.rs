//! A set of small numbers at a bit each, which can also say how many members lie before one.

/// A set of small numbers, a bit for each.
#[derive(Clone, Debug, Default)]
pub struct Bits {
    words: Vec<u64>,
    /// The members before each word, as they were at the last [`Bits::count`].
    before: Vec<u32>,
}

impl Bits {
    #[inline]
    pub fn insert(&mut self, number: usize) {
        if self.words.len() <= number / 64 {
            self.words.resize(number / 64 + 1, 0);
        }
        self.words[number / 64] |= 1 << (number % 64);
    }

    #[inline]
    pub fn contains(&self, number: usize) -> bool {
        self.words.get(number / 64).is_some_and(|word| word >> (number % 64) & 1 == 1)
    }

    /// Makes [`Bits::rank`] work. Returns the number of members.
    pub fn count(&mut self) -> usize {
        let mut members = 0;
        let counted = |word: &u64| {
            members += word.count_ones();
            members - word.count_ones()
        };
        self.before = self.words.iter().map(counted).collect();
        members as usize
    }

    /// The place of `number` among the members, if it is one.
    #[inline]
    pub fn index_of(&self, number: usize) -> Option<usize> {
        self.contains(number).then(|| self.rank(number))
    }

    /// How many members are less than `number`.
    #[inline]
    pub fn rank(&self, number: usize) -> usize {
        let (index, below) = match self.words.len() {
            0 => return 0,
            len if number / 64 >= len => (len - 1, u64::MAX),
            _ => (number / 64, (1 << (number % 64)) - 1),
        };
        (self.before[index] + (self.words[index] & below).count_ones()) as usize
    }
}
