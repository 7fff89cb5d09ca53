//! Joins each language's catalogues, so that a new one needs no entry in any list.

use std::{
    env, fs,
    io::{self, Write},
    path::Path,
};

#[allow(clippy::disallowed_methods, reason = "Cargo reads its orders on standard output")]
fn main() -> io::Result<()> {
    let out = env::var_os("OUT_DIR").expect("Cargo sets OUT_DIR");
    for language in ["en", "fr"] {
        let folder = fs::read_dir(Path::new("locales").join(language))?;
        let mut paths = folder.map(|entry| Ok(entry?.path())).collect::<io::Result<Vec<_>>>()?;
        paths.sort();
        let mut joined = String::new();
        for path in paths.iter().filter(|path| is_for_the_library(path)) {
            joined += &fs::read_to_string(path)?;
            joined.push('\n');
        }
        fs::write(Path::new(&out).join(language).with_extension("ftl"), joined)?;
    }
    writeln!(io::stdout(), "cargo::rerun-if-changed=locales")
}

/// The page and the command each load their own words.
fn is_for_the_library(path: &Path) -> bool {
    let name = path.file_name().unwrap_or_default().to_string_lossy();
    name.ends_with(".ftl") && !name.ends_with("page.ftl") && name != "command.ftl"
}
