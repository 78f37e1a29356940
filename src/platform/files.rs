//! Writing a file so that it appears whole or not at all, and an old one stays whole until then.

use std::fs::File;
use std::io::{self, ErrorKind, Write};
use std::path::Path;

/// What to do if there is a file of that name.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Existing {
    /// Fail with [`ErrorKind::AlreadyExists`].
    Keep,
    Replace,
}

pub fn write(path: &Path, bytes: &[u8], existing: Existing) -> io::Result<()> {
    // A rename would go round a symbolic link and a file's protection, so both are heeded here.
    let path = path.canonicalize().unwrap_or_else(|_| path.to_owned());
    let old = path.metadata().ok();
    match &old {
        Some(_) if existing == Existing::Keep => return Err(ErrorKind::AlreadyExists.into()),
        Some(old) if old.is_dir() => return Err(ErrorKind::IsADirectory.into()),
        Some(old) if old.permissions().readonly() => return Err(ErrorKind::PermissionDenied.into()),
        _ => {}
    }
    // Made as any new file is, for a temporary file's own permissions would shut others out.
    let (folder, create) = (path.parent().unwrap_or(&path), |path: &Path| File::create_new(path));
    let mut draft = tempfile::Builder::new().prefix(".trieline").make_in(folder, create)?;
    draft.as_file_mut().write_all(bytes)?;
    draft.as_file().sync_all()?;
    if let Some(old) = old {
        draft.as_file().set_permissions(old.permissions())?;
    }
    match existing {
        Existing::Keep => draft.persist_noclobber(&path)?,
        Existing::Replace => draft.persist(&path)?,
    };
    Ok(())
}
