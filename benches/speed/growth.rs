//! The command's cost on a job of size N and of size 10N, the larger being at a limit.
//!
//! The peer is the smaller job: a ratio near 10 is cost in proportion. GNU time takes the figures.

use std::{
    fs,
    path::Path,
    process::{Command, Stdio},
};

use hufflab::trace::Route;

use crate::harness::Sample;

/// The arguments of each job, in which a word in capitals is a file that [`write_inputs`] makes.
const JOBS: [&str; 13] = [
    "adaptive --grain operation --steps --file DIFFERENT",
    "adaptive --variant vitter --grain operation --steps --file DIFFERENT",
    "adaptive --steps --file SKEWED",
    "adaptive --variant vitter --file EVEN",
    "adaptive --variant vitter --file SKEWED",
    "adaptive --variant fgk --file EVEN",
    "adaptive --file EVEN",
    "code --json --file WORDS --decode-file ZEROS",
    "code --json --file UNEVEN --decode-file ZEROS",
    "huffman --export csv --file PROSE",
    "adaptive --export csv --file PROSE",
    "lzw --export latex --file PROSE",
    "rle --export markdown --file PROSE",
];

/// These are refused, for a list of 39 MB at the larger size.
const REFUSALS: [&str; 3] = ["open DECODE", "open ALPHABET", "check lzw ab --answer-file LIST"];

const TURNS: usize = 3;

pub fn run(samples: &[Sample]) {
    let folders = [1, 10].map(|scale| {
        let folder = tempfile::tempdir().unwrap();
        write_inputs(folder.path(), scale, samples);
        folder
    });
    println!("\n### Ten times the job\n");
    println!("| `hufflab` | N, s | 10N, s | Ratio | N, MB | 10N, MB | Output at 10N, MB |");
    println!("| --- |{}", " ---: |".repeat(6));
    for (job, status) in JOBS.map(|job| (job, 0)).into_iter().chain(REFUSALS.map(|job| (job, 1))) {
        let [small, large] = folders.each_ref().map(|folder| {
            let turns = (0..TURNS).map(|_| measure(job, folder.path(), status));
            turns.min_by(|one, other| one.seconds.total_cmp(&other.seconds)).unwrap()
        });
        // The clock counts hundredths of a second.
        let ratio = large.seconds / small.seconds.max(0.01);
        println!(
            "| `{job}` | {:.2} | {:.2} | {ratio:.0}× | {:.0} | {:.0} | {:.1} |",
            small.seconds, large.seconds, small.megabytes, large.megabytes, large.output
        );
    }
}

fn write_inputs(folder: &Path, scale: usize, samples: &[Sample]) {
    let write = |name, text: String| fs::write(folder.join(name), text).unwrap();
    let (length, different) = (100_000 * scale, 2_000 * scale);
    let symbol = |rank: usize| char::from_u32(0x4E00 + rank as u32).unwrap();
    let mut random = fastrand::Rng::with_seed(1);
    write("DIFFERENT", (0..different).map(symbol).collect());
    write("EVEN", (0..length).map(|_| symbol(random.usize(..different))).collect());
    // The symbol of rank k has a probability near 1/k, as in a Chinese novel.
    let mut skewed_rank = || (different as f64).powf(random.f64()) as usize;
    write("SKEWED", (0..length).map(|_| symbol(skewed_rank())).collect());
    let book = samples.iter().find(|sample| sample.name == "book1").unwrap();
    write("PROSE", book.bytes.iter().cycle().take(length).map(|&byte| char::from(byte)).collect());

    write("ZEROS", "0".repeat(5_000 * scale));
    write("WORDS", (0..5_000).map(|word| "0".repeat(1 + word % 64) + " ").collect());
    write("UNEVEN", (0..5_000).map(|_| "0".repeat(random.usize(1..=64)) + " ").collect());

    let list = "0 ".repeat(1_950_000 * scale);
    for (file, parameters) in [
        ("DECODE", [("alphabet", "ab"), ("decode", &list)]),
        ("ALPHABET", [("text", "ab"), ("alphabet", &list)]),
    ] {
        let parameters = parameters.map(|(name, value)| (name.into(), value.into())).into();
        write(file, Route { path: "lzw".into(), parameters }.to_string());
    }
    write("LIST", list);
}

struct Cost {
    seconds: f64,
    megabytes: f64,
    output: f64,
}

/// The processor time and the peak memory of one run, which must end with `status`.
fn measure(job: &str, folder: &Path, status: i32) -> Cost {
    let mut command = Command::new("time");
    command.args(["-q", "-o", "cost", "-f", "%U %S %M", env!("CARGO_BIN_EXE_hufflab")]);
    match job.strip_prefix("open ") {
        Some(file) => command.args(["open", &fs::read_to_string(folder.join(file)).unwrap()]),
        None => command.args(job.split(' ')),
    };
    let output = fs::File::create(folder.join("output")).unwrap();
    command.current_dir(folder).stdout(output.try_clone().unwrap()).stderr(Stdio::null());
    assert_eq!(command.status().expect("GNU time is installed").code(), Some(status), "{job}");
    let figures = fs::read_to_string(folder.join("cost")).unwrap();
    let figures: Vec<f64> = figures.split_whitespace().map(|it| it.parse().unwrap()).collect();
    Cost {
        seconds: figures[0] + figures[1],
        megabytes: figures[2] / 1e3,
        output: output.metadata().unwrap().len() as f64 / 1e6,
    }
}
