//! Making a Python script ready to run.

use std::ffi::{OsStr, OsString};
use std::path::{Path, PathBuf};

use anyhow::Result;
use encoding_rs::UTF_8;

use super::language::Language;
use super::project::Project;
use super::source::SourceFile;
use super::workshop::{Build, ToolOutput, Workshop, run_tool};
use crate::check::run::program::{Program, head};
use crate::message::msg;
use crate::platform::process::System;

/// Names the interpreter behind any launcher, which is quicker to start.
const NAME_ITSELF: &str = "import sys; print(sys.executable)";
/// Names those of the libraries after the script that are not installed, and checks the syntax.
const CHECK: &str = "import importlib.util as u; sys.tracebacklimit = 0; \
    print(*[name for name in sys.argv[2:] if not u.find_spec(name)]); \
    compile(open(sys.argv[1], 'rb').read(), sys.argv[1], 'exec')";
const VARIABLES: &[(&str, &str)] = &[("PYTHONUTF8", "1"), ("PYTHONDONTWRITEBYTECODE", "1")];
/// Libraries that only draw, colour or wait for a key. The search works without them.
const DISPENSABLE: &[&str] = &["graphviz", "matplotlib", "colorama", "msvcrt"];
const STAND_IN: &str = include_str!("../../../assets/compat/absent.py");
const QUICK_START: &str = include_str!("../../../assets/compat/quick_start.py");

pub fn build(project: &Project, workshop: &Workshop) -> Result<Build> {
    let (entry, sources) = (project.entry(), &project.sources);
    let recoded = sources.iter().filter(|it| has_hidden_encoding(it));
    let mut repairs: Vec<_> = recoded
        .map(|it| msg!("repair-encoding", file = it.name(), encoding = it.encoding.name()))
        .collect();
    let script = match repairs.is_empty() {
        true => entry.path.clone(),
        false => workshop.copies().join(&workshop.copy(sources)?[0]),
    };
    let imported: Vec<_> = sources.iter().flat_map(SourceFile::used).collect();
    let dispensable = DISPENSABLE.iter().filter(|name| imported.contains(name));
    for tool in Language::Python.installed_tools() {
        let code = format!("{NAME_ITSELF}; {CHECK}");
        let mut command = vec![tool.into(), "-c".into(), code.into(), script.clone().into()];
        command.extend(dispensable.clone().map(Into::into));
        let checked = run_tool(&command, None)?;
        let mut lines = checked.output.lines();
        // Windows has a `python3` that only opens its shop.
        let Some(interpreter) = lines.next().map(PathBuf::from) else { continue };
        let interpreter = if interpreter.is_file() { interpreter } else { which::which(tool)? };
        if !checked.has_succeeded() {
            let error = msg!("check-syntax-error", file = entry.path.display().to_string());
            return Err(anyhow::Error::new(ToolOutput(checked.errors)).context(error));
        }
        let (script, mut folders) = (std::path::absolute(script)?, Vec::new());
        for name in lines.flat_map(str::split_whitespace).filter(|it| DISPENSABLE.contains(it)) {
            workshop.write(Path::new(&format!("{name}.py")), STAND_IN, UTF_8)?;
            repairs.push(msg!("repair-stand-in", name = name));
            folders = vec![workshop.copies()];
        }
        // An editor lets `src/main.py` write `from src.trie import Trie`.
        let folder = entry.folder().file_name().and_then(OsStr::to_str).unwrap_or_default();
        folders.extend(
            script.ancestors().nth(2).filter(|_| imported.contains(&folder)).map(Into::into),
        );
        let mut program =
            Program::new(quick_start(interpreter.into(), &script, workshop)?).with(VARIABLES);
        if !folders.is_empty() {
            folders.extend(std::env::var_os("PYTHONPATH").iter().flat_map(std::env::split_paths));
            program.variables.push(("PYTHONPATH", std::env::join_paths(folders)?));
        }
        let command =
            Some(msg!("check-run-by", command = format!("{tool} {}", entry.path.display())));
        return Ok(Build { program, sanitized: None, command, repairs, sources: sources.clone() });
    }
    Err(Language::Python.missing_tool().into())
}

/// The words that run `script`, without the search for installed libraries unless it needs one.
pub fn quick_start(
    interpreter: OsString,
    script: &Path,
    workshop: &Workshop,
) -> Result<Vec<OsString>> {
    let starter = Path::new("quick-start.py");
    workshop.write(starter, QUICK_START, UTF_8)?;
    let real =
        if script.is_symlink() { script.canonicalize() } else { std::path::absolute(script) };
    let folder = real?.parent().map(OsString::from).unwrap_or_default();
    Ok(vec![
        interpreter,
        "-S".into(),
        workshop.copies().join(starter).into(),
        folder,
        script.into(),
    ])
}

/// The script of a command such as `python3 lab.py`, which gives Python no flags.
pub fn script_of(words: &[OsString]) -> Option<PathBuf> {
    let version = words[0].to_str()?.strip_prefix("python3")?;
    let script = PathBuf::from(words.get(1)?);
    let is_script = script.is_file() && Language::of(&script) == Some(Language::Python);
    (is_script && is_version(version)).then_some(script)
}

fn is_version(text: &str) -> bool {
    text.chars().all(|c| c.is_ascii_digit() || c == '.')
}

/// The interpreter behind `command`, if that is a launcher of Python such as pyenv's. A launcher
/// is a script, and takes several times as long to start as a small run does.
pub fn behind_launcher(command: &OsStr) -> Option<OsString> {
    let version = command.to_str()?.strip_prefix("python")?;
    let path = System::OURS.find_program(command.as_ref())?;
    let is_launcher = path.parent()?.ends_with("shims") && head(&path, 2).ok()? == b"#!";
    (is_launcher && is_version(version)).then_some(())?;
    let named = run_tool(&[command.into(), "-c".into(), NAME_ITSELF.into()], None).ok()?;
    Some(PathBuf::from(named.output.trim_end())).filter(|it| it.is_file()).map(Into::into)
}

/// Python reads UTF-8, unless one of the first two lines names another encoding.
fn has_hidden_encoding(source: &SourceFile) -> bool {
    source.encoding != UTF_8 && !source.text.lines().take(2).any(|line| line.contains("coding"))
}
