//! A file that gets its name only once it is whole, and is removed otherwise, even on Ctrl-C.

use std::{
    fs::{File, Metadata},
    io,
    path::Path,
};

use crate::interruption::unfinished;

/// There is one at a time.
pub struct Temporary {
    pub file: File,
}

impl Temporary {
    /// Makes the file in the folder of `path`, since a rename cannot leave a file system. Nobody
    /// else can read a `private` one, until it gets its source's permissions.
    pub fn beside(path: &Path, private: bool) -> io::Result<Self> {
        let folder = path.parent().unwrap_or(Path::new(""));
        let mut options = File::options();
        options.write(true).create_new(true);
        if private {
            #[cfg(unix)]
            std::os::unix::fs::OpenOptionsExt::mode(&mut options, 0o600);
        }
        let mut unfinished = unfinished();
        let mut builder = tempfile::Builder::new();
        let made = builder.prefix(".hufflab-").make_in(folder, |path| options.open(path))?;
        let (file, path) = made.into_parts();
        unfinished.file = Some(path);
        Ok(Self { file })
    }

    /// Takes on the owner, permissions and date of `source`, as far as the file system allows.
    pub fn resemble(&self, source: &Metadata) {
        #[cfg(unix)]
        let permissions = {
            use std::os::unix::fs::{MetadataExt, PermissionsExt, fchown};
            let _ = fchown(&self.file, Some(source.uid()), None);
            // What one group may do must not pass to another.
            let same_group = fchown(&self.file, None, Some(source.gid())).is_ok();
            let mode = source.mode() & 0o777;
            let group_as_others = mode & (0o707 | (mode & 0o007) << 3);
            std::fs::Permissions::from_mode(if same_group { mode } else { group_as_others })
        };
        #[cfg(not(unix))]
        let permissions = source.permissions();
        let _ = source.modified().and_then(|date| self.file.set_modified(date));
        let _ = self.file.set_permissions(permissions);
    }

    pub fn rename(self, path: &Path, overwrite: bool) -> io::Result<()> {
        let mut unfinished = unfinished();
        let temporary = unfinished.file.take().ok_or(io::ErrorKind::NotFound)?;
        let renamed =
            if overwrite { temporary.persist(path) } else { temporary.persist_noclobber(path) };
        renamed.map_err(|failure| failure.error)
    }
}

impl Drop for Temporary {
    fn drop(&mut self) {
        unfinished().file = None;
    }
}
