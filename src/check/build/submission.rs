//! The programs of a whole class.

use std::path::{Path, PathBuf};

use super::language::Language;
use super::project::{Project, is_archive};
use super::source::{SourceFile, missing};
use super::tree::entries;
use crate::message::{Message, msg};

/// What one student has handed in.
pub struct Submission {
    /// Its file or folder, as the table shows it.
    pub name: String,
    /// Or why there is nothing to build.
    pub project: Result<Project, Message>,
}

impl Submission {
    /// One folder is a class. Of several paths, each is a student's. `reports` is no student.
    pub fn all(paths: &[PathBuf], reports: Option<&Path>) -> Result<Vec<Submission>, Message> {
        if let Some(lost) = paths.iter().find(|path| !path.exists()) {
            return Err(missing(lost));
        }
        let is_reports = |path: &PathBuf| {
            reports.is_some_and(|it| same_file::is_same_file(it, path).unwrap_or(false))
        };
        let (class, students, loose) = match paths {
            [class] if class.is_dir() => {
                (class.as_path(), entries(class), Project::loose_in(class))
            }
            _ => (Path::new(""), paths.to_vec(), named_projects(paths)),
        };
        let mut all = Vec::new();
        let mut add = |path: &Path, project| {
            let name = path.strip_prefix(class).unwrap_or(path).components().as_path();
            all.push(Submission { name: name.display().to_string(), project });
        };
        for path in students.iter().filter(|path| !is_reports(path)) {
            let file = path.display().to_string();
            if path.is_dir() {
                match Project::all_in(path) {
                    Ok(mut projects) if projects.len() == 1 => add(path, Ok(projects.remove(0))),
                    Ok(projects) => {
                        projects.into_iter().for_each(|it| add(&it.entry().path.clone(), Ok(it)))
                    }
                    Err(error) => add(path, Err(error)),
                }
            } else if let Some(project) = loose.iter().find(|it| it.entry().path == *path) {
                add(path, Ok(project.clone()));
            } else if is_archive(path) {
                add(path, Err(msg!("check-archive", file = file)));
            } else if let Some(Err(error)) = Language::of(path).map(|it| SourceFile::read(path, it))
            {
                add(path, Err(error));
            }
        }
        match all.is_empty() {
            true => Err(msg!("check-no-source", folder = paths[0].display().to_string())),
            false => Ok(all),
        }
    }
}

/// Each named source, except those that are parts of another's program.
fn named_projects(paths: &[PathBuf]) -> Vec<Project> {
    let sources = super::tree::sources(paths, |_| true);
    let starts = Project::starts_among(&sources);
    starts.into_iter().map(|entry| Project::of_files(vec![entry])).collect()
}
