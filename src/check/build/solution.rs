//! What the user has named, made ready to run: a command as it is, source files, or a folder.

use std::ffi::OsString;
use std::path::Path;

use anyhow::Result;

use super::language::Language;
use super::literals::Literals;
use super::project::Project;
use super::source::{SourceFile, missing, similar_file};
use super::workshop::{Build, Workshop};
use super::{compiled, native, python};
use crate::check::run::program::{Program, head};
use crate::message::{Message, msg};
use crate::platform::process::System;

/// The user's program, built and ready to run.
#[derive(Default)]
pub struct Solution {
    pub program: Program,
    pub sanitized: Option<Program>,
    /// How it was compiled or is run, where the user did not say.
    pub command: Option<Message>,
    /// What had to be added or changed first.
    pub repairs: Vec<Message>,
    pub warnings: Vec<Message>,
    /// Each source file's name, and its text.
    pub names: Vec<String>,
    pub texts: Vec<String>,
    _workshop: Option<Workshop>,
}

impl Solution {
    pub fn new(words: Vec<OsString>) -> Result<Solution> {
        let first = Path::new(&words[0]);
        // A folder may be named like a command, as `java` is.
        let is_folder =
            first.is_dir() && (words.len() == 1 || System::OURS.find_program(first).is_none());
        if !is_folder && source_language(first, System::OURS)?.is_none() {
            return Solution::of_command(words);
        }
        if let Some(flag) = words.iter().find(|word| word.as_encoded_bytes().starts_with(b"-")) {
            return Err(msg!("check-unknown-flag", flag = flag.to_string_lossy().as_ref()).into());
        }
        let (project, arguments) = match is_folder {
            true => (only_project(first)?, words[1..].to_vec()),
            false => named_project(&words)?,
        };
        let is_program = |it: &&Path| it.is_dir() || (it.is_file() && Language::of(it).is_some());
        let warning = arguments.iter().map(Path::new).find(is_program).map(|path| {
            msg!(
                "check-as-argument",
                file = path.display().to_string(),
                program = project.entry().name()
            )
        });
        Ok(Solution { warnings: Vec::from_iter(warning), ..Solution::of(&project, &arguments)? })
    }

    fn of_command(mut words: Vec<OsString>) -> Result<Solution> {
        let script = python::script_of(&words);
        if let Some(interpreter) = python::behind_launcher(&words[0]) {
            words[0] = interpreter;
        }
        // A command needs no temporary folder, so it is run as it is where there can be none.
        let _workshop = script.as_ref().and_then(|_| Workshop::new().ok());
        if let Some((script, workshop)) = script.zip(_workshop.as_ref()) {
            words.splice(..2, python::quick_start(words[0].clone(), &script, workshop)?);
        }
        Ok(Solution { program: Program::new(words), _workshop, ..Solution::default() })
    }

    pub fn of(project: &Project, arguments: &[OsString]) -> Result<Solution> {
        let workshop = Workshop::new()?;
        let build = match project.entry().language {
            Language::Cpp | Language::C => native::build,
            Language::Python => python::build,
            Language::Java => compiled::java,
            Language::Kotlin => compiled::kotlin,
            Language::CSharp => compiled::c_sharp,
            Language::Go => compiled::go,
            Language::Rust => compiled::rust,
        };
        let Build { mut program, mut sanitized, command, mut repairs, sources } =
            build(project, &workshop)?;
        repairs.dedup();
        let literals = Literals::of(&sources);
        for program in [&mut program].into_iter().chain(&mut sanitized) {
            program.words.extend_from_slice(arguments);
            (program.scratch, program.literals) = (Some(workshop.path.clone()), literals.clone());
        }
        let (names, texts) = sources.into_iter().map(|it| (it.name(), it.text)).unzip();
        let (warnings, _workshop) = (Vec::new(), Some(workshop));
        Ok(Solution { program, sanitized, command, repairs, warnings, names, texts, _workshop })
    }

    /// The error for an interpreter that was given a script which does not exist.
    pub fn missing_script(&self, errors: &str) -> Option<Message> {
        let is_script = |path: &&Path| {
            let extension = path.extension().unwrap_or_default();
            let is_named =
                path.file_name().is_some_and(|it| errors.contains(&*it.to_string_lossy()));
            extension.to_str().is_some_and(|it| (1..=4).contains(&it.len())) && is_named
        };
        let words = self.program.words.get(1..).filter(|_| self.command.is_none())?;
        let script = words.iter().map(Path::new).find(is_script)?;
        (!script.exists() && !script.to_string_lossy().contains(' ')).then(|| missing(script))
    }
}

fn only_project(folder: &Path) -> Result<Project, Message> {
    let mut projects = Project::all_in(folder)?;
    match projects.len() {
        1 => Ok(projects.remove(0)),
        _ => Err(several(projects.iter().map(Project::entry))),
    }
}

/// The program that the first words name, and the words that are left as its arguments.
fn named_project(words: &[OsString]) -> Result<(Project, Vec<OsString>), Message> {
    let mut sources: Vec<SourceFile> = Vec::new();
    let mut arguments = Vec::new();
    for (word, path) in words.iter().zip(words.iter().map(Path::new)) {
        let fits =
            |it: &Language| sources.first().is_none_or(|first| first.language.goes_with(*it));
        let is_header = crate::platform::files::has_extension(path, &["h", "hpp", "hh"]);
        match Language::of(path).filter(fits) {
            Some(language) if arguments.is_empty() => {
                sources.push(SourceFile::read(path, language)?)
            }
            _ if is_header && path.is_file() => {}
            _ => arguments.push(word.clone()),
        }
    }
    if sources[0].language == Language::Python {
        // A script that is not imported is an argument, as it would be after `python3`.
        let starts = Project::starts_among(&sources);
        let others = starts[1..].iter().map(|it| it.path.clone().into());
        return Ok((Project::of_files(starts[..1].to_vec()), others.chain(arguments).collect()));
    }
    let mut starts = Project::starts_among(&sources);
    starts.retain(SourceFile::is_entry);
    match starts.len() {
        2.. => Err(several(starts.iter())),
        _ => Ok((Project::of_files(sources), arguments)),
    }
}

fn several<'a>(entries: impl Iterator<Item = &'a SourceFile>) -> Message {
    let files: Vec<_> = entries.map(|entry| entry.path.display().to_string()).collect();
    msg!("check-several-programs", files = files.join(", "))
}

/// The language of `first`, the first word of the solution. `None` if it is a command to run as it is.
fn source_language(first: &Path, system: System) -> Result<Option<Language>, Message> {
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

#[cfg(test)]
mod tests {
    use std::fs;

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
            source_language(&path, system)
        };
        assert_eq!(language("lab.py", "\n", System::Unix), Ok(None));
        assert_eq!(language("lab.py", "\n", System::Windows), Ok(Some(Language::Python)));
        assert_eq!(language("lab.py", "\r\n", System::Windows), Ok(Some(Language::Python)));
        assert!(language("lab.cmd", "\r\n", System::Unix).is_err());
        assert_eq!(language("lab.cmd", "\r\n", System::Windows), Ok(None));
        let finds = |name| System::Windows.find_program(&folder.path().join(name)).is_some();
        assert!(finds("lab.cmd") && !finds("lab.py"));
    }
}
