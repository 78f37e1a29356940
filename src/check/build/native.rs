//! Building C and C++. The compiler's errors tell which file, header or dialect to try next.

use std::ffi::OsString;
use std::path::{Path, PathBuf};
use std::thread;

use anyhow::Result;
use encoding_rs::UTF_8;

use super::includes::IncludedFiles;
use super::language::Language;
use super::project::Project;
use super::repairs::{Repair, make_portable};
use super::source::SourceFile;
use super::tree::{self, Listing, distance};
use super::workshop::{
    Build, Workshop, command_line, common_folder, compile_error, relative, words,
};
use crate::check::run::program::Program;
use crate::check::run::sanitizer;
use crate::message::msg;

/// `2b` and `2x` are the names of 23 that older compilers know too.
const CPP_DIALECTS: &[&str] = &["-std=gnu++17", "-std=gnu++2b", "-std=gnu++20", "-std=gnu++14"];
const C_DIALECTS: &[&str] = &["-std=gnu11", "-std=gnu2x"];
/// A flag, the names that call for it, and how a linker that lacks it says so.
const LIBRARIES: &[(&str, &[&str], &[&str])] = &[
    ("-pthread", &["thread", "jthread", "async", "pthread_create", "thrd_create"], &["pthread"]),
    ("-lm", &["math", "tgmath"], &["-lm", "m.lib"]),
    ("-fopenmp", &["omp"], &["-fopenmp", "-lgomp", "-lomp"]),
];
/// The folder of our own headers, among the copies.
const STAND_INS: &str = "trieline";

/// What has been learnt so far about how to build a program.
struct Recipe<'a> {
    workshop: &'a Workshop,
    nearby: Listing<'a>,
    /// The files that are compiled, unless another includes them.
    units: Vec<SourceFile>,
    repairs: Vec<Repair>,
    refused_flags: Vec<&'static str>,
}

pub fn build(project: &Project, workshop: &Workshop) -> Result<Build> {
    let (nearby, units) = (project.surroundings.listing(), project.sources.clone());
    let mut recipe = Recipe { workshop, nearby, units, repairs: vec![], refused_flags: vec![] };
    while recipe.add_partner() {}
    let (mut dialect, mut first_error) = (0, None);
    loop {
        let language = recipe.language();
        let dialects = if language == Language::C { C_DIALECTS } else { CPP_DIALECTS };
        let mut all = IncludedFiles::of(&recipe.units, &recipe.nearby);
        all.repairs.extend(all.files.iter_mut().flat_map(make_portable));
        let command = recipe.prepare(&all, dialects[dialect])?;
        let compile = |name: &str, flags: &[&str]| {
            let path = OsString::from(workshop.executable(name));
            let more = flags.iter().chain(&["-o"]).map(Into::into).chain([path.clone()]);
            let run = workshop.run(&Vec::from_iter(command.iter().cloned().chain(more)));
            run.map(|run| (run, Program::new(vec![path])))
        };
        let (plain, sanitized) = thread::scope(|scope| {
            let sanitized = scope.spawn(|| compile("sanitized", sanitizer::FLAGS));
            (compile("solution", &[]), sanitized.join().ok().and_then(Result::ok))
        });
        let (run, program) = plain?;
        if run.has_succeeded() {
            let sanitized = sanitized.filter(|(run, _)| run.has_succeeded());
            let sanitized = sanitized.map(|(_, program)| program.with(sanitizer::VARIABLES));
            let said = match sanitized {
                Some(_) => msg!("check-compiled"),
                None => msg!("check-compiled-unsanitized"),
            };
            all.repairs.extend(recipe.repairs.iter().map(Repair::sentence));
            let command = Some(said.with("command", command_line(&command)));
            return Ok(Build {
                program,
                sanitized,
                command,
                repairs: all.repairs,
                sources: all.files,
            });
        }
        let errors = [run.output.as_str(), &run.errors].concat();
        if recipe.add_definers(&errors)
            || recipe.repair(&errors, &all.files)
            || recipe.drop_flag(&errors)
        {
            continue;
        }
        // No dialect mends a link, or finds a header.
        let is_final = undefined_names(&errors).next().is_some() || errors.contains("fatal error");
        let error = first_error.take().filter(|_| !is_final);
        let error = error.unwrap_or_else(|| compile_error(&recipe.units, &command, &run));
        dialect += 1;
        if is_final || dialect == dialects.len() {
            return Err(error);
        }
        first_error = Some(error);
    }
}

