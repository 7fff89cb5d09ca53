//! Timing with whatever clock the platform has.

use std::hint::black_box;

use super::contender::Entrant;
use crate::file;

/// Seconds since any fixed moment. It is passed in because WebAssembly has no clock of its own.
pub type Clock<'a> = &'a dyn Fn() -> f64;

/// A browser's clock may tick only once a millisecond, so short work is timed in batches.
const BATCH_SECONDS: f64 = 0.002;

/// Ends a batch even if the clock stands still.
const MOST_RUNS: u32 = 10_000;

const ROUNDS: usize = 5;

/// The seconds that `work` takes on each subject; none where the clock does not move.
///
/// Noise only ever adds time, so each is the best of a few batches. The subjects take turns: a busy
/// moment, or a browser that is still optimising the code, then spoils one batch of several
/// subjects rather than every batch of one.
fn seconds_for_each<S, T>(
    clock: Clock,
    subjects: &[S],
    work: impl Fn(&S) -> T,
) -> Vec<Option<f64>> {
    let mut bests = vec![f64::INFINITY; subjects.len()];
    for _ in 0..ROUNDS {
        for (best, subject) in bests.iter_mut().zip(subjects).filter(|(best, _)| **best > 0.0) {
            *best = best.min(batch(clock, || work(subject)));
        }
    }
    bests.into_iter().map(|best| (best > 0.0).then_some(best)).collect()
}

/// Repeats `work` for a batch, and gives the seconds per run.
fn batch<T>(clock: Clock, work: impl Fn() -> T) -> f64 {
    let start = clock();
    let (mut seconds, mut runs) = (0.0, 0);
    while seconds < BATCH_SECONDS && runs < MOST_RUNS {
        black_box(work());
        runs += 1;
        seconds = clock() - start;
    }
    seconds / f64::from(runs)
}

/// The seconds that each method takes to compress its input.
pub(super) fn compress_times(clock: Clock, trials: &[(Entrant, &[u8])]) -> Vec<Option<f64>> {
    seconds_for_each(clock, trials, |&(method, input)| method.compress(input))
}

/// The seconds that it takes to get each input back.
pub(super) fn decompress_times(clock: Clock, trials: &[(Entrant, &[u8])]) -> Vec<Option<f64>> {
    let files: Vec<_> = trials.iter().map(|&(method, input)| method.compress(input)).collect();
    seconds_for_each(clock, &files, |compressed| file::decompress(compressed))
}
