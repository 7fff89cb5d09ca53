//! Timing with whatever clock the platform has.

use std::hint::black_box;

/// Seconds since any fixed moment. It is passed in because WebAssembly has no clock of its own.
pub type Clock<'a> = &'a dyn Fn() -> f64;

/// A browser's clock may tick only once a millisecond, so short work is timed in batches.
const BATCH_SECONDS: f64 = 0.002;

/// Ends a batch even if the clock stands still.
const MOST_RUNS: u32 = 10_000;

const BATCHES: usize = 4;

/// Once this much time has gone by, one more batch would not change the answer much.
const ENOUGH_SECONDS: f64 = 0.03;

/// The seconds that `work` takes: the best of a few batches, since noise only ever adds time.
/// None if the clock does not move.
pub(super) fn seconds_for<T>(clock: Clock, mut work: impl FnMut() -> T) -> Option<f64> {
    // The first batch warms the caches and ends on a tick, so it counts only if it is long.
    let (mut spent, runs) = batch(clock, &mut work);
    let mut best = (spent >= ENOUGH_SECONDS).then(|| spent / runs);
    for _ in 1..BATCHES {
        if spent <= 0.0 || (spent >= ENOUGH_SECONDS && best.is_some()) {
            break;
        }
        let (seconds, runs) = batch(clock, &mut work);
        best = Some(best.unwrap_or(f64::INFINITY).min(seconds / runs));
        spent += seconds;
    }
    best.filter(|&seconds| seconds > 0.0)
}

/// Repeats `work` for a batch; gives the seconds taken and the number of runs.
fn batch<T>(clock: Clock, work: &mut impl FnMut() -> T) -> (f64, f64) {
    let start = clock();
    let (mut seconds, mut runs) = (0.0, 0);
    while seconds < BATCH_SECONDS && runs < MOST_RUNS {
        black_box(work());
        runs += 1;
        seconds = clock() - start;
    }
    (seconds, runs.into())
}
