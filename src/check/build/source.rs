//! A source file in any usual encoding: whether a program starts in it, and what it declares.

use std::ffi::OsStr;
use std::fs;
use std::path::{Path, PathBuf};

use encoding_rs::{Encoding, UTF_8, WINDOWS_1251};

use super::language::Language;
use super::lexer::{Lexeme, after_brackets, depths, lexemes};
use crate::check::run::program::head;
use crate::message::{Message, io_cause, msg};

const MOST_BYTES: usize = 16 << 20;
/// The words that come before the name of a type or a function, in the languages that have such.
const DECLARING: &[&str] = &[
    "class",
    "interface",
    "enum",
    "record",
    "struct",
    "object",
    "fun",
    "func",
    "type",
    "val",
    "var",
    "const",
];

#[derive(Clone, Debug)]
pub struct SourceFile {
    /// As the user would write it.
    pub path: PathBuf,
    /// The same from the root, with no links and no `..`.
    pub real_path: PathBuf,
    pub language: Language,
    pub text: String,
    pub encoding: &'static Encoding,
}

impl SourceFile {
    pub fn read(path: &Path, language: Language) -> Result<SourceFile, Message> {
        let read = || Ok((head(path, MOST_BYTES)?, path.canonicalize()?));
        let (bytes, real_path) = read().map_err(|error| match path.exists() {
            true => {
                let file = path.display().to_string();
                msg!("check-unreadable", file = file, cause = io_cause(&error))
            }
            false => missing(path),
        })?;
        let (text, encoding) = decoded(&bytes);
        // Visual Studio and GCC can both be made to build such a file.
        let is_misnamed = language == Language::C && text.contains("<iostream>");
        let language = if is_misnamed { Language::Cpp } else { language };
        Ok(SourceFile { path: path.to_owned(), real_path, language, text, encoding })
    }

    pub fn name(&self) -> String {
        self.path.file_name().unwrap_or_default().to_string_lossy().into_owned()
    }

    pub fn stem(&self) -> &str {
        self.path.file_stem().and_then(OsStr::to_str).unwrap_or_default()
    }

    pub fn folder(&self) -> &Path {
        self.real_path.parent().unwrap_or(&self.real_path)
    }

    pub fn lexemes(&self) -> Vec<Lexeme<'_>> {
        lexemes(&self.text, if self.language == Language::Python { "#" } else { "//" })
    }

    pub fn mentions(&self, names: &[&str]) -> bool {
        self.lexemes().iter().any(|it| it.is_any(names))
    }

    /// Whether a program can start here.
    pub fn is_entry(&self) -> bool {
        match self.language {
            Language::Python => {
                self.text.contains("__main__") || self.mentions(&["input", "stdin"])
            }
            // It may be statements alone.
            Language::CSharp if self.mentions(&["ReadLine"]) && !self.mentions(&["class"]) => true,
            _ => main_at(&self.lexemes()).is_some(),
        }
    }

    /// The names by which other files can use this one.
    pub fn declared(&self) -> Vec<&str> {
        let all = self.lexemes();
        let depths = depths(&all);
        let is_declared = |&at: &usize| {
            let is_outer = depths[at] == 0 || self.language == Language::CSharp;
            match self.language {
                Language::Cpp | Language::C => is_function(&all[at..]),
                Language::Go if is_outer && is_function(&all[at..]) => true,
                _ => is_outer && all[at - 1].is_any(DECLARING),
            }
        };
        match (self.language, self.stem()) {
            (Language::Python | Language::Rust, "__init__" | "mod") => {
                Vec::from_iter(self.folder().file_name().and_then(OsStr::to_str))
            }
            (Language::Python | Language::Rust, stem) => vec![stem],
            _ => {
                let names = (1..all.len()).filter(|&at| all[at].is_name());
                names.filter(is_declared).map(|at| all[at].text).collect()
            }
        }
    }

    /// The names that may be declared in other files.
    pub fn used(&self) -> Vec<&str> {
        let mut all = self.lexemes();
        if self.language == Language::Python {
            all.retain(|it| {
                let line = self.text[..it.span.start].rsplit('\n').next().unwrap_or_default();
                ["import ", "from "].iter().any(|word| line.trim_start().starts_with(word))
            });
        }
        all.into_iter().filter(Lexeme::is_name).map(|it| it.text).collect()
    }

    /// The parts of its package's name, in Java and Kotlin.
    pub fn package(&self) -> Vec<&str> {
        let all = self.lexemes();
        let is_jvm = matches!(self.language, Language::Java | Language::Kotlin);
        let pairs = all.chunks_exact(2).enumerate();
        let named = pairs.take_while(|(at, it)| is_jvm && it[0].is(["package", "."][1.min(*at)]));
        named.map(|(_, pair)| pair[1].text).collect()
    }
}

/// The index of the name `main`, where that function is defined.
pub fn main_at(lexemes: &[Lexeme<'_>]) -> Option<usize> {
    (0..lexemes.len()).find(|&at| {
        lexemes[at].is_any(&["main", "Main", "_tmain", "wmain"])
            && is_function(&lexemes[at..])
            // `Main` is also the name of a class in Java, and so of its constructor.
            && (!lexemes[at].is("Main") || at > 0 && lexemes[at - 1].is_any(&["void", "int", "Task"]))
    })
}

/// Whether these start with a function's name, its parameters and its body.
fn is_function(lexemes: &[Lexeme<'_>]) -> bool {
    let [name, rest @ ..] = lexemes else { return false };
    let is_body = |it: &Lexeme<'_>| it.is_name() || it.is_any(&["{", ":", "-", "="]);
    !name.is_any(&["if", "for", "while", "switch", "catch"])
        && rest.first().is_some_and(|it| it.is("("))
        && after_brackets(rest).first().is_some_and(is_body)
}

/// By its byte order mark, or as UTF-8 if it can be, or else as Windows-1251.
pub fn decoded(bytes: &[u8]) -> (String, &'static Encoding) {
    let guess = if str::from_utf8(bytes).is_ok() { UTF_8 } else { WINDOWS_1251 };
    let (text, encoding, _) = guess.decode(bytes);
    (text.into_owned(), encoding)
}

pub fn missing(path: &Path) -> Message {
    let file = path.display().to_string();
    match similar_file(path) {
        Some(similar) => {
            msg!("check-misspelt", file = file, similar = similar.display().to_string())
        }
        None => msg!("check-no-file", file = file),
    }
}

/// A file in the same folder whose name differs by a slip or two.
pub fn similar_file(path: &Path) -> Option<PathBuf> {
    let wanted = path.file_name()?.to_string_lossy().to_lowercase();
    let names = fs::read_dir(path.with_file_name(".")).ok()?.flatten().map(|it| it.file_name());
    let distance =
        |name: &OsStr| strsim::osa_distance(&name.to_string_lossy().to_lowercase(), &wanted);
    let (distance, name) = names.map(|name| (distance(&name), name)).min()?;
    (distance <= 2).then(|| path.with_file_name(name))
}
