//! What code that was written for another compiler may lack here, as the compiler's errors tell.

use super::includes::includes;
use super::language::Language;
use super::lexer::LexemeKind;
use super::source::{SourceFile, main_at};
use crate::message::{Message, msg};

macro_rules! stand_in {
    ($name:literal) => {
        include_str!(concat!("../../../assets/compat/", $name))
    };
}

/// The standard headers of C++, with names from them. One library's header often brings in another,
/// so a forgotten one goes unnoticed there.
const CPP_HEADERS: &[(&str, &str)] = &[
    (
        "algorithm",
        "sort stable_sort reverse find find_if count count_if unique remove remove_if \
        transform min_element max_element lower_bound upper_bound binary_search any_of all_of \
        none_of for_each replace rotate fill copy equal search",
    ),
    ("array", "array"),
    ("bitset", "bitset"),
    ("cassert", "assert"),
    ("cctype", "tolower toupper isalpha isdigit isspace isalnum"),
    ("chrono", "chrono"),
    ("climits", "INT_MAX INT_MIN UINT_MAX LONG_MAX LLONG_MAX ULONG_MAX ULLONG_MAX CHAR_MAX"),
    ("clocale", "setlocale LC_ALL"),
    ("cmath", "pow sqrt ceil floor round log log2 fabs"),
    (
        "cstdint",
        "uint8_t uint16_t uint32_t uint64_t int8_t int16_t int32_t int64_t SIZE_MAX UINT32_MAX",
    ),
    ("cstdio", "printf scanf puts getchar freopen"),
    ("cstdlib", "malloc free exit system atoi"),
    (
        "cstring",
        "strlen strcpy strncpy strcmp strncmp strcat strchr strstr strtok memset memcpy memcmp",
    ),
    ("ctime", "clock clock_t CLOCKS_PER_SEC"),
    ("deque", "deque"),
    ("fstream", "ifstream ofstream fstream"),
    ("functional", "function greater"),
    ("iomanip", "setw setfill setprecision"),
    ("iostream", "cin cout cerr"),
    ("iterator", "istream_iterator ostream_iterator back_inserter"),
    ("limits", "numeric_limits"),
    ("list", "list"),
    ("map", "map multimap"),
    ("memory", "unique_ptr shared_ptr weak_ptr make_unique make_shared"),
    ("mutex", "mutex lock_guard"),
    ("numeric", "accumulate iota"),
    ("optional", "optional nullopt"),
    ("queue", "queue priority_queue"),
    ("set", "set multiset"),
    ("sstream", "stringstream istringstream ostringstream"),
    ("stack", "stack"),
    ("stdexcept", "runtime_error invalid_argument out_of_range logic_error"),
    ("string", "string getline stoi stoul to_string"),
    ("thread", "thread"),
    ("tuple", "tuple tie make_tuple"),
    ("unordered_map", "unordered_map"),
    ("unordered_set", "unordered_set"),
    ("utility", "exchange"),
    ("vector", "vector"),
];
const C_HEADERS: &[(&str, &str)] = &[
    ("ctype.h", "tolower toupper isalpha isdigit isspace isalnum"),
    ("limits.h", "INT_MAX INT_MIN UINT_MAX LONG_MAX"),
    ("locale.h", "setlocale LC_ALL"),
    ("stdbool.h", "bool true false"),
    ("stdint.h", "uint8_t uint32_t uint64_t int32_t int64_t SIZE_MAX UINT32_MAX"),
    ("stdio.h", "printf scanf puts getchar fgets stdin EOF"),
    ("stdlib.h", "malloc calloc realloc free exit qsort system atoi"),
    ("string.h", "strlen strcpy strncpy strcmp strncmp strcat strcspn strtok memset memcpy"),
];
/// Headers of ours, with the names that each defines.
const DEFINITIONS: &[(&str, &str, &str)] = &[
    ("gets.h", stand_in!("gets.h"), "gets gets_s"),
    ("c23.h", stand_in!("c23.h"), "nullptr constexpr"),
    (
        "secure.h",
        stand_in!("secure.h"),
        "scanf_s fscanf_s printf_s fprintf_s sprintf_s strcpy_s \
        strcat_s strtok_s strnlen_s memcpy_s fopen_s freopen_s errno_t _countof _strdup __int64 __int32",
    ),
];
/// Headers that another system or a newer library has.
const FOREIGN_HEADERS: &[(&str, &str)] = &[
    ("windows.h", stand_in!("windows.h")),
    ("conio.h", stand_in!("conio.h")),
    ("io.h", stand_in!("io.h")),
    ("tchar.h stdafx.h pch.h", stand_in!("tchar.h")),
    ("sdkddkver.h targetver.h crtdbg.h process.h malloc.h", ""),
    ("format print", stand_in!("print.h")),
];

const CONSOLE_COMMANDS: &[&str] = &["pause", "cls", "clear", "chcp", "color"];

