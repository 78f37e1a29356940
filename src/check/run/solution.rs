//! What the user has named, made ready to run: a command as it is, or a source file.

use std::ffi::{OsStr, OsString};
use std::path::{Path, PathBuf};
use std::time::Duration;
use std::{fs, thread};

use anyhow::Result;
use tempfile::TempDir;

use super::language::Language;
use super::program::{Execution, Program, RunLimits, head};
use super::sanitizer;
use crate::message::{Message, io_cause, msg};
use crate::platform::process::{System, remove_on_signal};

const LONGEST_COMPILATION: Duration = Duration::from_secs(300);
const MOST_BYTES: usize = 1 << 20;
/// Names the interpreter behind any wrapper, which is quicker to start, and checks the syntax.
const PYTHON_CHECK: &str = "import sys; print(sys.executable); sys.tracebacklimit = 0; \
    compile(open(sys.argv[1], 'rb').read(), sys.argv[1], 'exec')";
const PYTHON_VARIABLES: &[(&str, &str)] = &[("PYTHONUTF8", "1"), ("PYTHONDONTWRITEBYTECODE", "1")];

/// The user's program, built and ready to run.
#[derive(Default)]
pub struct Solution {
    pub program: Program,
    pub sanitized: Option<Program>,
    /// How it was compiled or is run, where the user did not say.
    pub command: Option<Message>,
    /// Each source file's name, and its text.
    pub names: Vec<String>,
    pub texts: Vec<String>,
    _folder: Option<TempDir>,
}

/// What a compiler has said, to be shown above the error.
#[derive(Debug)]
pub struct CompilerOutput(pub String);

impl std::fmt::Display for CompilerOutput {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        f.write_str(&self.0)
    }
}

impl std::error::Error for CompilerOutput {}

impl Solution {
    pub fn new(words: Vec<OsString>) -> Result<Solution> {
        match source_language(Path::new(&words[0]), System::OURS)? {
            Some(language) => Solution::of_source(language, &words),
            None => {
                let program = Program { words, ..Program::default() };
                Ok(Solution { program, ..Solution::default() })
            }
        }
    }

    /// The error for an interpreter that was given a script which does not exist.
    pub fn missing_script(&self, errors: &str) -> Option<Message> {
        let is_script = |path: &&Path| {
            let extension = path.extension().unwrap_or_default();
            let is_named =
                path.file_name().is_some_and(|it| errors.contains(&*it.to_string_lossy()));
            extension.to_str().is_some_and(|it| (1..=4).contains(&it.len())) && is_named
        };
        let script = self.program.words.get(1..)?.iter().map(Path::new).find(is_script)?;
        (!script.exists() && !script.to_string_lossy().contains(' ')).then(|| missing(script))
    }

    fn of_source(language: &Language, words: &[OsString]) -> Result<Solution> {
        if let Some(flag) = words.iter().find(|word| word.as_encoded_bytes().starts_with(b"-")) {
            return Err(msg!("check-unknown-flag", flag = flag.to_string_lossy().as_ref()).into());
        }
        let is_source = |word: &&OsString| {
            Language::of(Path::new(word)).is_some_and(|it| it.name == language.name)
        };
        let most = if language.has_sanitizers { words.len() } else { 1 };
        let (sources, arguments) =
            words.split_at(words.iter().take(most).take_while(is_source).count());
        let mut solution = Solution::default();
        for path in sources.iter().map(Path::new) {
            let bytes = head(path, MOST_BYTES).map_err(|error| match path.exists() {
                true => msg!(
                    "check-unreadable",
                    file = path.display().to_string(),
                    cause = io_cause(&error)
                ),
                false => missing(path),
            })?;
            solution
                .names
                .push(path.file_name().unwrap_or_default().to_string_lossy().into_owned());
            solution.texts.push(String::from_utf8_lossy(&bytes).into_owned());
        }
        let folder = tempfile::Builder::new().prefix("trieline-").tempdir();
        let folder = folder.map_err(|error| msg!("check-no-folder", cause = io_cause(&error)))?;
        remove_on_signal(folder.path());
        let scratch = std::path::absolute(folder.path())?;
        match language.dialects {
            [] => solution.interpret(language, Path::new(&sources[0]))?,
            _ => solution.compile(language, sources, &scratch)?,
        }
        let files: Vec<_> = solution.texts.iter().flat_map(|text| data_files(text)).collect();
        for program in [&mut solution.program].into_iter().chain(&mut solution.sanitized) {
            program.words.extend_from_slice(arguments);
            (program.scratch, program.files) = (Some(scratch.clone()), files.clone());
        }
        Ok(Solution { _folder: Some(folder), ..solution })
    }