impl Recipe<'_> {
    fn language(&self) -> Language {
        let is_c = self.units.iter().all(|unit| unit.language == Language::C);
        if is_c { Language::C } else { Language::Cpp }
    }

    /// Writes all that the compiler reads, and returns its command.
    fn prepare(&self, all: &IncludedFiles, dialect: &str) -> Result<Vec<OsString>> {
        let (root, language) = (common_folder(&all.files), self.language());
        let root = all
            .folders
            .iter()
            .fold(root, |root, it| if root.starts_with(it) { it.clone() } else { root });
        let mut command = vec![language.tool()?.into(), dialect.into()];
        for file in &all.files {
            // The bytes of a string or a character stay as they are, since the program may count them.
            self.workshop.write(&relative(&file.real_path, &root), &file.text, file.encoding)?;
        }
        let units = self.units.iter().enumerate();
        let units = units.filter(|(at, it)| *at == 0 || !all.included.contains(&it.real_path));
        let names: Vec<PathBuf> = units.map(|(_, it)| relative(&it.real_path, &root)).collect();
        let (usual, flag) = if language == Language::C { ("c", "-x c") } else { ("cpp", "-x c++") };
        if names.iter().any(|name| name.extension().is_none_or(|own| own != usual)) {
            command.extend(words(flag));
        }
        command.extend(names.into_iter().map(Into::into).chain(words("-O2 -w")));
        for folder in &all.folders {
            command.extend(["-I".into(), relative(folder, &root).into()]);
        }
        for repair in &self.repairs {
            let own = |name: &str, text: &str| {
                self.workshop.write(&Path::new(STAND_INS).join(name), text, UTF_8)
            };
            command.extend(words(&match repair {
                Repair::Include(header) => format!("-include {header}"),
                Repair::Define { file, text, .. } => {
                    own(file, text).map(|()| format!("-include {STAND_INS}/{file}"))?
                }
                Repair::StandIn { name, text } => {
                    own(name, text).map(|()| format!("-I{STAND_INS}"))?
                }
                Repair::Permit => "-fpermissive".to_owned(),
            }));
        }
        let is_wanted = |(flag, names, _): &&(&str, &[&str], _)| {
            !self.refused_flags.contains(flag) && all.files.iter().any(|it| it.mentions(names))
        };
        command.extend(LIBRARIES.iter().filter(is_wanted).map(|it| it.0.into()));
        command.dedup();
        Ok(command)
    }

    /// The sources that are not yet compiled and are no programs of their own, the nearest first.
    fn spare(&self, is_wanted: impl Fn(&Path) -> bool) -> Vec<SourceFile> {
        let paths: Vec<_> = self.nearby.iter().filter(|it| is_wanted(it)).cloned().collect();
        let mut spare = tree::sources(&paths, Language::is_native);
        spare.retain(|it| {
            !it.is_entry() && self.units.iter().all(|own| own.real_path != it.real_path)
        });
        spare.sort_by_key(|it| distance(it.folder(), self.units[0].folder()));
        spare
    }

    /// Adds `trie.cpp` where `trie.h` is included, which saves a build that would fail.
    fn add_partner(&mut self) -> bool {
        let all = IncludedFiles::of(&self.units, &self.nearby);
        let has_stem = |path: &Path, file: &SourceFile| {
            path.file_stem().is_some_and(|stem| stem.eq_ignore_ascii_case(file.stem()))
        };
        let is_partner = |path: &Path| {
            all.files[self.units.len()..].iter().any(|header| has_stem(path, header))
                && !self.units.iter().any(|unit| has_stem(path, unit))
        };
        let partner = self.spare(is_partner).into_iter().next();
        partner.map(|it| self.units.push(it)).is_some()
    }

    /// Adds the files that define what the linker has missed.
    fn add_definers(&mut self, errors: &str) -> bool {
        let (count, mut spare) = (self.units.len(), None);
        for name in undefined_names(errors) {
            let spare = spare.get_or_insert_with(|| self.spare(|_| true));
            let defines = |it: &SourceFile| it.declared().contains(&name);
            // A variable's definition looks like any other use of it.
            let found = spare.iter().position(defines);
            let found = found.or_else(|| spare.iter().position(|it| it.mentions(&[name])));
            if let Some(at) = found.filter(|_| !self.units[count..].iter().any(defines)) {
                self.units.push(spare.remove(at));
            }
        }
        self.units.len() > count
    }

    fn repair(&mut self, errors: &str, files: &[SourceFile]) -> bool {
        let mut found = Repair::all_for(errors, files, self.language());
        found.retain(|repair| !self.repairs.contains(repair));
        // A missing header often brings errors that look like the compiler's strictness.
        let is_alone = found.len() == 1;
        found.retain(|repair| is_alone || *repair != Repair::Permit);
        self.repairs.extend_from_slice(&found);
        !found.is_empty()
    }

    fn drop_flag(&mut self, errors: &str) -> bool {
        let is_refused = |(flag, _, signs): &&(&str, _, &[&str])| {
            !self.refused_flags.contains(flag) && signs.iter().any(|sign| errors.contains(sign))
        };
        LIBRARIES.iter().find(is_refused).map(|it| self.refused_flags.push(it.0)).is_some()
    }
}

/// The last word of each name that the linkers of GNU, LLVM, Apple or Microsoft have missed.
fn undefined_names(errors: &str) -> impl Iterator<Item = &str> {
    let marks = ["undefined reference to", "undefined symbol:", "unresolved external symbol"];
    errors.lines().filter_map(move |line| {
        let apple = line
            .strip_suffix("\", referenced from:")
            .map(|it| it.trim_start_matches([' ', '"', '_']));
        let symbol = marks.iter().find_map(|mark| Some(line.split_once(mark)?.1)).or(apple)?;
        let name = symbol.split(['(', '[']).next()?.split(" referenced").next()?;
        name.rsplit(|c: char| !c.is_alphanumeric() && c != '_').find(|word| !word.is_empty())
    })
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn each_linker_names_what_it_misses() {
        let errors = "main.cpp:(.text+0x1): undefined reference to `Trie::add[abi:cxx11](int)'\n\
            ld.lld: error: undefined symbol: starts(std::string const&)\n  \
            \"_prefix\", referenced from:\n\
            a.o : error LNK2019: unresolved external symbol table referenced in function main\n\
            collect2: error: ld returned 1 exit status";
        assert_eq!(Vec::from_iter(undefined_names(errors)), ["add", "starts", "prefix", "table"]);
    }
}
