//! The file that the lesson on the screen came from, or would be saved to.

use std::path::{Path, PathBuf};

use crate::message::names::Named;
use crate::message::{Message, msg};
use crate::stepper::Stepper;

pub struct LessonFile {
    path: PathBuf,
    /// What the file held when it was opened or saved.
    content: Option<Vec<u8>>,
}

impl LessonFile {
    pub fn open(path: PathBuf) -> LessonFile {
        let content = path.is_file().then(|| std::fs::read(&path).ok()).flatten();
        LessonFile { path, content }
    }

    pub fn suggested(name: &str) -> LessonFile {
        LessonFile { path: format!("{name}.toml").into(), content: None }
    }

    pub fn is_open(&self) -> bool {
        self.content.is_some()
    }

    /// Another run makes another lesson, which gets a name of its own.
    pub fn path_for(&self, stepper: &Stepper) -> PathBuf {
        if stepper.is_noted_run() || stepper.script.notes.is_empty() {
            return self.path.clone();
        }
        let stem = self.path.file_stem().unwrap_or_default().to_string_lossy();
        let (method, problem) = (stepper.plan().method, stepper.problem());
        let change = match &stepper.script.rules {
            _ if method != stepper.script.method => method.declaration().name.into(),
            Some(noted)
                if (noted.mode, noted.whole_words) == (problem.mode, problem.whole_words) =>
            {
                "changed".into()
            }
            _ => problem.mode.name().to_owned() + if problem.whole_words { "-words" } else { "" },
        };
        self.path.with_file_name(format!("{stem}-{change}.toml"))
    }

    /// What would be lost if there is a file at `path`. Nothing is, where a lesson is only added to.
    pub fn reason_to_ask(&self, path: &Path, keeps_notes: bool) -> Option<Message> {
        let has_comment =
            |content: &[u8]| String::from_utf8_lossy(content).lines().any(has_comment);
        let id = match self.content.as_deref().filter(|_| path == self.path && keeps_notes) {
            None if path == self.path && self.is_open() => "replace-notes",
            None => "replace-other",
            Some(content) if std::fs::read(path).is_ok_and(|now| now != content) => {
                "replace-changed"
            }
            Some(content) if has_comment(content) => "replace-comments",
            Some(_) => return None,
        };
        Some(msg!(id, path = path.display().to_string()))
    }
}

/// Errs towards yes, on a line of a long string that starts with `#`.
fn has_comment(line: &str) -> bool {
    let (before, after) = (line.split(['"', '\'']).next(), line.rsplit(['"', '\'']).next());
    before.into_iter().chain(after).any(|bare| bare.contains('#'))
}
