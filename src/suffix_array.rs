//! Sorts the suffixes of a text in linear time, by Nong, Zhang and Chan's induced sorting (SA-IS).
//!
//! A suffix *rises* if it is smaller than the next one. A *valley* is a rising suffix that follows
//! a falling one. Once the valleys are in order, two passes put all the others in their places.

/// Marks a start whose previous suffix rises. It saves each pass a look at the text.
const AFTER_RISE: u32 = 1 << 31;

/// Where each suffix starts, smallest first. The text's values should be small: each has a bucket.
pub fn suffix_array<T: Copy + Ord + Into<u32>>(text: &[T]) -> Vec<u32> {
    if text.len() < 2 {
        return (0..text.len() as u32).collect();
    }
    let (bounds, valleys) = (bucket_bounds(text), valleys(text));

    // From valleys in any order, the passes sort the stretches between one valley and the next.
    // Those get names, and the shorter text of names is sorted in the same way.
    let mut order = vec![0; text.len()];
    induce::<T, true>(text, &bounds, &valleys, &mut order);
    let mut kept = 0;
    for place in 0..order.len() {
        order[kept] = order[place];
        kept += usize::from(order[place] != 0);
    }
    let (sorted, spare) = order.split_at_mut(kept);
    let sorted = match names(text, &valleys, sorted, spare) {
        Some(names) => suffix_array(names).into_iter().map(|it| valleys[it as usize]).collect(),
        None => sorted.to_vec(),
    };
    order.fill(0);
    induce::<T, false>(text, &bounds, &sorted, &mut order);
    order
}

fn bucket(value: impl Into<u32>) -> usize {
    value.into() as usize
}

/// The suffixes that start with v go from `bounds[v]` to `bounds[v + 1]`.
fn bucket_bounds<T: Copy + Ord + Into<u32>>(text: &[T]) -> Vec<u32> {
    let mut bounds = vec![0; text.iter().copied().max().map_or(0, bucket) + 2];
    text.iter().for_each(|&value| bounds[bucket(value) + 1] += 1);
    (1..bounds.len()).for_each(|value| bounds[value] += bounds[value - 1]);
    bounds
}

/// From left to right.
fn valleys<T: Ord>(text: &[T]) -> Vec<u32> {
    // Every position is written and few are kept, since no processor could guess which.
    let (mut valleys, mut count, mut rises) = (vec![0; text.len() / 2 + 1], 0, false);
    for (before, pair) in text.windows(2).enumerate().rev() {
        let rises_before = (pair[0] < pair[1]) | (pair[0] == pair[1]) & rises;
        valleys[count] = before as u32 + 1;
        count += usize::from(rises & !rises_before);
        rises = rises_before;
    }
    valleys.truncate(count);
    valleys.reverse();
    valleys
}

/// The rank of each valley's stretch, or nothing if no two are equal: they are then in order.
fn names<'a, T: Eq>(
    text: &[T],
    valleys: &[u32],
    sorted: &'a mut [u32],
    slots: &mut [u32],
) -> Option<&'a [u32]> {
    // Valleys are never side by side, so each has a slot: for its stretch's end, then its name.
    slots.fill(0);
    valleys.windows(2).for_each(|pair| slots[pair[0] as usize / 2] = pair[1]);
    let (mut count, mut previous) = (0, None);
    for &start in &*sorted {
        let slot = &mut slots[start as usize / 2];
        let stretch = text.get(start as usize..*slot as usize + 1);
        count += u32::from(stretch.is_none() || stretch != previous);
        (*slot, previous) = (count - 1, stretch);
    }
    if count as usize == valleys.len() {
        return None;
    }
    sorted.iter_mut().zip(valleys).for_each(|(name, &start)| *name = slots[start as usize / 2]);
    Some(sorted)
}

/// Places the falling suffixes from left to right, then the rising ones from right to left. Each
/// goes into its bucket when the suffix after it is met. An empty place holds 0.
fn induce<T: Copy + Ord + Into<u32>, const ONLY_VALLEYS: bool>(
    text: &[T],
    bounds: &[u32],
    valleys: &[u32],
    order: &mut [u32],
) {
    let mut ends = bounds[1..].to_vec();
    for &start in valleys.iter().rev() {
        let end = &mut ends[bucket(text[start as usize])];
        *end -= 1;
        order[*end as usize] = start;
    }

    let mut starts = bounds.to_vec();
    let mut place_falling = |order: &mut [u32], start: usize| {
        let (value, before) = (text[start], text[start.saturating_sub(1)]);
        let next = &mut starts[bucket(value)];
        order[*next as usize] = start as u32 | (u32::from(before < value) * AFTER_RISE);
        *next += 1;
    };
    // The empty suffix comes before all others.
    place_falling(order, text.len() - 1);
    for place in 0..order.len() {
        if let next @ 1..AFTER_RISE = order[place] {
            if ONLY_VALLEYS {
                order[place] = 0;
            }
            place_falling(order, next as usize - 1);
        }
    }

    ends.copy_from_slice(&bounds[1..]);
    for place in (0..order.len()).rev() {
        if let Some(next) = order[place].checked_sub(AFTER_RISE) {
            order[place] = if ONLY_VALLEYS { 0 } else { next };
            let start = next as usize - 1;
            let (value, before) = (text[start], text[start.saturating_sub(1)]);
            let end = &mut ends[bucket(value)];
            *end -= 1;
            order[*end as usize] =
                start as u32 | (u32::from((before <= value) & (start > 0)) * AFTER_RISE);
        }
    }
}
