//! The temporary folder in which a program is built, so that the user's own stays as it is.

use std::ffi::{OsStr, OsString};
use std::fs;
use std::path::{Path, PathBuf};
use std::time::Duration;

use anyhow::Result;
use encoding_rs::{Encoding, UTF_8};
use tempfile::TempDir;

use super::source::SourceFile;
use crate::check::run::program::{Execution, Program, RunLimits};
use crate::message::{Message, io_cause, msg};
use crate::platform::process::remove_on_signal;

const LONGEST_COMPILATION: Duration = Duration::from_secs(300);
const MOST_OUTPUT: usize = 1 << 20;
/// Errors are in English, so that we can read them. No tool fetches anything or stays behind.
const VARIABLES: &[(&str, &str)] = &[
    ("LANGUAGE", "en"),
    ("PYTHONUTF8", "1"),
    ("GOTOOLCHAIN", "local"),
    ("GOPROXY", "off"),
    ("DOTNET_NOLOGO", "1"),
    ("DOTNET_CLI_TELEMETRY_OPTOUT", "1"),
];

/// What a compiler or a program has said, to be shown above the error.
#[derive(Debug)]
pub struct ToolOutput(pub String);

impl std::fmt::Display for ToolOutput {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        f.write_str(&self.0)
    }
}

impl std::error::Error for ToolOutput {}

/// A program that has been built.
#[derive(Default)]
pub struct Build {
    pub program: Program,
    pub sanitized: Option<Program>,
    /// How it was compiled or is run, where the user did not say.
    pub command: Option<Message>,
    /// What had to be added or changed first.
    pub repairs: Vec<Message>,
    pub sources: Vec<SourceFile>,
}

pub struct Workshop {
    pub path: PathBuf,
    _folder: TempDir,
}

impl Workshop {
    pub fn new() -> Result<Workshop, Message> {
        let folder = tempfile::Builder::new().prefix("trieline-").tempdir().map_err(no_folder)?;
        remove_on_signal(folder.path());
        Ok(Workshop { path: std::path::absolute(&folder).map_err(no_folder)?, _folder: folder })
    }

    /// Where the copies of the sources lie, and the tools run.
    pub fn copies(&self) -> PathBuf {
        self.path.join("source")
    }

    pub fn executable(&self, name: &str) -> PathBuf {
        self.path.join(name).with_extension(std::env::consts::EXE_EXTENSION)
    }

    /// `name` is relative to [`Workshop::copies`].
    pub fn write(
        &self,
        name: &Path,
        text: &str,
        encoding: &'static Encoding,
    ) -> Result<(), Message> {
        let path = self.copies().join(name);
        fs::create_dir_all(path.parent().unwrap_or(&path)).map_err(no_folder)?;
        fs::write(path, encoding.encode(text).0).map_err(no_folder)
    }

    /// Copies the sources in UTF-8, and returns their names there.
    pub fn copy(&self, sources: &[SourceFile]) -> Result<Vec<PathBuf>, Message> {
        let root = common_folder(sources);
        let copy = |source: &SourceFile| {
            let name = relative(&source.real_path, &root);
            self.write(&name, &source.text, UTF_8).map(|()| name)
        };
        sources.iter().map(copy).collect()
    }

    pub fn run(&self, words: &[OsString]) -> Result<Execution> {
        run_tool(words, Some(&self.copies()))
    }
}

pub fn run_tool(words: &[OsString], folder: Option<&Path>) -> Result<Execution> {
    let limits = RunLimits { time: &|| LONGEST_COMPILATION, output: MOST_OUTPUT };
    let tool = Program { folder: folder.map(Path::to_owned), ..Program::new(words.to_vec()) };
    tool.with(VARIABLES).run("", &Default::default(), limits)
}

pub fn words(line: &str) -> Vec<OsString> {
    line.split_whitespace().map(Into::into).collect()
}

/// As it would be typed.
pub fn command_line(words: &[OsString]) -> String {
    words.join(OsStr::new(" ")).to_string_lossy().into_owned()
}

/// The error for a `command` that could not build `sources`.
pub fn compile_error(
    sources: &[SourceFile],
    command: &[OsString],
    run: &Execution,
) -> anyhow::Error {
    let names: Vec<_> = sources.iter().map(SourceFile::name).collect();
    let error =
        msg!("check-compile-error", file = names.join(", "), command = command_line(command));
    anyhow::Error::new(ToolOutput([run.output.as_str(), &run.errors].concat())).context(error)
}

pub fn common_folder(sources: &[SourceFile]) -> PathBuf {
    let holds_all = |folder: &&Path| sources.iter().all(|it| it.real_path.starts_with(folder));
    sources[0].folder().ancestors().find(holds_all).map(Path::to_owned).unwrap_or_default()
}

/// A name that no tool takes for a flag, and that stays inside the folder it is joined to.
pub fn relative(path: &Path, root: &Path) -> PathBuf {
    let inner = path.strip_prefix(root).unwrap_or(path).components();
    let name: PathBuf = inner.filter(|it| matches!(it, std::path::Component::Normal(_))).collect();
    let is_plain = name.to_string_lossy().starts_with(|c: char| c != '-' && c != '@');
    if is_plain { name } else { Path::new(".").join(name) }
}

fn no_folder(error: std::io::Error) -> Message {
    msg!("check-no-folder", cause = io_cause(&error))
}
