//! Which programs a folder holds, and which source files each is made of.

use std::collections::HashSet;
use std::path::Path;

use super::language::Language;
use super::source::SourceFile;
use super::tree::{self, Surroundings, distance};
use crate::message::{Message, msg};

/// A program whose name or folder starts so is there to test the solution, or to measure it.
const HELPERS: &[&str] = &[
    "test", "unittest", "bench", "gen", "check", "stress", "plot", "graph", "visual", "setup",
    "conftest", "тест",
];

/// One program's source files.
#[derive(Clone, Debug)]
pub struct Project {
    /// The one where it starts comes first.
    pub sources: Vec<SourceFile>,
    pub surroundings: Surroundings,
}

impl Project {
    /// The files that were named, with those that they need beside them.
    pub fn of_files(mut sources: Vec<SourceFile>) -> Project {
        sources.sort_by_key(|source| !source.is_entry());
        let surroundings = Surroundings::of(&sources[0]);
        let language = sources[0].language;
        // In C and C++ only the linker can tell what is missing, so the build adds the files.
        if !language.is_native() {
            let all = tree::sources(&surroundings.files(), |other| other == language);
            add_needed(&mut sources, &all);
        }
        Project { sources, surroundings }
    }

    /// Every program in a folder, except the tests and the like. Fails if there is none.
    pub fn all_in(folder: &Path) -> Result<Vec<Project>, Message> {
        let surroundings = Surroundings { root: folder.to_owned(), is_deep: true };
        let files = surroundings.files();
        let all = tree::sources(&files, |_| true);
        let is_own =
            |it: &&SourceFile| !is_helper(it.path.strip_prefix(folder).unwrap_or(&it.path));
        let own: Vec<_> = all.iter().filter(is_own).cloned().collect();
        let found = [
            Project::among(&own, &all, &surroundings, SourceFile::is_entry),
            Project::among(&all, &all, &surroundings, SourceFile::is_entry),
            // It cannot be built, and the compiler will say why.
            Project::among(&all[..all.len().min(1)], &all, &surroundings, |_| true),
        ];
        found.into_iter().find(|projects| !projects.is_empty()).ok_or_else(|| {
            let archive = files.iter().find(|file| is_archive(file));
            let folder = || msg!("check-no-source", folder = folder.display().to_string());
            archive.map_or_else(folder, |it| msg!("check-archive", file = it.display().to_string()))
        })
    }

    /// The files that lie in a class's folder itself: each that is no part of another's program.
    pub fn loose_in(folder: &Path) -> Vec<Project> {
        let surroundings = Surroundings { root: folder.to_owned(), is_deep: false };
        let all = tree::sources(&surroundings.files(), |_| true);
        Project::among(&all, &all, &surroundings, |_| true)
    }

    /// Those of `sources` that no other of them needs.
    pub fn starts_among(sources: &[SourceFile]) -> Vec<SourceFile> {
        let nowhere = Surroundings { root: Default::default(), is_deep: false };
        let projects = Project::among(sources, sources, &nowhere, |_| true);
        projects.iter().map(|project| project.entry().clone()).collect()
    }

    fn among(
        candidates: &[SourceFile],
        all: &[SourceFile],
        surroundings: &Surroundings,
        can_start: impl Fn(&SourceFile) -> bool,
    ) -> Vec<Project> {
        let project = |entry: &SourceFile| {
            let mut sources = vec![entry.clone()];
            add_needed(&mut sources, all);
            Project { sources, surroundings: surroundings.clone() }
        };
        let mut projects: Vec<_> =
            candidates.iter().filter(|it| can_start(it)).map(project).collect();
        // Of two files that use each other, the one that looks like a start is kept.
        let is_part = |own: &Project, other: &Project| {
            let is_mutual = own.has(other.entry());
            other.has(own.entry()) && (!is_mutual || other.rank() < own.rank())
        };
        let parts: Vec<_> =
            projects.iter().map(|own| projects.iter().any(|other| is_part(own, other))).collect();
        let mut parts = parts.into_iter();
        projects.retain(|_| parts.next() == Some(false));
        for project in projects.iter_mut().filter(|it| it.entry().language.is_native()) {
            project.sources.truncate(1);
        }
        projects
    }

    pub fn entry(&self) -> &SourceFile {
        &self.sources[0]
    }

    pub fn has(&self, source: &SourceFile) -> bool {
        self.sources.iter().any(|own| own.real_path == source.real_path)
    }

    fn rank(&self) -> (bool, &Path) {
        (!self.entry().is_entry(), &self.entry().path)
    }
}

/// Adds each of `all` that declares a name which `sources` use and do not declare, the nearest first.
fn add_needed(sources: &mut Vec<SourceFile>, all: &[SourceFile]) {
    let entry = sources[0].clone();
    let may_join = |it: &&SourceFile| {
        let is_beside = it.folder() == entry.folder() && !it.stem().ends_with("_test");
        it.language.goes_with(entry.language) && (entry.language != Language::Go || is_beside)
    };
    let mut others: Vec<_> = all.iter().filter(may_join).map(|it| (it, offered(it))).collect();
    others.sort_by_key(|(other, _)| distance(other.folder(), entry.folder()));
    loop {
        let declared: HashSet<_> = sources.iter().flat_map(SourceFile::declared).collect();
        let used: HashSet<_> = sources.iter().flat_map(SourceFile::used).collect();
        let is_needed = |(other, names): &(&SourceFile, Vec<&str>)| {
            // A partial class of C# is spread over several files.
            let is_spread = entry.language == Language::CSharp && other.mentions(&["partial"]);
            // In Java, a class of another folder is seen only through the name of its package.
            let is_seen = entry.language != Language::Java
                || sources.iter().any(|own| own.folder() == other.folder())
                || other.package().last().is_some_and(|name| used.contains(name));
            is_seen
                && sources.iter().all(|own| own.real_path != other.real_path)
                && names.iter().any(|it| used.contains(it) && (is_spread || !declared.contains(it)))
        };
        let Some(at) = others.iter().position(is_needed) else { return };
        sources.push(others.remove(at).0.clone());
    }
}

/// A file with a `main` of its own is another program, unless it is asked for by its name.
fn offered(source: &SourceFile) -> Vec<&str> {
    let mut names = source.declared();
    if source.is_entry() {
        let can_be_used = matches!(source.language, Language::Python | Language::Java);
        names.retain(|&name| can_be_used && name == source.stem());
    }
    names
}

fn is_helper(path: &Path) -> bool {
    let path = path.with_extension("").to_string_lossy().to_lowercase();
    path.ends_with("test")
        || path.ends_with("tests")
        || path.split(['/', '\\']).any(|name| HELPERS.iter().any(|word| name.starts_with(word)))
}

pub fn is_archive(path: &Path) -> bool {
    crate::platform::files::has_extension(path, &["zip", "rar", "7z", "gz", "tar", "tgz"])
}
