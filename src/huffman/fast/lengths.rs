//! The best code lengths within a limit, by package-merge on flat arrays.
//!
//! Each round pairs off the last round's list into packages, and merges those with the leaves by
//! weight. The lightest 2n − 2 items of the last list are then unpacked, and a leaf's length is
//! the number of rounds in which it was taken. A round takes the lightest leaves, so it is enough
//! to know how many.

/// Ends the leaves and the packages, so that a merge never asks whether one has run out.
const NONE: u64 = u64::MAX;

/// The length of each symbol's code. No count is zero, and there are at most 2^`limit` of them.
pub fn limited(counts: &[u32], limit: u32) -> Vec<u8> {
    let n = counts.len();
    if n < 2 {
        return vec![1; n];
    }
    let mut order: Vec<u64> =
        counts.iter().zip(0..).map(|(&count, index)| u64::from(count) << 32 | index).collect();
    order.sort_unstable();
    let leaves: Vec<u64> = order.iter().map(|key| key >> 32).chain([NONE]).collect();

    // The lightest packages soon stop changing from round to round, and so do those made of them.
    // So a round replaces only the list's end, and keeps the old end for the way back.
    let (mut packages, mut settled, mut old_ends) = (vec![NONE], 0, Vec::new());
    for _ in 1..limit {
        let (kept, end) = next_packages(&leaves, &packages, settled);
        let old_end = packages[kept..].to_vec();
        settled = kept + end.iter().zip(&old_end).take_while(|(new, old)| new == old).count();
        packages.truncate(kept);
        packages.extend(end.into_iter().chain([NONE]));
        old_ends.push((kept, old_end));
    }

    let mut lengths = vec![0; n];
    let mut taken = 2 * n - 2;
    loop {
        let leaves_taken = leaves_among(taken, &leaves, &packages);
        for &key in &order[..leaves_taken] {
            lengths[key as u32 as usize] += 1;
        }
        taken = 2 * (taken - leaves_taken);
        let Some((kept, old_end)) = old_ends.pop() else { return lengths };
        packages.truncate(kept);
        packages.extend(old_end);
    }
}

/// Merges, and pairs off, given that the first `settled` packages are as the last round had them.
/// Tells how many of the packages that come out are as before, and gives the others.
fn next_packages(leaves: &[u64], packages: &[u64], settled: usize) -> (usize, Vec<u64>) {
    let up_to = |&heaviest: &u64| leaves.partition_point(|&leaf| leaf <= heaviest);
    let kept = (settled + packages[..settled].last().map_or(0, up_to)) / 2;
    let mut leaf = leaves_among(2 * kept, leaves, packages);
    let mut package = 2 * kept - leaf;
    let mut take = || {
        let leaf_first = leaves[leaf] <= packages[package];
        let weight = leaves[leaf].min(packages[package]);
        leaf += usize::from(leaf_first);
        package += usize::from(!leaf_first);
        weight
    };
    (kept, (kept..(leaves.len() + packages.len() - 2) / 2).map(|_| take() + take()).collect())
}

/// How many of the lightest `items` of the merged list are leaves, which win ties.
fn leaves_among(items: usize, leaves: &[u64], packages: &[u64]) -> usize {
    let (mut least, mut most) =
        ((items + 1).saturating_sub(packages.len()), items.min(leaves.len() - 1));
    while least < most {
        let middle = least.midpoint(most);
        if leaves[middle] <= packages[items - middle - 1] {
            least = middle + 1;
        } else {
            most = middle;
        }
    }
    least
}
