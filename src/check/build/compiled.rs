//! Building Java, Kotlin, C#, Go and Rust.

use std::ffi::OsString;
use std::path::{Path, PathBuf};

use anyhow::Result;
use encoding_rs::UTF_8;

use super::language::Language;
use super::lexer::{after_brackets, depths};
use super::project::Project;
use super::source::{SourceFile, main_at};
use super::workshop::{Build, Workshop, command_line, compile_error, run_tool, words};
use crate::check::run::program::Program;
use crate::message::{Message, msg};
use crate::platform::process::System;

/// A run is short, so the machine is set up to start quickly. Its stack is that of a C program.
const JAVA_FLAGS: &str = "-XX:+UseSerialGC -XX:TieredStopAtLevel=1 -XX:-UsePerfData -Xss8m \
    -Dfile.encoding=UTF-8 -Dstdout.encoding=UTF-8";
const TYPES: &[&str] = &["class", "interface", "enum", "record"];
const DOTNET_PROJECT: &str = "<Project Sdk=\"Microsoft.NET.Sdk\"><PropertyGroup>\
    <OutputType>Exe</OutputType><ImplicitUsings>enable</ImplicitUsings>\
    <TargetFramework>net$(BundledNETCoreAppTargetFrameworkVersion)</TargetFramework>\
    <InvariantGlobalization>true</InvariantGlobalization><UseAppHost>false</UseAppHost>\
    <UseSharedCompilation>false</UseSharedCompilation><NuGetAudit>false</NuGetAudit>\
    </PropertyGroup></Project>";

pub fn java(project: &Project, workshop: &Workshop) -> Result<Build> {
    let (javac, mut repairs) = (Language::Java.tool()?, Vec::new());
    let mut command = words(&format!("{javac} -encoding UTF-8 -nowarn"));
    for source in &project.sources {
        let class = public_class(source).unwrap_or(source.stem());
        let name = format!("{}.java", class.trim_start_matches(['-', '@']));
        if public_class(source).is_some() && name != source.name() {
            repairs.push(msg!("repair-file-name", file = source.name(), name = name.as_str()));
        }
        let name: PathBuf = source.package().into_iter().chain([name.as_str()]).collect();
        workshop.write(&name, &source.text, UTF_8)?;
        command.push(name.into());
    }
    // By default, the first `+` of strings costs each run a twentieth of a second.
    let more = words("-J-XX:TieredStopAtLevel=1 -XDstringConcat=inline -d .");
    let build = compile(project, &workshop.copies(), [command], &more)?;
    let class = main_class(project.entry())
        .ok_or_else(|| msg!("check-no-main", file = project.entry().name()))?;
    let program = virtual_machine(["-cp".into(), workshop.copies().into(), class.into()])?;
    Ok(Build { program, repairs, ..build })
}

pub fn kotlin(project: &Project, workshop: &Workshop) -> Result<Build> {
    let mut command = words(&format!("{} -nowarn -include-runtime", Language::Kotlin.tool()?));
    command.extend(workshop.copy(&project.sources)?.into_iter().map(Into::into));
    let build = compile(project, &workshop.copies(), [command], &words("-d solution.jar"))?;
    let program = virtual_machine(["-jar".into(), workshop.copies().join("solution.jar").into()])?;
    Ok(Build { program, ..build })
}

pub fn c_sharp(project: &Project, workshop: &Workshop) -> Result<Build> {
    let mut sources = project.sources.clone();
    let repairs = sources.iter_mut().filter_map(without_read_key).collect();
    let (names, copies) = (workshop.copy(&sources)?, workshop.copies());
    // `dotnet` is often installed only to run programs.
    let has_sdk = || workshop.run(&words("dotnet --version")).is_ok_and(|it| it.has_succeeded());
    let tool = Language::CSharp.installed_tools().find(|&tool| tool != "dotnet" || has_sdk());
    let (command, mut program, file) = match tool.ok_or_else(|| Language::CSharp.missing_tool())? {
        "dotnet" => {
            workshop.write(Path::new("solution.csproj"), DOTNET_PROJECT, UTF_8)?;
            // The empty folder of packages keeps it off the network.
            (
                words("dotnet build -c Release --source . -o built"),
                words("dotnet"),
                "built/solution.dll",
            )
        }
        tool => {
            let mut command = words(&format!("{tool} -optimize -out:solution.exe"));
            command.extend(names.into_iter().map(Into::into));
            (command, words(if cfg!(windows) { "" } else { "mono" }), "solution.exe")
        }
    };
    program.push(copies.join(file).into());
    Ok(Build {
        program: Program::new(program),
        repairs,
        ..compile(project, &copies, [command], &[])?
    })
}

