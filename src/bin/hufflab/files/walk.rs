//! `-r`: the files inside folders.

use std::{
    fs, io,
    path::{Path, PathBuf},
};

use super::about;
use crate::failure::Failure;

/// `paths`, with each folder replaced by the `wanted` files under it, in the order of their names.
///
/// As with gzip, links, pipes and devices inside a folder are left alone. The list is whole before
/// any work starts, so that no output is taken for an input.
pub fn files(paths: &[PathBuf], wanted: impl Fn(&Path) -> bool) -> Vec<Result<PathBuf, Failure>> {
    let mut found = Vec::new();
    for path in paths {
        if path != Path::new("-") && path.is_dir() {
            descend(path, &wanted, &mut found);
        } else {
            found.push(Ok(path.clone()));
        }
    }
    found
}

fn descend(
    folder: &Path,
    wanted: &impl Fn(&Path) -> bool,
    found: &mut Vec<Result<PathBuf, Failure>>,
) {
    let entries = match sorted_entries(folder) {
        Ok(entries) => entries,
        Err(error) => return found.push(Err(about(folder.display(), error))),
    };
    for (path, kind) in entries {
        if kind.is_dir() {
            descend(&path, wanted, found);
        } else if kind.is_file() && wanted(&path) {
            found.push(Ok(path));
        }
    }
}

fn sorted_entries(folder: &Path) -> io::Result<Vec<(PathBuf, fs::FileType)>> {
    let described =
        |entry: io::Result<fs::DirEntry>| entry.and_then(|it| Ok((it.path(), it.file_type()?)));
    let mut entries = fs::read_dir(folder)?.map(described).collect::<io::Result<Vec<_>>>()?;
    entries.sort_by(|one, other| one.0.cmp(&other.0));
    Ok(entries)
}
