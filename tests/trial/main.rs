//! `hufflab test`, on small right and wrong programs in Python and C.
#![cfg(all(target_os = "linux", feature = "cli"))]

mod files;
mod mishaps;
mod topics;

use std::{fs, path::PathBuf, process::Command, sync::LazyLock};

use serde_json::Value;
use tempfile::TempDir;

const PROGRAMS: &str = concat!(env!("CARGO_MANIFEST_DIR"), "/tests/trial/programs");

static COMPILED: LazyLock<PathBuf> = LazyLock::new(|| {
    let path = PathBuf::from(env!("CARGO_TARGET_TMPDIR")).join("coders");
    let mut compiler = Command::new("cc");
    assert!(
        compiler
            .arg(format!("{PROGRAMS}/coders.c"))
            .arg("-o")
            .arg(&path)
            .status()
            .unwrap()
            .success()
    );
    path
});

/// The interpreter itself. A version manager's `python3` is a script that takes ten times longer.
static INTERPRETER: LazyLock<String> = LazyLock::new(|| {
    let asked = Command::new("python3").args(["-c", "import sys; print(sys.executable)"]).output();
    String::from_utf8(asked.unwrap().stdout).unwrap().trim_end().into()
});

/// A folder to work in, with another inside it for the command's temporary files.
struct Desk(TempDir);

impl Desk {
    fn new() -> Self {
        let desk = Self(TempDir::new().unwrap());
        fs::create_dir(desk.path("tmp dir")).unwrap();
        desk
    }

    fn path(&self, name: &str) -> PathBuf {
        self.0.path().join(name)
    }

    /// A shell that runs `hufflab test ARGUMENTS`, where `$PY` and `$C` are the two programs.
    fn command(&self, arguments: &str) -> Command {
        let mut shell = Command::new("sh");
        shell.args(["-c", &format!("exec env --default-signal \"$H\" test {arguments}")]);
        shell.env("H", env!("CARGO_BIN_EXE_hufflab")).env("C", &*COMPILED);
        shell.env("PY", format!("{PROGRAMS}/coders.py")).env("TMPDIR", self.path("tmp dir"));
        shell.env("PYTHON", &*INTERPRETER).current_dir(self.0.path());
        shell
    }

    /// Checks the status and that no temporary file is left, and gives all that was printed.
    #[track_caller]
    fn printed(&self, arguments: &str, status: i32) -> String {
        let output = self.command(arguments).output().unwrap();
        let printed = String::from_utf8([output.stdout, output.stderr].concat()).unwrap();
        assert_eq!(output.status.code(), Some(status), "{arguments}: {printed}");
        assert!(
            self.is_tidy() && !printed.contains("[no wording") && !printed.contains("[trial-"),
            "{printed}"
        );
        printed
    }

    #[track_caller]
    fn json(&self, arguments: &str, status: i32) -> Value {
        let (subject, rest) = arguments.split_once(' ').unwrap();
        serde_json::from_str(&self.printed(&format!("{subject} --json {rest}"), status)).unwrap()
    }

    fn is_tidy(&self) -> bool {
        fs::read_dir(self.path("tmp dir")).unwrap().next().is_none()
    }
}

#[track_caller]
fn assert_has(printed: &str, pieces: &[&str]) {
    for piece in pieces {
        assert!(printed.contains(piece), "no “{piece}” in:\n{printed}");
    }
}
