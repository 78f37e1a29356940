//! The project's own headers that a C or C++ program includes, wherever they lie.

use std::path::{Path, PathBuf};

use super::lexer::LexemeKind;
use super::source::SourceFile;
use super::tree::{Listing, distance};
use crate::message::{Message, msg};

/// What `#include` names.
pub struct Include {
    pub name: String,
    span: std::ops::Range<usize>,
    is_quoted: bool,
}

pub fn includes(source: &SourceFile) -> Vec<Include> {
    let all = source.lexemes();
    let named = all.windows(3).filter(|it| it[0].is("#") && it[1].is("include")).filter_map(|it| {
        let (is_quoted, start) = (it[2].kind == LexemeKind::Quoted, it[2].span.end);
        let span = match is_quoted {
            true => it[2].span.clone(),
            false => start..start + source.text[start..].lines().next()?.find('>')?,
        };
        Some(Include { name: source.text[span.clone()].to_owned(), span, is_quoted })
    });
    named.collect()
}

/// Source files, and all that they include of their own project.
pub struct IncludedFiles {
    /// The given files first. Their texts name each header in a way that every system can find.
    pub files: Vec<SourceFile>,
    /// Those of `files` that some other includes, by their real paths.
    pub included: Vec<PathBuf>,
    /// Where the compiler must look for headers.
    pub folders: Vec<PathBuf>,
    pub repairs: Vec<Message>,
}

impl IncludedFiles {
    pub fn of(sources: &[SourceFile], nearby: &Listing<'_>) -> IncludedFiles {
        let (included, folders, repairs) = Default::default();
        let mut all = IncludedFiles { files: sources.to_vec(), included, folders, repairs };
        let mut next = 0;
        while let Some(file) = all.files.get(next) {
            // From the last, so that a change moves none that is still to come.
            includes(file).iter().rev().for_each(|include| _ = all.follow(next, include, nearby));
            next += 1;
        }
        all
    }

    fn follow(&mut self, from: usize, include: &Include, nearby: &Listing<'_>) -> Option<()> {
        let (includer, name) = (&self.files[from], &include.name);
        let beside = includer.folder().join(name);
        let is_beside = include.is_quoted && beside.is_file();
        let path = if is_beside { beside } else { find(include, includer.folder(), nearby)? };
        let header = SourceFile::read(&path, includer.language).ok()?;
        if !is_beside {
            let is_exact = header.real_path.ends_with(name);
            let depth = if is_exact { Path::new(name).components().count() } else { 1 };
            let folder = header.real_path.ancestors().nth(depth)?.to_owned();
            self.folders.extend((!self.folders.contains(&folder)).then_some(folder));
            if !is_exact {
                self.repairs.push(msg!(
                    "repair-include",
                    written = name.as_str(),
                    file = header.name()
                ));
                self.files[from].text.replace_range(include.span.clone(), &header.name());
            }
        }
        self.included.push(header.real_path.clone());
        if self.files.iter().all(|known| known.real_path != header.real_path) {
            self.files.push(header);
        }
        Some(())
    }
}

/// The nearest file of that name. Windows minds neither the case nor the kind of slash.
fn find(include: &Include, folder: &Path, nearby: &Listing<'_>) -> Option<PathBuf> {
    let name = include.name.rsplit(['/', '\\']).next()?;
    let is_exact = |path: &Path| path.ends_with(&include.name);
    let fits = |path: &&PathBuf| match include.is_quoted {
        true => path.file_name().is_some_and(|own| own.eq_ignore_ascii_case(name)),
        false => name.contains('.') && is_exact(path),
    };
    let found = nearby.iter().filter(fits).filter_map(|path| path.canonicalize().ok());
    found.min_by_key(|path| (distance(path, folder), !is_exact(path)))
}
