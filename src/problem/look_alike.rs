//! Which characters look alike. The warnings and `why` both ask here.

use unicode_normalization::UnicodeNormalization;
use unicode_normalization::char::is_combining_mark;
use unicode_security::skeleton;

use super::fold;

/// The ASCII character of the same shape, by Unicode's table of confusable characters.
pub fn ascii_shape(c: char) -> Option<char> {
    match skeleton(c.encode_utf8(&mut [0; 4])).collect::<String>().as_bytes() {
        b"''" => Some('"'),
        &[byte] => Some(char::from(byte)),
        _ => None,
    }
}

/// In lower case and without accents, and the ASCII character of the same shape if either case of it
/// has one: `В` passes for `B`, though `в` does not for `b`.
pub fn plain(c: char) -> char {
    let mut parts = [c].into_iter().nfkd();
    let bare = fold(parts.next().filter(|_| parts.all(is_combining_mark)).unwrap_or(c));
    let shape = || [bare].into_iter().chain(bare.to_uppercase()).find_map(ascii_shape);
    match bare {
        _ if bare.is_whitespace() => ' ',
        _ if bare.is_ascii() => bare,
        _ => shape().map_or(bare, |shape| shape.to_ascii_lowercase()),
    }
}
