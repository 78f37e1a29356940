//! Inputs that are written out: easy ones, and those on which solutions are known to go wrong.

use super::test_input::{TestInput, Token};
use crate::check::task::Task;

// A case is its text and then its patterns. `a` to `e` are the task's first five symbols, and a
// capital is one of them respelt; `?` is the joker, `/` a line's end and `_` a space too many.
const ONE_PATTERN: &str = "\
    cab ab, a a, a b, a aa, ab ab, abc ab, aaaa aa, ababa aba, aaab aab, aacab aab, \
    aabaaabaab aabaab, ababaabab abab, aaabaab aaab, aabaabaaabaaa aabaaa, abacababacab abacab, \
    abaabacabaabaa abaabaa, ababaababaa ababaa, edcbaedcba cbaed, aaaaaaaaaaaa a, aa a, \
    abcabbcabb abcabb, abaabaa abaa, aabaabaac aabaac, ababcababaab ababaab, abcabcab abc";
const SEVERAL_PATTERNS: &str = "\
    ab ab b, ab b ab, abd abc b, abc c bc abc, aaaaa aaaa aaa aa a, abcd abcd bce c, \
    cca a cac, abc abcd bcd c, abc abc ab a, abc b abc, aab aac b, abcd abce bce cd, \
    abcde abcd bce cde, aab aab b, aaab aaab b, abc ab bc, abab bab abb aba, abcb bcb abcd cb, \
    abcd abcde bcd bcde cd d, abb c a b ba aa bb abb aab cc d ab dd, \
    abcabc ca abc aa bb cc ba cb ac bc ab a b c, abcd abcd bc cd, bacd bacd ac cd";
const EQUAL_PATTERNS: &str = "a a a, abab ab ab, aba a b a a, cabc ab b ab, abcab c ab bc ab b c";
const JOKERS: &str = "\
    acc a?c, abc a?c, aba a?a, acbcca a?a, ababa a?a, aaaaaa aa?a, abcb ab?b, \
    abcdbcdc abc?bc?c, aabaacb aac?b, aacbb aac?b, aabacaac b??aac, ac ?a, ca a?, cacac ??a??, \
    a a??, a ??a, a a?, ab ab??, acca a??a, acdea a???a, abacab ab??ab, aaaacaaa aa?aa, \
    aaaaaaaaa aaa?aa?a, aabaaa a?aaa, aaaaaaa a?aaa, \
    abcdabcabcd abcd?bc??cd, bacdaacbacd bacd?ac??cd";
const TOKENS: &str = "\
    a/b ab, c/ab ab, /ab//ca//b/ ab, AbaB ab, ab AB, a__b_ab ab, eded ed, a/a/a/a aaa, \
    a/bc abc, ca/b/c abc, cca//bc abc, ab/c/ab/c bca, ab_ ab, a_/b ab, ab_/ab ab, _ab/_/ab ab, ab ab_";
const SHIFTS: &str = "\
    abc bca, a a, a b, ab ab, ab ba, abc cab, abc acb, aa a, a aa, abc ab, ab aba, aaaa aaaa, \
    abab baba, aaab aaba, aaba aaab, aabab aaabb, aab aaa, abaab ababa, aacab aabac, \
    aaaabaaaba aaaabaaaaa, bababaababaabab ababaababbababa, abaabaa aabaaab, \
    aabaaabab aabaabaab, ababab bababa, abcabc cabcab, abcd bc, abc abcab, aba ab, \
    aaabaaabaaaa aabaaaaaaaba, abaa aaba, aaba abaa";

// Most faulty programs are right on these, and the answers are unlike the other numbers of a trace.
const EASY_ONE_PATTERN: &str = "\
    ddd/ddabdd/ddddddabdd ab, ddddddbcad/dd/dbcaddddbcadd bca, ddcd/cdd ab, dddd/dddddacd ac, \
    dcbdd/dddddddddddcbd/ddcbd cb, dddddddabcdddd abc, ddaaaddd/dbd aa, dddbdd/ddddbd b, ddd bc, \
    ddddddddddddbad/d ba";
const EASY_SEVERAL_PATTERNS: &str = "\
    ddd/ddabdd/dddcaddabdd ab ca, ddddddbcad/dd/dacddddbbdd bb bca ac, ddcd/cdd ab ba, \
    dddd/dddddacd cb ac, dcbdd/dddddddddddcbd/ddcbd cb, ddddabcddd/dd abc b, \
    ddaaaddd/dbd aa, ddddcbadd/ddabd ab cba cb cc, ddd bc, ddddddddddddbad/d ca ab ba";
