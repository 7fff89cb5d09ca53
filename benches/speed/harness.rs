//! Times our coder and its peer turn by turn in one run, and prints their ratio.

use std::{
    env, fs,
    path::PathBuf,
    time::{Duration, Instant},
};

/// The files' names, one to a line. The wasm benchmark reads them too.
const SPEED_SET: &str = include_str!("set.txt");

/// A race lasts at least this many turns, and at least [`LEAST_TIME`].
const LEAST_TURNS: usize = 7;
const LEAST_TIME: Duration = Duration::from_millis(200);

/// One file of the speed set.
pub struct Sample {
    pub name: &'static str,
    pub bytes: Vec<u8>,
}

/// Reads the speed set from the folder that `HUFFLAB_CORPUS` names.
pub fn speed_set() -> Result<Vec<Sample>, String> {
    let corpus = env::var_os("HUFFLAB_CORPUS").map(PathBuf::from).ok_or_else(|| {
        format!("set HUFFLAB_CORPUS to a folder whose files/ holds:\n{}", SPEED_SET.trim_end())
    })?;
    let read = |name| {
        let path = corpus.join("files").join(name);
        let bytes = fs::read(&path).map_err(|error| format!("{}: {error}", path.display()))?;
        Ok(Sample { name, bytes })
    };
    SPEED_SET.lines().map(read).collect()
}

/// The median time of each side.
#[derive(Clone, Copy)]
pub struct Race {
    pub ours: Duration,
    pub peer: Duration,
}

/// Runs the two sides in turn, so that a busy spell of the machine slows both alike.
///
/// Each side leaves its output in a buffer of the caller's, who checks it afterwards.
pub fn race(mut ours: impl FnMut(), mut peer: impl FnMut()) -> Race {
    let (mut our_times, mut peer_times) = (Vec::new(), Vec::new());
    let start = Instant::now();
    while our_times.len() < LEAST_TURNS || start.elapsed() < LEAST_TIME {
        our_times.push(time(&mut ours));
        peer_times.push(time(&mut peer));
    }
    Race { ours: median(our_times), peer: median(peer_times) }
}

fn time(work: &mut impl FnMut()) -> Duration {
    let start = Instant::now();
    work();
    start.elapsed()
}

fn median(mut times: Vec<Duration>) -> Duration {
    times.sort();
    times[times.len() / 2]
}

/// What one file gave.
pub struct Row {
    pub name: &'static str,
    /// The length of the original, which both speeds are counted in.
    pub length: usize,
    pub encode: Race,
    pub decode: Race,
    pub our_size: usize,
    pub peer_size: usize,
}

impl Row {
    /// Our speed, the peer's and their ratio, in each direction; then the ratio of sizes.
    fn figures(&self) -> [f64; 7] {
        let speeds = |race: Race| {
            let [ours, peer] =
                [race.ours, race.peer].map(|time| self.length as f64 / 1e6 / time.as_secs_f64());
            [ours, peer, ours / peer]
        };
        let ([a, b, c], [d, e, f]) = (speeds(self.encode), speeds(self.decode));
        [a, b, c, d, e, f, self.our_size as f64 / self.peer_size as f64]
    }
}

/// Prints a Markdown table of the rows and their geometric mean.
pub fn report(title: &str, peer: &str, rows: &[Row]) {
    println!("\n### {title}, against {peer}\n");
    println!(
        "| File | Encode, MB/s | Peer | Ratio | Decode, MB/s | Peer | Ratio | Size / peer's |"
    );
    println!("| --- |{}", " ---: |".repeat(7));
    for row in rows {
        print_line(row.name, row.figures());
    }
    let mean = |column: usize| {
        let logarithms = rows.iter().map(|row| row.figures()[column].ln());
        (logarithms.sum::<f64>() / rows.len() as f64).exp()
    };
    print_line("**geometric mean**", std::array::from_fn(mean));
}

fn print_line(name: &str, [a, b, c, d, e, f, size]: [f64; 7]) {
    println!("| {name} | {a:.0} | {b:.0} | {c:.2}× | {d:.0} | {e:.0} | {f:.2}× | {size:.4} |");
}
