//! The languages whose source files can be checked, and the tools for each.

use std::path::Path;

use crate::message::{Message, msg};
use crate::platform::files::has_extension;
use crate::platform::process::System;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Language {
    Cpp,
    C,
    Python,
    Java,
    Kotlin,
    CSharp,
    Go,
    Rust,
}

/// Each language's name, its extensions, and its tools, of which the first installed is used.
const LANGUAGES: [(Language, &str, &[&str], &[&str]); 8] = [
    (Language::Cpp, "C++", &["cpp", "cc", "cxx", "c++"], &["g++", "clang++", "c++"]),
    (Language::C, "C", &["c"], &["gcc", "clang", "cc"]),
    (Language::Python, "Python", &["py"], &["python3", "python", "py"]),
    (Language::Java, "Java", &["java"], &["javac"]),
    (Language::Kotlin, "Kotlin", &["kt"], &["kotlinc", "kotlinc-jvm"]),
    (Language::CSharp, "C#", &["cs"], &["dotnet", "mcs", "csc"]),
    (Language::Go, "Go", &["go"], &["go"]),
    (Language::Rust, "Rust", &["rs"], &["rustc"]),
];

impl Language {
    pub fn of(path: &Path) -> Option<Language> {
        LANGUAGES.iter().find(|row| has_extension(path, row.2)).map(|row| row.0)
    }

    pub fn is_native(self) -> bool {
        matches!(self, Language::Cpp | Language::C)
    }

    /// Whether files of the two can make one program.
    pub fn goes_with(self, other: Language) -> bool {
        self == other || (self.is_native() && other.is_native())
    }

    pub fn installed_tools(self) -> impl Iterator<Item = &'static str> {
        let tools = LANGUAGES[self as usize].3.iter().copied();
        tools.filter(|tool| System::OURS.find_program(Path::new(tool)).is_some())
    }

    pub fn tool(self) -> Result<&'static str, Message> {
        self.installed_tools().next().ok_or_else(|| self.missing_tool())
    }

    pub fn missing_tool(self) -> Message {
        let (_, name, _, tools) = LANGUAGES[self as usize];
        let message = match self {
            Language::Python => msg!("check-no-interpreter"),
            _ => msg!("check-no-compiler"),
        };
        message.with("language", name).with("tools", tools.join(", "))
    }
}