/// Built where it lies, so that its module's other packages are found.
pub fn go(project: &Project, workshop: &Workshop) -> Result<Build> {
    let path = OsString::from(workshop.executable("solution"));
    let mut command = vec![Language::Go.tool()?.into(), "build".into(), "-o".into(), path.clone()];
    command.extend(project.sources.iter().map(|source| format!("./{}", source.name()).into()));
    let build = compile(project, project.entry().folder(), [command], &[])?;
    Ok(Build { program: Program::new(vec![path]), ..build })
}

pub fn rust(project: &Project, workshop: &Workshop) -> Result<Build> {
    let (rustc, path) = (Language::Rust.tool()?, OsString::from(workshop.executable("solution")));
    let command = |edition: &str| {
        let flags =
            words(&format!("{rustc} --edition={edition} -O -Awarnings --crate-name=solution"));
        [flags, vec![Path::new(".").join(project.entry().name()).into()]].concat()
    };
    let commands = ["2021", "2024"].map(command);
    let build = compile(project, project.entry().folder(), commands, &["-o".into(), path.clone()])?;
    Ok(Build { program: Program::new(vec![path]), ..build })
}

/// Tries each command until one works. `more` is added to it, and is of no interest to the user.
fn compile(
    project: &Project,
    folder: &Path,
    commands: impl IntoIterator<Item = Vec<OsString>>,
    more: &[OsString],
) -> Result<Build> {
    let mut errors = Vec::new();
    for command in commands {
        let run = run_tool(&[&command, more].concat(), Some(folder))?;
        if run.has_succeeded() {
            let command = Some(msg!("check-compiled", command = command_line(&command)));
            return Ok(Build { command, sources: project.sources.clone(), ..Build::default() });
        }
        errors.push(compile_error(&project.sources, &command, &run));
    }
    Err(errors.remove(0))
}

/// The `java` beside `javac` comes first, for the one on the search path may be older.
fn virtual_machine(arguments: impl IntoIterator<Item = OsString>) -> Result<Program, Message> {
    let find = |name: &Path| System::OURS.find_program(name);
    let javac = find(Path::new("javac"))
        .map(|it| it.read_link().ok().filter(|to| to.is_absolute()).unwrap_or(it));
    let java =
        javac.and_then(|it| find(&it.with_file_name("java"))).or_else(|| find(Path::new("java")));
    let java =
        java.ok_or_else(|| msg!("check-no-interpreter", language = "Java", tools = "java"))?;
    Ok(Program::new([java.into()].into_iter().chain(words(JAVA_FLAGS)).chain(arguments).collect()))
}

/// Java wants its file to have this name.
fn public_class(source: &SourceFile) -> Option<&str> {
    let all = source.lexemes();
    let outer = all.iter().zip(depths(&all)).filter(|it| it.1 == 0).map(|it| it.0);
    let mut rest = outer.skip_while(|it| !it.is("public")).skip_while(|it| !it.is_any(TYPES));
    rest.nth(1).map(|it| it.text)
}

/// The full name of the class that has `main`, as `java` wants it.
fn main_class(source: &SourceFile) -> Option<String> {
    let all = source.lexemes();
    let (main, depths) = (main_at(&all)?, depths(&all));
    let class = |depth: usize| {
        let is_it =
            |&at: &usize| depths[at] == depth && all[at].is_any(TYPES) && all[at + 1].is_name();
        (0..main).rfind(is_it).map(|at| all[at + 1].text)
    };
    let classes: Vec<_> = (0..depths[main]).filter_map(class).collect();
    let name = if classes.is_empty() { source.stem().to_owned() } else { classes.join("$") };
    Some([source.package(), vec![&name]].concat().join("."))
}

/// `Console.ReadKey()` keeps a window open, and fails where the input is no keyboard.
fn without_read_key(source: &mut SourceFile) -> Option<Message> {
    let all = source.lexemes();
    let span = |at: usize| {
        let end = after_brackets(&all[at + 1..]).first().filter(|it| it.is(";"))?;
        Some(all[at].span.start..end.span.start)
    };
    let spans: Vec<_> =
        (0..all.len()).filter(|&at| all[at].is("ReadKey")).filter_map(span).collect();
    spans.iter().rev().for_each(|span| source.text.replace_range(span.clone(), "Out.Flush()"));
    (!spans.is_empty()).then(|| msg!("repair-read-key"))
}
