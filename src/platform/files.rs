//! Writing a file so that it appears whole or not at all, and an old one stays whole until then.
//! No file that the command reads is ever written over.

use std::fs::{self, File};
use std::io::{self, ErrorKind, Write};
use std::path::{Path, PathBuf};
use std::sync::{Mutex, MutexGuard, PoisonError};

use same_file::Handle;
use tempfile::NamedTempFile;

use super::signals;
use crate::message::{Message, io_cause, msg};

/// What to do if there is a file of that name.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Existing {
    /// Fail with [`ErrorKind::AlreadyExists`]. A pipe or a device gives [`ErrorKind::NotSeekable`]
    /// instead, so that nobody is offered to replace it.
    Keep,
    /// A pipe or a device is written into, as a shell's `>` would.
    Replace,
}

fn inputs() -> MutexGuard<'static, Vec<PathBuf>> {
    static INPUTS: Mutex<Vec<PathBuf>> = Mutex::new(Vec::new());
    INPUTS.lock().unwrap_or_else(PoisonError::into_inner)
}

/// From now on, no write replaces these files. The file behind standard input is always protected.
pub fn protect(paths: impl IntoIterator<Item = PathBuf>) {
    inputs().extend(paths);
}

/// Files are compared, not names: a link or another spelling leads to the same file.
fn is_input(path: &Path) -> bool {
    // Opening a pipe would wait for its other end.
    let open = |path: &Path| path.is_file().then(|| Handle::from_path(path).ok()).flatten();
    let Some(written) = open(path) else { return false };
    Handle::stdin().is_ok_and(|read| read == written)
        || inputs().iter().filter_map(|input| open(input)).any(|read| read == written)
}

/// The refusal that [`save`] would give. With it, a command that writes several files writes none.
pub fn refuse_inputs(paths: impl IntoIterator<Item = impl AsRef<Path>>) -> Result<(), Message> {
    match paths.into_iter().find(|path| is_input(path.as_ref())) {
        Some(path) => Err(msg!("output-is-input", path = path.as_ref().display().to_string())),
        None => Ok(()),
    }
}

/// In upper or lower case.
pub fn has_extension(path: &Path, any_of: &[&str]) -> bool {
    path.extension().is_some_and(|own| any_of.iter().any(|other| own.eq_ignore_ascii_case(other)))
}

/// Replaces the file at `path`, if there is one.
pub fn save(path: &Path, bytes: &[u8]) -> Result<(), Message> {
    refuse_inputs([path])?;
    write(path, bytes, Existing::Replace).map_err(|error| unwritable(path, &error))
}

pub fn unwritable(path: &Path, error: &io::Error) -> Message {
    let path = path.display().to_string();
    match error.kind() {
        ErrorKind::IsADirectory => msg!("input-folder", source = path),
        _ => msg!("unwritable", path = path, cause = io_cause(error)),
    }
}

pub fn write(path: &Path, bytes: &[u8], existing: Existing) -> io::Result<()> {
    // A rename would go round a file's kind, its protection and a symbolic link, so all are heeded here.
    let old = match path.metadata() {
        Err(error) if error.kind() == ErrorKind::NotFound => None,
        found => Some(found?),
    };
    let is_stream = old.as_ref().is_some_and(|old| !old.is_file() && !old.is_dir());
    match (&old, existing) {
        (_, Existing::Keep) if is_stream => return Err(ErrorKind::NotSeekable.into()),
        (_, Existing::Replace) if is_stream => return fs::write(path, bytes),
        (Some(_), Existing::Keep) => return Err(ErrorKind::AlreadyExists.into()),
        (Some(old), _) if old.is_dir() => return Err(ErrorKind::IsADirectory.into()),
        _ if is_input(path) => return Err(io::Error::other(msg!("cause-is-input"))),
        (Some(old), _) if old.permissions().readonly() => {
            return Err(ErrorKind::PermissionDenied.into());
        }
        _ => {}
    }
    let path = end_of_links(path);
    // A signal runs no destructors, so it would leave the draft behind.
    let _delay = signals::delay();
    // Made as any new file is, for a temporary file's own permissions would shut others out.
    let (folder, create) = (path.parent().unwrap_or(&path), |path: &Path| File::create_new(path));
    let mut draft = tempfile::Builder::new().prefix(".trieline").make_in(folder, create)?;
    draft.as_file_mut().write_all(bytes)?;
    flush_to_disk(draft.as_file())?;
    if let Some(old) = old {
        draft.as_file().set_permissions(old.permissions())?;
    }
    match existing {
        Existing::Replace => draft.persist(&path).map(drop).map_err(io::Error::from),
        Existing::Keep => match draft.persist_noclobber(&path) {
            Ok(_) => Ok(()),
            Err(refusal) => claim_and_rename(refusal.file, &path),
        },
    }
}

/// Writes a file in the system's temporary folder, which others share. So only the user may read
/// it, and a link of that name is replaced, not followed.
pub fn write_temporary(name: &str, bytes: &[u8]) -> io::Result<PathBuf> {
    let (path, _delay) = (std::env::temp_dir().join(name), signals::delay());
    let mut draft = NamedTempFile::new()?;
    draft.write_all(bytes)?;
    draft.persist(&path)?;
    Ok(path)
}

