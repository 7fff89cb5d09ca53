//! Sorts the suffixes of a text in linear time, by Nong, Zhang and Chan's induced sorting (SA-IS).
//!
//! A suffix *rises* if it is smaller than the next one. A *valley* is a rising suffix that follows
//! a falling one. Once the valleys are in order, two passes put all the others in their places.

const EMPTY: u32 = u32::MAX;

/// Where each suffix starts, smallest first. The text's values should be small: each has a bucket.
pub fn suffix_array(text: &[u32]) -> Vec<u32> {
    let length = text.len();
    if length < 2 {
        return (0..length as u32).collect();
    }
    let mut rises = vec![false; length];
    for at in (0..length - 1).rev() {
        rises[at] = text[at] < text[at + 1] || text[at] == text[at + 1] && rises[at + 1];
    }
    let is_valley = |at: usize| at > 0 && rises[at] && !rises[at - 1];
    let valleys: Vec<u32> = (0..length as u32).filter(|&at| is_valley(at as usize)).collect();

    // From valleys in any order, the passes sort the stretches between one valley and the next.
    // Those get names, and the shorter text of names is sorted in the same way.
    let stretch = |at: usize| Some(&text[at..=(at + 1..length).find(|&end| is_valley(end))?]);
    let (mut names, mut name_count, mut previous) = (vec![0; length / 2 + 1], 0, None);
    for at in induce(text, &rises, &valleys).into_iter().filter(|&at| is_valley(at as usize)) {
        let current = stretch(at as usize);
        name_count += u32::from(current.is_none() || current != previous);
        (names[at as usize / 2], previous) = (name_count - 1, current);
    }
    let named: Vec<u32> = valleys.iter().map(|&at| names[at as usize / 2]).collect();
    let mut sorted = valleys.clone();
    if name_count as usize == valleys.len() {
        named.iter().zip(&valleys).for_each(|(&name, &at)| sorted[name as usize] = at);
    } else {
        sorted = suffix_array(&named).into_iter().map(|index| valleys[index as usize]).collect();
    }
    induce(text, &rises, &sorted)
}

/// Places the falling suffixes from left to right, then the rising ones from right to left.
fn induce(text: &[u32], rises: &[bool], valleys: &[u32]) -> Vec<u32> {
    // The suffixes that start with v go from `bounds[v]` to `bounds[v + 1]`.
    let mut bounds = vec![0; text.iter().max().map_or(0, |&most| most as usize) + 2];
    text.iter().for_each(|&value| bounds[value as usize + 1] += 1);
    (1..bounds.len()).for_each(|value| bounds[value] += bounds[value - 1]);
    let mut order = vec![EMPTY; text.len()];
    let put_last = |order: &mut [u32], ends: &mut [usize], at: u32| {
        let end = &mut ends[text[at as usize] as usize + 1];
        *end -= 1;
        order[*end] = at;
    };
    let before = |at: u32| (at != EMPTY && at > 0).then(|| at - 1);

    let mut ends = bounds.clone();
    valleys.iter().rev().for_each(|&at| put_last(&mut order, &mut ends, at));
    let mut starts = bounds.clone();
    for place in 0..=text.len() {
        // The empty suffix comes before all others.
        let next = place.checked_sub(1).map_or(text.len() as u32, |place| order[place]);
        if let Some(at) = before(next).filter(|&at| !rises[at as usize]) {
            let start = &mut starts[text[at as usize] as usize];
            order[*start] = at;
            *start += 1;
        }
    }
    for place in (0..text.len()).rev() {
        if let Some(at) = before(order[place]).filter(|&at| rises[at as usize]) {
            put_last(&mut order, &mut bounds, at);
        }
    }
    order
}