/// One thing that is added to a build.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Repair {
    /// A standard header is included before the source.
    Include(&'static str),
    /// So is a header of ours, for the sake of this name.
    Define { name: &'static str, file: &'static str, text: &'static str },
    /// A header of ours takes the place of one that is not here.
    StandIn { name: String, text: String },
    /// The compiler is told to accept what Visual Studio does.
    Permit,
}

impl Repair {
    /// Those that may mend these errors.
    pub fn all_for(errors: &str, files: &[SourceFile], language: Language) -> Vec<Repair> {
        let is_error = |line: &&str| line.contains("error") || line.contains("undefined");
        let lines: Vec<_> = errors.lines().filter(is_error).collect();
        let included: Vec<_> = files.iter().flat_map(includes).map(|it| it.name).collect();
        let is_lost = |name: &&String| {
            let ways = [format!(" {name}: No such file"), format!("'{name}' file not found")];
            lines.iter().any(|line| ways.iter().any(|way| line.contains(way)))
        };
        if let Some(name) = included.iter().find(is_lost) {
            return Vec::from_iter(stand_in(name));
        }
        let words =
            lines.iter().flat_map(|it| it.split(|c: char| !c.is_alphanumeric() && c != '_'));
        let (words, used): (Vec<_>, Vec<_>) =
            (words.collect(), files.iter().flat_map(SourceFile::used).collect());
        let blamed = |names: &'static str| {
            names.split_whitespace().find(|name| words.contains(name) && used.contains(name))
        };
        let headers = if language == Language::C { C_HEADERS } else { CPP_HEADERS };
        let forgotten = headers.iter().filter(|(header, names)| {
            blamed(names).is_some() && !included.iter().any(|name| name == header)
        });
        let definitions =
            DEFINITIONS.iter().filter(|it| it.0 != "c23.h" || language == Language::C);
        let definitions = definitions.filter_map(|&(file, text, names)| {
            Some(Repair::Define { name: blamed(names)?, file, text })
        });
        let repairs: Vec<_> =
            forgotten.map(|it| Repair::Include(it.0)).chain(definitions).collect();
        let is_strict = lines.iter().any(|line| line.ends_with("[-fpermissive]"));
        repairs.into_iter().chain(is_strict.then_some(Repair::Permit)).collect()
    }

    pub fn sentence(&self) -> Message {
        match self {
            Repair::Include(header) => msg!("repair-header", header = *header),
            Repair::Define { name, .. } => msg!("repair-definition", name = *name),
            Repair::StandIn { name, .. } => msg!("repair-stand-in", name = name.as_str()),
            Repair::Permit => msg!("repair-permissive"),
        }
    }
}

fn stand_in(name: &str) -> Option<Repair> {
    let is_named = |names: &str| names.split(' ').any(|own| own.eq_ignore_ascii_case(name));
    let text = match name {
        "bits/stdc++.h" => CPP_HEADERS.iter().map(|it| format!("#include <{}>\n", it.0)).collect(),
        _ => FOREIGN_HEADERS.iter().find(|it| is_named(it.0))?.1.to_owned(),
    };
    Some(Repair::StandIn { name: name.to_owned(), text })
}

/// Changes what would build, but could not run as it does on Windows. No line moves.
pub fn make_portable(source: &mut SourceFile) -> Vec<Message> {
    let (all, mut edits, mut said) = (source.lexemes(), Vec::new(), Vec::new());
    for (at, _) in all.iter().enumerate().filter(|(_, it)| it.is("locale") && !cfg!(windows)) {
        // As in `locale("Russian")` or `locale russian("ru_RU")`.
        let mut next = all[at + 1..].iter().take(3).skip_while(|it| it.is_name());
        if let (Some(open), Some(name)) = (next.next(), next.next())
            && open.is("(")
            && name.kind == LexemeKind::Quoted
            && !["", "C"].contains(&name.text)
        {
            edits.push((name.span.clone(), "C".to_owned()));
            said.push(msg!("repair-locale", name = name.text));
        }
    }
    // A judge ignores these commands, and each costs a shell. `atoi` takes the same, and gives 0.
    for call in all.windows(3).filter(|it| it[0].is("system") && it[1].is("(")) {
        let command = call[2].text.split([' ', '>']).next().unwrap_or_default().to_lowercase();
        if call[2].kind == LexemeKind::Quoted && CONSOLE_COMMANDS.contains(&command.as_str()) {
            edits.push((call[0].span.clone(), "atoi".to_owned()));
        }
    }
    if let Some(at) = main_at(&all).filter(|&at| at > 0 && all[at - 1].is("void")) {
        let arguments = if all[at + 2].is("int") { "count, words" } else { "" };
        let main = format!(
            "\nint main(int count, char **words) {{ void_main({arguments}); return 0; }}\n"
        );
        edits.push((all[at].span.clone(), "void_main".to_owned()));
        edits.push((source.text.len()..source.text.len(), main));
        said.push(msg!("repair-void-main"));
    }
    edits.sort_by_key(|(span, _)| std::cmp::Reverse(span.start));
    edits.into_iter().for_each(|(span, text)| source.text.replace_range(span, &text));
    said
}
