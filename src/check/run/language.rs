//! The languages whose source files can be checked, and the tools for each.

use std::path::Path;

use crate::message::{Message, msg};

/// A programming language, and how to build or run its files.
pub struct Language {
    pub name: &'static str,
    extensions: &'static [&'static str],
    /// The first of these that is installed gets used.
    tools: &'static [&'static str],
    /// Each is tried until one compiles. None, for an interpreter.
    pub dialects: &'static [&'static str],
    pub flags: &'static [&'static str],
    pub has_sanitizers: bool,
}

const LANGUAGES: [Language; 4] = [
    Language {
        name: "C++",
        extensions: &["cpp", "cc", "cxx", "c++"],
        tools: &["g++", "clang++", "c++"],
        dialects: &["-std=gnu++17", "-std=gnu++20", "-std=gnu++14"],
        flags: &["-O2", "-w", "-pthread"],
        has_sanitizers: true,
    },
    Language {
        name: "C",
        extensions: &["c"],
        tools: &["gcc", "clang", "cc"],
        dialects: &["-std=gnu11"],
        flags: &["-O2", "-w", "-lm"],
        has_sanitizers: true,
    },
    Language {
        name: "Rust",
        extensions: &["rs"],
        tools: &["rustc"],
        dialects: &["--edition=2021", "--edition=2024"],
        flags: &["-O", "-Awarnings", "--crate-name=solution"],
        has_sanitizers: false,
    },
    Language {
        name: "Python",
        extensions: &["py"],
        tools: &["python3", "python", "py"],
        dialects: &[],
        flags: &[],
        has_sanitizers: false,
    },
];

impl Language {
    pub fn of(path: &Path) -> Option<&'static Language> {
        let extension = path.extension()?.to_str()?.to_ascii_lowercase();
        LANGUAGES.iter().find(|language| language.extensions.contains(&extension.as_str()))
    }

    pub fn installed_tools(&self) -> impl Iterator<Item = &'static str> {
        self.tools.iter().copied().filter(|tool| which::which(tool).is_ok())
    }

    pub fn missing_tool(&self) -> Message {
        let id =
            if self.dialects.is_empty() { "check-no-interpreter" } else { "check-no-compiler" };
        msg!(id, language = self.name, tools = self.tools.join(", "))
    }
}
