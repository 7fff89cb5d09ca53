//! The best code lengths within a limit, by package-merge on flat arrays.
//!
//! Each round pairs off the last round's list into packages, and merges those with the leaves by
//! weight. The lightest 2n − 2 items of the last list are then unpacked, and a leaf's length is
//! the number of rounds in which it was taken. A round takes the lightest leaves, so it is enough
//! to know how many: one bit per item, leaf or package, records all that is needed.

/// The length of each symbol's code. No count is zero, and there are at most 2^`limit` of them.
pub fn limited(counts: &[u32], limit: u32) -> Vec<u8> {
    let n = counts.len();
    if n < 2 {
        return vec![1; n];
    }
    let mut order: Vec<u64> =
        counts.iter().zip(0..).map(|(&count, index)| u64::from(count) << 32 | index).collect();
    order.sort_unstable();
    // Both inputs of a merge end in `NONE`, so that it never asks whether one has run out.
    let leaves: Vec<u64> = order.iter().map(|key| key >> 32).chain([NONE]).collect();

    let words = (2 * n).div_ceil(64);
    let mut is_leaf = vec![0_u64; words * limit as usize];
    let (mut packages, mut next) = (vec![NONE], Vec::with_capacity(n));
    for round in is_leaf.chunks_mut(words) {
        merge_and_pair(&leaves, &packages, round, &mut next);
        std::mem::swap(&mut packages, &mut next);
    }

    let mut lengths = vec![0; n];
    let mut taken = 2 * n - 2;
    for round in is_leaf.chunks(words).rev() {
        let leaves_taken = ones_before(round, taken);
        for &key in &order[..leaves_taken] {
            lengths[key as u32 as usize] += 1;
        }
        taken = 2 * (taken - leaves_taken);
    }
    lengths
}

const NONE: u64 = u64::MAX;

fn merge_and_pair(leaves: &[u64], packages: &[u64], is_leaf: &mut [u64], pairs: &mut Vec<u64>) {
    let (mut leaf, mut package) = (0, 0);
    let mut take = || {
        let item = leaf + package;
        let leaf_first = leaves[leaf] <= packages[package];
        let weight = leaves[leaf].min(packages[package]);
        is_leaf[item / 64] |= u64::from(leaf_first) << (item % 64);
        leaf += usize::from(leaf_first);
        package += usize::from(!leaf_first);
        weight
    };
    pairs.clear();
    pairs.extend((0..(leaves.len() + packages.len() - 2) / 2).map(|_| take() + take()));
    pairs.push(NONE);
}

fn ones_before(bits: &[u64], end: usize) -> usize {
    let whole: u32 = bits[..end / 64].iter().map(|word| word.count_ones()).sum();
    (whole + (bits[end / 64] & ((1 << (end % 64)) - 1)).count_ones()) as usize
}
