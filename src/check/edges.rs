//! The inputs on which solutions are known to go wrong.

use super::task::Task;
use super::test_input::{TestInput, Token};

// A case is its text and then its patterns. `a` to `e` are the task's first five symbols, and a
// capital is one of them respelt; `?` is the joker, `/` a line's end and `_` a space too many.
const ONE_PATTERN: &str = "\
    cab ab, a a, a b, a aa, ab ab, abc ab, aaaa aa, ababa aba, aaab aab, aacab aab, \
    aabaaabaab aabaab, ababaabab abab, aaabaab aaab, aabaabaaabaaa aabaaa, abacababacab abacab, \
    abaabacabaabaa abaabaa, ababaababaa ababaa, edcbaedcba cbaed, aaaaaaaaaaaa a";
const SEVERAL_PATTERNS: &str = "\
    ab ab b, ab b ab, abd abc b, abc c bc abc, aaaaa aaaa aaa aa a, abcd abcd bce c, \
    abab ab ab, aba a b a a, abc abc ab a, abc b abc, aab aac b, abcd abce bce cd, \
    abcde abcd bce cde, aab aab b, aaab aaab b, abc ab bc, ab ab a b ba aa bb abb aab c d ab b";
const JOKERS: &str = "\
    acc a?c, abc a?c, aba a?a, acbcca a?a, ababa a?a, aaaaaa aa?a, abcb ab?b, \
    abcdbcdc abc?bc?c, aabaacb aac?b, aacbb aac?b, aabacaac b??aac, ac ?a, ca a?, cacac ??a??, \
    a a??, a ??a, acca a??a, acdea a???a, abacab ab??ab, aaaacaaa aa?aa, aaaaaaaaa aaa?aa?a, \
    aabaaa a?aaa, aaaaaaa a?aaa";
const TOKENS: &str = "\
    a/b ab, c/ab ab, /ab//ca//b/ ab, AbaB ab, ab AB, a__b_ab ab, eded ed, a/a/a/a aaa";
const SHIFTS: &str = "\
    abc bca, a a, a b, ab ab, ab ba, abc cab, abc acb, aa a, a aa, abc ab, ab aba, aaaa aaaa, \
    abab baba, aaab aaba, aaba aaab, aabab aaabb, aab aaa, abaab ababa, aacab aabac, \
    aaaabaaaba aaaabaaaaa, bababaababaabab ababaababbababa, abaabaa aabaaab, \
    aabaaabab aabaabaab";

pub fn edges(task: &Task) -> Vec<TestInput> {
    let lists = [
        (if task.is_of_shifts() { SHIFTS } else { ONE_PATTERN }, true),
        (SEVERAL_PATTERNS, task.limits().patterns > 1),
        (TOKENS, task.is_of_tokens()),
        (JOKERS, task.has_jokers()),
    ];
    let sketches =
        lists.into_iter().filter(|&(_, fits)| fits).flat_map(|(list, _)| list.split(", "));
    sketches.map(case).collect()
}

pub fn case(sketch: &str) -> TestInput {
    let token = |byte: u8| match byte {
        b'?' => Token::Joker,
        b'/' => Token::Break,
        b'_' => Token::Gap,
        b'A'..=b'Z' => Token::Respelt(byte - b'A'),
        _ => Token::Letter(byte - b'a'),
    };
    let mut strings = sketch.split(' ').map(|string| string.bytes().map(token).collect());
    TestInput { text: strings.next().unwrap_or_default(), patterns: strings.collect(), joker: 0 }
}
