//! The files in a folder and below it, among which a program's parts are sought.

use std::cell::LazyCell;
use std::collections::VecDeque;
use std::path::{Path, PathBuf};

use super::language::Language;
use super::source::SourceFile;

/// A lab has few files, but the folder that it lies in may be somebody's whole home.
const MOST_ENTRIES: usize = 5000;
/// What tools have made or fetched. CMake, for one, leaves programs of its own there.
const GENERATED: &[&str] = &[
    "cmakefiles",
    "__pycache__",
    "__macosx",
    "venv",
    "site-packages",
    "node_modules",
    "target",
    "obj",
    "googletest",
    "_deps",
];
/// A file in such a folder may need files beside that folder.
const INNER: &[&str] = &["src", "source", "sources", "app"];

/// Where a program's other files may lie.
#[derive(Clone, Debug)]
pub struct Surroundings {
    pub root: PathBuf,
    /// False in a class's folder, whose subfolders are other students'.
    pub is_deep: bool,
}

/// The files of some [`Surroundings`], listed when first needed.
pub type Listing<'a> = LazyCell<Vec<PathBuf>, Box<dyn FnOnce() -> Vec<PathBuf> + 'a>>;

impl Surroundings {
    pub fn of(source: &SourceFile) -> Surroundings {
        let above = source.folder().ancestors().nth(source.package().len());
        let folder = above.unwrap_or(source.folder());
        let outer = folder.parent().filter(|_| INNER.contains(&lower_name(folder).as_str()));
        Surroundings { root: outer.unwrap_or(folder).to_owned(), is_deep: true }
    }

    pub fn listing(&self) -> Listing<'_> {
        LazyCell::new(Box::new(|| self.files()))
    }

    /// Level by level, each folder in order. Links to folders are not followed.
    pub fn files(&self) -> Vec<PathBuf> {
        let (mut files, mut folders, mut seen) = (vec![], VecDeque::from([self.root.clone()]), 0);
        while let Some(folder) = folders.pop_front().filter(|_| seen < MOST_ENTRIES) {
            for path in entries(&folder) {
                seen += 1;
                if path.is_file() {
                    files.push(path);
                } else if self.is_deep && !path.is_symlink() {
                    folders.push_back(path);
                }
            }
        }
        files
    }
}

/// In order, without what is hidden or generated.
pub fn entries(folder: &Path) -> Vec<PathBuf> {
    let is_own = |path: &PathBuf| {
        let name = lower_name(path);
        !name.starts_with('.') && !GENERATED.contains(&name.as_str())
    };
    let listed = folder.read_dir().into_iter().flatten().flatten();
    let mut paths: Vec<_> = listed.map(|entry| entry.path()).filter(is_own).collect();
    paths.sort();
    paths
}

/// Those of `files` that are readable sources of a `wanted` language.
pub fn sources(files: &[PathBuf], wanted: impl Fn(Language) -> bool) -> Vec<SourceFile> {
    let read = |path: &PathBuf| {
        SourceFile::read(path, Language::of(path).filter(|&language| wanted(language))?).ok()
    };
    files.iter().filter_map(read).collect()
}

/// How many folders one must leave and enter to get from one path to the other.
pub fn distance(one: &Path, other: &Path) -> usize {
    let shared = one.components().zip(other.components()).take_while(|(a, b)| a == b).count();
    one.components().count() + other.components().count() - 2 * shared
}

pub fn lower_name(path: &Path) -> String {
    path.file_name().unwrap_or_default().to_string_lossy().to_lowercase()
}
