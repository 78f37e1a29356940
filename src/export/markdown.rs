//! Keeping anybody's text text in Markdown.

/// For a line of prose or a table's cell, anywhere but at the start of a line.
pub fn escaped(text: &str) -> String {
    let backslash = |c| "\\`*_[]<>|&~$@^".contains(c).then_some('\\');
    text.chars().flat_map(|c| backslash(c).into_iter().chain([c])).collect()
}

/// Between fences that nothing in it can close.
pub fn fenced(text: &str) -> String {
    let longest = text.split(|c| c != '`').map(str::len).max().unwrap_or(0);
    let fence = "`".repeat(longest.max(2) + 1);
    format!("{fence}text\n{text}\n{fence}")
}