    fn interpret(&mut self, language: &Language, script: &Path) -> Result<()> {
        for tool in language.installed_tools() {
            let checked =
                run_tool(vec![tool.into(), "-c".into(), PYTHON_CHECK.into(), script.into()])?;
            // Windows has a `python3` that only opens its shop.
            let Some(interpreter) = checked.output.lines().next().map(PathBuf::from) else {
                continue;
            };
            let interpreter = if interpreter.is_file() { interpreter } else { which::which(tool)? };
            if !checked.has_succeeded() {
                let error = msg!("check-syntax-error", file = script.display().to_string());
                return Err(anyhow::Error::new(CompilerOutput(checked.errors)).context(error));
            }
            let words = vec![interpreter.into(), std::path::absolute(script)?.into()];
            self.program = Program { words, variables: PYTHON_VARIABLES, ..Program::default() };
            self.command =
                Some(msg!("check-run-by", command = format!("{tool} {}", script.display())));
            return Ok(());
        }
        Err(language.missing_tool().into())
    }

    fn compile(&mut self, language: &Language, sources: &[OsString], folder: &Path) -> Result<()> {
        let tool = language.installed_tools().next();
        let tool = tool.ok_or_else(|| language.missing_tool())?;
        let mut first_error = None;
        for dialect in language.dialects {
            let mut words: Vec<OsString> = vec![tool.into(), dialect.into()];
            words.extend(sources.iter().cloned().chain(language.flags.iter().map(Into::into)));
            let build = |name: &str,
                         flags: &[&str],
                         variables|
             -> Result<Result<Program, String>> {
                let path = folder.join(name).with_extension(std::env::consts::EXE_EXTENSION);
                let more = flags.iter().chain(&["-o"]).map(Into::into).chain([path.clone().into()]);
                let run = run_tool(words.iter().cloned().chain(more).collect())?;
                let program = Program { words: vec![path.into()], variables, ..Program::default() };
                Ok(if run.has_succeeded() { Ok(program) } else { Err(run.errors) })
            };
            let (plain, sanitized) = thread::scope(|scope| {
                // Unoptimised, so that every access is made, and on its own line.
                let flags = [sanitizer::FLAGS, &["-O0"]].concat();
                let sanitize = move || build("sanitized", &flags, sanitizer::VARIABLES).ok()?.ok();
                let sanitized = language.has_sanitizers.then(|| scope.spawn(sanitize));
                (build("solution", &[], &[]), sanitized.and_then(|it| it.join().ok()?))
            });
            let command = words.join(OsStr::new(" ")).to_string_lossy().into_owned();
            match plain? {
                Ok(program) => {
                    self.command = Some(match language.has_sanitizers && sanitized.is_none() {
                        true => msg!("check-compiled-unsanitized", command = command),
                        false => msg!("check-compiled", command = command),
                    });
                    (self.program, self.sanitized) = (program, sanitized);
                    return Ok(());
                }
                Err(errors) => _ = first_error.get_or_insert((errors, command)),
            }
        }
        let (errors, command) = first_error.unwrap_or_default();
        let error = msg!("check-compile-error", file = self.names.join(", "), command = command);
        Err(anyhow::Error::new(CompilerOutput(errors)).context(error))
    }
}

