//! Bad accesses to memory, as the sanitizers of GCC and Clang report them.

/// The library's own assertions catch an index that is past a vector's size but within its memory.
/// The build is unoptimised, so that every access is made, and on its own line.
pub const FLAGS: &[&str] = &[
    "-g",
    "-O0",
    "-fsanitize=address,bounds,null,return",
    "-fno-sanitize-recover=all",
    "-D_GLIBCXX_ASSERTIONS",
];

/// Leaks and a wrong kind of `delete` change no answer. An assertion's abort gets a stack trace.
/// The link order would stop the program under any `LD_PRELOAD`, such as that of `stdbuf`.
pub const VARIABLES: &[(&str, &str)] = &[
    (
        "ASAN_OPTIONS",
        "detect_leaks=0:handle_abort=1:alloc_dealloc_mismatch=0:new_delete_type_mismatch=0:\
         verify_asan_link_order=0",
    ),
    ("UBSAN_OPTIONS", "print_stacktrace=1"),
];

/// A bad access to memory, and the line of the source that made it.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct BadAccess {
    /// In the sanitizer's words.
    pub kind: String,
    /// An index into the sources, and a line from 1.
    pub source: usize,
    pub line: usize,
}

impl BadAccess {
    /// `None` unless the report leads to one of `sources`: a sanitizer can also fail by itself.
    pub fn of(errors: &str, sources: &[String]) -> Option<BadAccess> {
        let marks = ["Assertion '", "runtime error: ", "ERROR: AddressSanitizer: "];
        let (at, mark) = marks.iter().filter_map(|mark| Some((errors.find(mark)?, mark))).min()?;
        let first_line = errors[at..].lines().next()?;
        let kind = match first_line[mark.len()..].split(" on ").next()? {
            // The program has given up by itself, as on an exception that nothing catches.
            "ABRT" => return None,
            _ if *mark == marks[0] => first_line.trim_end_matches('.'),
            kind => kind,
        };
        let report = &errors[errors[..at].rfind('\n').unwrap_or(0)..];
        // The innermost frame comes first.
        report.lines().find_map(|frame| {
            sources.iter().enumerate().find_map(|(source, name)| {
                let (before, after) = frame.split_once(&format!("{name}:"))?;
                let is_whole_name = before.is_empty() || before.ends_with(['/', '\\', ' ']);
                let line = after.split(|c: char| !c.is_ascii_digit()).next()?.parse().ok()?;
                is_whole_name.then(|| BadAccess { kind: kind.to_owned(), source, line })
            })
        })
    }
}
