//! The answers by brute force, for ASCII strings in which `?` is the joker.

/// `(start, pattern)`, both from 1, sorted.
pub fn matches(text: &str, patterns: &[&str]) -> Vec<(usize, usize)> {
    let lies_at = |start: usize, pattern: &str| {
        let mut pairs = pattern.bytes().zip(text[start..].bytes());
        start + pattern.len() <= text.len() && pairs.all(|(own, met)| own == b'?' || own == met)
    };
    let all = (0..text.len()).flat_map(|start| (0..patterns.len()).map(move |it| (start, it)));
    all.filter(|&(start, it)| lies_at(start, patterns[it]))
        .map(|(at, it)| (at + 1, it + 1))
        .collect()
}

/// What is between the jokers, each with its offset.
pub fn pieces(pattern: &str) -> Vec<(usize, &str)> {
    let offset = |piece: &str| piece.as_ptr() as usize - pattern.as_ptr() as usize;
    pattern.split('?').filter(|piece| !piece.is_empty()).map(|it| (offset(it), it)).collect()
}

/// The votes of each start at which the pattern fits.
pub fn votes(text: &str, pattern: &str) -> Vec<usize> {
    let lies_there =
        |start: usize, &(offset, piece): &(usize, &str)| text[start + offset..].starts_with(piece);
    let votes = |start| pieces(pattern).iter().filter(|piece| lies_there(start, piece)).count();
    (0..=text.len() - pattern.len()).map(votes).collect()
}

pub struct Trie<'a> {
    /// The string of each state, by its number.
    pub states: Vec<&'a str>,
    pub ends: Vec<&'a str>,
}

impl<'a> Trie<'a> {
    pub fn of(patterns: &[&'a str]) -> Trie<'a> {
        let ends: Vec<_> = patterns.iter().flat_map(|it| pieces(it)).map(|it| it.1).collect();
        let mut states = Vec::new();
        for prefix in ends.iter().flat_map(|end| (0..=end.len()).map(|length| &end[..length])) {
            states.extend((!states.contains(&prefix)).then_some(prefix));
        }
        Trie { states, ends }
    }

    /// The states that are suffixes of `string`, the longest first.
    pub fn suffixes(&self, string: &str) -> Vec<usize> {
        let number = |start| self.states.iter().position(|state| *state == &string[start..]);
        (0..=string.len()).filter_map(number).collect()
    }

    pub fn fail(&self, state: usize) -> usize {
        self.suffixes(self.states[state]).get(1).copied().unwrap_or(0)
    }

    pub fn output(&self, state: usize) -> Option<usize> {
        let proper = self.suffixes(self.states[state]).into_iter().skip(1);
        proper.into_iter().find(|&suffix| self.ends.contains(&self.states[suffix]))
    }

    /// The state after each symbol.
    pub fn trail(&self, text: &str) -> Vec<usize> {
        (1..=text.len()).map(|end| self.suffixes(&text[..end])[0]).collect()
    }
}