/// The language of `first`, the first word of the solution. `None` if it is a command to run as it is.
fn source_language(first: &Path, system: System) -> Result<Option<&'static Language>, Message> {
    let start = first.is_file().then(|| head(first, 256).ok()).flatten().unwrap_or_default();
    let first_line = start.split(|&byte| byte == b'\n').next().unwrap_or_default();
    let is_script =
        system.obeys_shebang() && start.starts_with(b"#!") && first.components().count() > 1;
    let has_crlf = is_script && first_line.ends_with(b"\r");
    let is_program = system.find_program(first).is_some();
    // A script on the search path is a command like any other.
    let is_command = is_program && ((is_script && !has_crlf) || !first.exists());
    let is_lost = !first.exists() && !is_program && first.extension().is_some();
    match Language::of(first).filter(|_| !is_command) {
        None if has_crlf => Err(msg!("check-crlf", file = first.display().to_string())),
        None if is_lost && similar_file(first).is_some() => Err(missing(first)),
        language => Ok(language),
    }
}

fn run_tool(words: Vec<OsString>) -> Result<Execution> {
    let limits = RunLimits { time: &|| LONGEST_COMPILATION, output: MOST_BYTES };
    Program { words, variables: PYTHON_VARIABLES, ..Program::default() }.run("", false, limits)
}

fn missing(path: &Path) -> Message {
    let file = path.display().to_string();
    match similar_file(path) {
        Some(similar) => {
            msg!("check-misspelt", file = file, similar = similar.display().to_string())
        }
        None => msg!("check-no-file", file = file),
    }
}

/// A file in the same folder whose name differs by a slip or two.
fn similar_file(path: &Path) -> Option<PathBuf> {
    let wanted = path.file_name()?.to_string_lossy().to_lowercase();
    let names = fs::read_dir(path.with_file_name(".")).ok()?.flatten().map(|it| it.file_name());
    let distance =
        |name: &OsStr| strsim::osa_distance(&name.to_string_lossy().to_lowercase(), &wanted);
    let (distance, name) = names.map(|name| (distance(&name), name)).min()?;
    (distance <= 2).then(|| path.with_file_name(name))
}

/// The strings of a source text that are plain names of data files, such as `input.txt`.
fn data_files(text: &str) -> impl Iterator<Item = String> {
    let is_name = |word: &&str| {
        word.chars().all(|c| c.is_alphanumeric() || "._-".contains(c))
            && word.len() < 64
            && [".txt", ".in", ".out", ".dat"].iter().any(|end| word.ends_with(end))
    };
    text.split(['"', '\'']).filter(is_name).map(str::to_owned)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_shebang_makes_a_script_a_command_only_on_unix() {
        let folder = tempfile::tempdir().unwrap();
        let language = |name: &str, line_end: &str, system| {
            let path = folder.path().join(name);
            fs::write(&path, format!("#!/usr/bin/env python3{line_end}")).unwrap();
            // `which` then finds it, as on Windows it finds any file with an extension.
            #[cfg(unix)]
            fs::set_permissions(&path, std::os::unix::fs::PermissionsExt::from_mode(0o755))
                .unwrap();
            source_language(&path, system).map(|language| language.map(|it| it.name))
        };
        assert_eq!(language("lab.py", "\n", System::Unix), Ok(None));
        assert_eq!(language("lab.py", "\n", System::Windows), Ok(Some("Python")));
        assert_eq!(language("lab.py", "\r\n", System::Windows), Ok(Some("Python")));
        assert!(language("lab.cmd", "\r\n", System::Unix).is_err());
        assert_eq!(language("lab.cmd", "\r\n", System::Windows), Ok(None));
        let finds = |name| System::Windows.find_program(&folder.path().join(name)).is_some();
        assert!(finds("lab.cmd") && !finds("lab.py"));
    }
}
