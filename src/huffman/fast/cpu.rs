//! Picks, while the program runs, the best instructions that this processor has.
#![allow(unsafe_code)]

/// A set of instructions that this processor is known to have.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Cpu {
    /// BMI shifts by any register and counts leading zeros, each in one step. AVX2 comes with it.
    bmi: bool,
}

impl Cpu {
    /// Every set that can run here, the fastest last.
    pub fn available() -> Vec<Self> {
        let mut sets = vec![Self { bmi: false }, Self::best()];
        sets.dedup();
        sets
    }

    pub(super) fn best() -> Self {
        #[cfg(target_arch = "x86_64")]
        let bmi = is_x86_feature_detected!("bmi1")
            && is_x86_feature_detected!("bmi2")
            && is_x86_feature_detected!("lzcnt")
            && is_x86_feature_detected!("avx2");
        #[cfg(not(target_arch = "x86_64"))]
        let bmi = false;
        Self { bmi }
    }

    /// Runs `work`, compiled once for each set. Only what is inlined into it gains.
    #[inline(always)]
    pub(super) fn run<T>(self, work: impl FnOnce() -> T) -> T {
        #[cfg(target_arch = "x86_64")]
        if self.bmi {
            // SAFETY: `bmi` is only set by `best`, which has detected all four features.
            return unsafe { with_bmi(work) };
        }
        work()
    }
}

#[cfg(target_arch = "x86_64")]
#[target_feature(enable = "bmi1,bmi2,lzcnt,avx2")]
fn with_bmi<T>(work: impl FnOnce() -> T) -> T {
    work()
}