/// Unlike `canonicalize`, this needs no file at the end.
fn end_of_links(path: &Path) -> PathBuf {
    /// More than a system follows. It only ends a loop that was made a moment ago.
    const MOST_LINKS: usize = 64;
    let follow = |link: &PathBuf| Some(link.parent()?.join(link.read_link().ok()?));
    let chain = std::iter::successors(Some(path.to_owned()), follow);
    chain.take(MOST_LINKS).last().unwrap_or_default()
}

/// On macOS, `sync_all` asks for a full flush, which network volumes refuse.
fn flush_to_disk(file: &File) -> io::Result<()> {
    #[cfg(unix)]
    return Ok(rustix::fs::fsync(file)?);
    #[cfg(not(unix))]
    file.sync_all()
}

/// For volumes with no rename that spares an old file, such as exFAT and SMB under macOS.
fn claim_and_rename(draft: NamedTempFile, path: &Path) -> io::Result<()> {
    File::create_new(path)?;
    draft.persist(path).map(drop).map_err(|refusal| {
        let _ = fs::remove_file(path);
        refusal.error
    })
}

#[cfg(test)]
mod tests {
    use super::*;

    fn draft(folder: &Path, text: &str) -> NamedTempFile {
        let draft = NamedTempFile::new_in(folder).unwrap();
        fs::write(&draft, text).unwrap();
        draft
    }

    #[test]
    fn without_the_special_rename_a_new_file_is_made_and_an_old_one_is_kept() {
        let folder = tempfile::tempdir().unwrap();
        let path = folder.path().join("lesson.toml");
        claim_and_rename(draft(folder.path(), "first"), &path).unwrap();
        let refusal = claim_and_rename(draft(folder.path(), "second"), &path).unwrap_err();
        assert_eq!(refusal.kind(), ErrorKind::AlreadyExists);
        assert_eq!(fs::read_to_string(&path).unwrap(), "first");
        assert_eq!(folder.path().read_dir().unwrap().count(), 1);
    }

    #[test]
    fn a_failed_write_leaves_the_folder_as_it_was() {
        let folder = tempfile::tempdir().unwrap();
        let path = folder.path().join("old.toml");
        fs::write(&path, "precious").unwrap();
        assert_eq!(
            write(&path, b"new", Existing::Keep).unwrap_err().kind(),
            ErrorKind::AlreadyExists
        );
        assert!(write(&folder.path().join("no/such.toml"), b"new", Existing::Replace).is_err());
        assert_eq!(fs::read_to_string(&path).unwrap(), "precious");
        assert_eq!(folder.path().read_dir().unwrap().count(), 1);
    }

    #[test]
    fn a_protected_file_is_not_replaced_under_any_of_its_names() {
        let folder = tempfile::tempdir().unwrap();
        let at = |name: &str| folder.path().join(name);
        fs::write(at("input"), "text").unwrap();
        fs::write(at("copy"), "text").unwrap();
        fs::hard_link(at("input"), at("link")).unwrap();
        protect([at("input")]);
        for name in ["input", "./input", "link"] {
            assert!(write(&at(name), b"", Existing::Replace).is_err(), "{name}");
            assert_eq!(fs::read_to_string(at(name)).unwrap(), "text");
        }
        write(&at("copy"), b"", Existing::Replace).unwrap();
    }

    #[test]
    #[cfg(unix)]
    fn links_stay_links_whether_or_not_they_lead_to_a_file() {
        use std::os::unix::fs::symlink;

        for existing in [Existing::Keep, Existing::Replace] {
            let folder = tempfile::tempdir().unwrap();
            let at = |name: &str| folder.path().join(name);
            fs::create_dir(at("inner")).unwrap();
            symlink("inner/second", at("first")).unwrap();
            symlink("target", at("inner/second")).unwrap();
            write(&at("first"), b"new", existing).unwrap();
            assert_eq!(fs::read(at("inner/target")).unwrap(), b"new");
            write(&at("first"), b"newer", Existing::Replace).unwrap();
            assert_eq!(fs::read(at("inner/target")).unwrap(), b"newer");

            symlink("loop", at("loop")).unwrap();
            symlink("no/folder", at("lost")).unwrap();
            assert!(write(&at("loop"), b"", existing).is_err());
            assert!(write(&at("lost"), b"", existing).is_err());
            assert!(["first", "inner/second", "loop", "lost"].iter().all(|it| at(it).is_symlink()));
        }
    }

    #[test]
    #[cfg(unix)]
    fn a_pipe_is_written_into_or_refused_and_stays_a_pipe() {
        use std::os::unix::fs::FileTypeExt;

        let folder = tempfile::tempdir().unwrap();
        let pipe = folder.path().join("pipe.svg");
        assert!(std::process::Command::new("mkfifo").arg(&pipe).status().unwrap().success());
        assert_eq!(write(&pipe, b"", Existing::Keep).unwrap_err().kind(), ErrorKind::NotSeekable);
        let reader = std::thread::spawn({
            let pipe = pipe.clone();
            || fs::read(pipe).unwrap()
        });
        write(&pipe, b"picture", Existing::Replace).unwrap();
        assert!(pipe.metadata().unwrap().file_type().is_fifo());
        assert_eq!(reader.join().unwrap(), b"picture");
    }
}
