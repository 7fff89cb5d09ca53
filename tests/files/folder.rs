//! Runs lines of shell in a folder of their own.
#![cfg(target_os = "linux")]

use std::{fs, process::Command};

use tempfile::TempDir;

use crate::{
    samples::LONG,
    support::{HUFFLAB, run},
};

/// A folder that holds `a.txt`.
pub struct Folder(TempDir);

impl Folder {
    pub fn new() -> Self {
        let folder = Self(TempDir::new().unwrap());
        folder.write("a.txt", LONG);
        folder
    }

    pub fn path(&self, name: &str) -> std::path::PathBuf {
        self.0.path().join(name)
    }

    pub fn write(&self, name: &str, bytes: &[u8]) {
        fs::write(self.path(name), bytes).unwrap();
    }

    pub fn read(&self, name: &str) -> Vec<u8> {
        fs::read(self.path(name)).unwrap()
    }

    pub fn names(&self) -> Vec<String> {
        let entries = fs::read_dir(self.0.path()).unwrap();
        let mut names: Vec<_> =
            entries.map(|e| e.unwrap().file_name().display().to_string()).collect();
        names.sort();
        names
    }

    /// A shell that runs `line` here, with `$H` for the command.
    pub fn shell(&self, line: &str) -> Command {
        let mut shell = Command::new("sh");
        shell
            .args(["-c", line])
            .env("H", HUFFLAB)
            .env("SHELL", "/bin/sh")
            .current_dir(self.0.path());
        shell
    }

    /// Runs `line`, checks its status, and gives all that it printed.
    #[track_caller]
    pub fn expect(&self, line: &str, status: i32) -> String {
        let output = run(&mut self.shell(line), b"");
        let printed =
            String::from_utf8_lossy(&[output.stdout, output.stderr].concat()).into_owned();
        assert_eq!(output.status.code(), Some(status), "{line}: {printed}");
        printed
    }

    #[track_caller]
    pub fn succeeds(&self, line: &str) {
        assert_eq!(self.expect(line, 0), "", "{line}");
    }

    #[track_caller]
    pub fn says(&self, line: &str, status: i32, words: &str) {
        let printed = self.expect(line, status);
        assert!(printed.contains(words), "{line}: {printed}");
    }
}

/// `line`, run with a terminal as its standard streams.
pub fn on_terminal(line: &str) -> String {
    format!("TERM=xterm script -qec '{line}' /dev/null")
}