const EASY_JOKERS: &str = "\
    ddd/ddaccdd/ddddadcdd a?c, ddddddcaadd/dd/dcdabddddccabd c?ab, ddcd/cdd a?b, \
    dddd/dddddbaacd b??c, dbcadd/ddddddddddbdad/ddbaad b?a, dddddddabdcdddd ab?c, \
    ddaacddd/dbd ac, dddcbdd/ddddcbd cb, dddd b?c, ddddddddddddbdacd/d b?ac";
const EASY_SHIFTS: &str = "\
    abbcdcdacc cdaccabbcd, dcabbacddcbcc bbacddcbccdca, abcdd abdcd, cabddbcaacdb acdbcabddbca, \
    bacdd cddba, adbbccdacbdcca cdacbdccaadbbc, dbaccab baccabd, cdabcbbdaacdbc cdbccdabcbbdaa, \
    abbc cccd, bdcaacbdd bddbdcaac";
/// A joker over each letter; and matches that overlap in each way.
const UNDER_JOKERS: &str = "daacdabcdaccdadcdaecd a?c";
/// One text, with a joker pattern and then with what a program without jokers may make of that.
const MISREAD_JOKER: [&str; 5] = ["daabcdacddadcdaacdd", "a?c", "a", "ac", "adc"];
/// `e` stands for a symbol that may be the program's separator: after a match, and within one.
const SEPARATORS: &str = "abec ab, ceabeabeab ab, abeabeab abeab, aeec e";
const OVERLAPS: &str = "daaaaadaad aa, dababadabad aba, dabcabcabd abcab";
const OVERLAPS_OF_SEVERAL: &str = "dabcdabd abc b ab, dabcdbcd ab bc, dabcaddabd a abca bc";
const OVERLAPS_OF_JOKERS: &str = "daaccdaccd a?c, daaaaaaadacad a?a";

pub fn easy(task: &Task) -> Vec<TestInput> {
    let list = match task.limits().patterns {
        _ if task.is_of_shifts() => EASY_SHIFTS,
        2.. => EASY_SEVERAL_PATTERNS,
        _ if task.has_jokers() => EASY_JOKERS,
        _ => EASY_ONE_PATTERN,
    };
    let list = if task.is_of_tokens() { list.to_owned() } else { list.replace('/', "") };
    let mut inputs = cases(&[(&list, true)]);
    // A program that has its joker built in is then still right on most.
    let spellings = task.jokers.len().clamp(1, 2);
    inputs.iter_mut().enumerate().for_each(|(index, input)| input.joker = index % spellings);
    inputs
}

pub fn under_jokers() -> TestInput {
    case(UNDER_JOKERS)
}

pub fn misread_joker() -> Vec<TestInput> {
    let [text, patterns @ ..] = MISREAD_JOKER;
    patterns.iter().map(|pattern| case(&format!("{text} {pattern}"))).collect()
}

/// For each symbol that the program's source names.
pub fn separators(task: &Task) -> Vec<TestInput> {
    let sketches = if task.is_of_shifts() { "abeab beaba, eab abe, aeae eaea" } else { SEPARATORS };
    let with = |&letter: &u8| {
        let mut inputs = cases(&[(sketches, true)]);
        let tokens = inputs.iter_mut().flat_map(TestInput::strings_mut).flatten();
        tokens.filter(|it| **it == Token::Letter(4)).for_each(|it| *it = Token::Letter(letter));
        inputs
    };
    task.literals.iter().flat_map(with).collect()
}

pub fn overlaps(task: &Task) -> Vec<TestInput> {
    cases(&[
        (OVERLAPS, true),
        (OVERLAPS_OF_SEVERAL, task.limits().patterns > 1),
        (OVERLAPS_OF_JOKERS, task.has_jokers()),
    ])
}

pub fn equal_patterns() -> Vec<TestInput> {
    cases(&[(EQUAL_PATTERNS, true)])
}

pub fn edges(task: &Task) -> Vec<TestInput> {
    cases(&[
        (if task.is_of_shifts() { SHIFTS } else { ONE_PATTERN }, true),
        (SEVERAL_PATTERNS, task.limits().patterns > 1),
        (TOKENS, task.is_of_tokens()),
        (JOKERS, task.has_jokers()),
    ])
}

fn cases(lists: &[(&str, bool)]) -> Vec<TestInput> {
    lists
        .iter()
        .filter(|(_, fits)| *fits)
        .flat_map(|(list, _)| list.split(", "))
        .map(case)
        .collect()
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
