//! Burrows–Wheeler and move-to-front.

use std::collections::HashSet;

use hufflab::{bwt, mtf};
use proptest::prelude::*;

use crate::support::{chars, repetitive, seeded};

proptest! {
    #![proptest_config(seeded(600))]

    #[test]
    fn the_suffix_array_sorts_rotations_as_brute_force_does(text in repetitive()) {
        let transform = bwt::encode(text.as_bytes());
        prop_assert_eq!(&bwt::fast::encode(text.as_bytes()), &transform);
        prop_assert_eq!(bwt::decode(&transform.last, transform.row), Ok(text.into_bytes()));
    }

    #[test]
    fn the_fast_list_is_the_plain_one(text in repetitive(), alphabet in "[a-dé]{0,4}(édcba)?") {
        let (text, alphabet) = (chars(&text), chars(&alphabet));
        let ranks = mtf::encode(&text, &alphabet);
        prop_assert_eq!(&mtf::fast::encode(&text, &alphabet), &ranks);
        if let Ok(ranks) = ranks {
            prop_assert_eq!(mtf::decode(&ranks, &alphabet), Ok(text));
            let shorter = &alphabet[alphabet.len() / 3..];
            prop_assert_eq!(mtf::fast::decode(&ranks, shorter), mtf::decode(&ranks, shorter));
        }
    }
}

#[test]
fn exactly_the_columns_that_are_transforms_decode() {
    for length in 1..=6 {
        let string = |number: u32| (0..length).map(|at| number / 3_u32.pow(at) % 3).collect();
        let strings: Vec<Vec<u32>> = (0..3_u32.pow(length)).map(string).collect();
        let transforms: HashSet<_> = strings.iter().map(|text| bwt::encode(text).last).collect();
        for (column, row) in strings.iter().flat_map(|it| (0..it.len()).map(move |row| (it, row))) {
            let again = bwt::decode(column, row).ok().map(|text| bwt::encode(&text).last);
            assert_eq!(again.as_ref(), transforms.get(column), "{column:?}, row {row}");
        }
    }
}
