//! Runs somebody's program once, within limits of time and output.
//!
//! Its streams are files. So it can rewind its input, nothing waits on a pipe that a child has
//! kept open, and a flood never passes through our memory.

use std::{
    fs::{self, File},
    io::{self, Read, Seek, SeekFrom},
    path::{Path, PathBuf},
    process::{Command, ExitStatus},
    thread,
    time::{Duration, Instant},
};

use hufflab::message::Message;

use crate::{failure::Failure, family::Family, interruption::unfinished};

/// How much of the end of standard error is kept, for the user to see why a program failed.
const COMPLAINT_BYTES: u64 = 2000;
const COMPLAINT_LINES: usize = 6;

#[derive(Clone, Copy)]
pub struct Limits {
    pub time: Duration,
    /// In bytes, for standard output, standard error and an output file together.
    pub output: u64,
}

/// Why a run gave no result.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Mishap {
    Hung(Duration),
    Flooded(u64),
    Crashed(ExitStatus),
}

#[derive(Clone)]
pub struct Run {
    pub mishap: Option<Mishap>,
    pub time: Duration,
    /// The last lines of its standard error.
    pub complaint: Vec<String>,
}

/// A temporary folder for the streams of runs. There is one at a time.
pub struct Runner {
    folder: PathBuf,
}

impl Runner {
    pub fn new() -> Result<Self, Failure> {
        let mut unfinished = unfinished();
        let folder = tempfile::Builder::new().prefix("hufflab-").tempdir();
        let folder =
            folder.map_err(|error| Failure::from(error).about(std::env::temp_dir().display()))?;
        Ok(Self { folder: unfinished.folder.insert(folder).path().to_owned() })
    }

    /// A path in the folder, with nothing there yet.
    pub fn fresh(&self, name: impl AsRef<Path>) -> PathBuf {
        let path = self.folder.join(name);
        let _ = fs::remove_file(&path);
        path
    }

    /// Runs `command` on `input`, with its standard output in `stdout`. What it writes to the file
    /// `also` counts towards the limit too.
    pub fn run(
        &self,
        command: &mut Command,
        input: File,
        stdout: &Path,
        also: Option<&Path>,
        limits: Limits,
    ) -> Result<Run, Failure> {
        let stderr = self.fresh("stderr");
        let streams = [File::create(stdout)?, File::create(&stderr)?];
        command.stdin(input).stdout(streams[0].try_clone()?).stderr(streams[1].try_clone()?);
        let written = || -> u64 {
            let files = streams.iter().map(File::metadata).chain(also.map(fs::metadata));
            files.flatten().map(|metadata| metadata.len()).sum()
        };

        let mut noted = unfinished();
        let start = Instant::now();
        let family = Family::start(command).map_err(|error| cannot_start(command, error))?;
        noted.family = Some(family);
        drop(noted);
        let ending = watch(start, limits, written);
        let time = start.elapsed();
        unfinished().family = None;
        Ok(Run { mishap: ending?, time, complaint: last_lines(&stderr).unwrap_or_default() })
    }
}

impl Drop for Runner {
    fn drop(&mut self) {
        unfinished().folder = None;
    }
}

fn cannot_start(command: &Command, error: io::Error) -> Failure {
    match Failure::from(error).about(command.get_program().display()) {
        Failure::Data(cause) => {
            Failure::refusal(Message::new("trial-cannot-start").with("cause", cause))
        }
        other => other,
    }
}

/// Waits until the program ends or passes a limit.
fn watch(start: Instant, limits: Limits, written: impl Fn() -> u64) -> io::Result<Option<Mishap>> {
    loop {
        let status = unfinished().family.as_mut().map_or(Ok(None), Family::status)?;
        if written() > limits.output {
            return Ok(Some(Mishap::Flooded(limits.output)));
        }
        if let Some(status) = status {
            return Ok((!status.success()).then_some(Mishap::Crashed(status)));
        }
        if start.elapsed() > limits.time {
            return Ok(Some(Mishap::Hung(limits.time)));
        }
        // Looking this often makes the measured time at most 2% too long.
        thread::sleep((start.elapsed() / 50).min(Duration::from_millis(5)));
    }
}

fn last_lines(path: &Path) -> io::Result<Vec<String>> {
    let (mut file, mut end) = (File::open(path)?, Vec::new());
    file.seek(SeekFrom::Start(file.metadata()?.len().saturating_sub(COMPLAINT_BYTES)))?;
    file.take(COMPLAINT_BYTES).read_to_end(&mut end)?;
    let end = String::from_utf8_lossy(&end);
    let lines: Vec<_> = end.lines().filter(|line| !line.trim().is_empty()).collect();
    Ok(lines[lines.len().saturating_sub(COMPLAINT_LINES)..]
        .iter()
        .map(|&line| line.into())
        .collect())
}

impl Mishap {
    /// Its name in JSON.
    pub fn name(self) -> &'static str {
        match self {
            Self::Hung(_) => "hung",
            Self::Flooded(_) => "flooded",
            Self::Crashed(_) => "crashed",
        }
    }

    pub fn message(self) -> Message {
        match self {
            Self::Hung(limit) => Message::new("trial-hung").with("seconds", limit.as_secs_f64()),
            Self::Flooded(limit) => Message::new("trial-flooded").with("limit", limit),
            Self::Crashed(status) => match status.code() {
                Some(code) => Message::new("trial-exited").with("status", code.to_string()),
                // This reads `signal: 11 (SIGSEGV)`.
                None => Message::new("trial-signalled")
                    .with("signal", status.to_string().trim_start_matches("signal: ")),
            },
        }
    }
}
