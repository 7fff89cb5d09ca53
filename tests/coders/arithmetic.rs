//! Arithmetic coding, and the entropy that it reaches.

use hufflab::{
    arithmetic::{
        Error, Model,
        exact::{self, Ending, Fraction},
        fast,
        registers::{self, Encoder, Flush, Registers},
    },
    bits::BitString,
    choice::Choice,
    entropy,
};
use num_bigint::BigUint;
use proptest::{collection::vec, prelude::*, sample::select};

use crate::support::{runny_bytes, seeded};

/// A model, and a text of at most `most` of its symbols.
fn source(most: usize) -> impl Strategy<Value = (Model, Vec<u32>)> {
    (vec(1..9_u64, 1..5), any::<bool>()).prop_flat_map(move |(counts, learns)| {
        let model = if learns { Model::adaptive(counts.len()) } else { Model::fixed(&counts) };
        (Just(model), vec(0..counts.len() as u32, 0..=most))
    })
}

proptest! {
    #![proptest_config(seeded(400))]

    #[test]
    fn an_intervals_width_is_the_product_of_its_probabilities((model, text) in source(40)) {
        let shares = model.shares(&text).unwrap();
        let interval = exact::encode(&shares);
        let (low, high) = (interval.low(), interval.high());
        let width = Fraction { numerator: high.numerator - low.numerator, ..low };
        let product = Fraction {
            numerator: shares.iter().map(|it| BigUint::from(it.count)).product(),
            denominator: shares.iter().map(|it| BigUint::from(it.total)).product(),
        };
        prop_assert_eq!(width.to_string(), product.to_string());
    }

    #[test]
    fn every_ending_decodes((model, text) in source(40), ending in select(Ending::ALL)) {
        let bits = exact::encode(&model.clone().shares(&text).unwrap()).bits(ending);
        prop_assert!(exact::decode(Fraction::of_bits(&bits), model).take(text.len()).eq(text));
    }

    #[test]
    fn the_shortest_endings_are_those_that_brute_force_finds((model, text) in source(3)) {
        let interval = exact::encode(&model.shares(&text).unwrap());
        let number = |it: BigUint| u64::try_from(it).unwrap();
        let [low, high] = [interval.low(), interval.high()].map(|end| number(end.numerator));
        let scale = number(interval.low().denominator);
        let first = |fits: &dyn Fn(u64, u32) -> bool| {
            let mut words = (1..).flat_map(|length| (0..1 << length).map(move |it| (it, length)));
            let found = words.find(|&(word, length)| word * scale >= low << length && fits(word, length));
            found.map(|(word, length)| BitString::from_number(word, length))
        };
        let whole = first(&|word, length| (word + 1) * scale <= high << length);
        prop_assert_eq!(Some(interval.bits(Ending::Interval)), whole);
        let point = first(&|word, length| word * scale < high << length);
        prop_assert_eq!(Some(interval.bits(Ending::Point)), point);
    }

    #[test]
    fn registers_decode_or_ask_for_more_precision(
        (model, text) in source(200),
        precision in prop_oneof![2..12_u32, 12..=64_u32, Just(64)],
        flush in select(Flush::ALL),
    ) {
        let range = Registers::new(precision).unwrap();
        let (mut encoder, shares) = (Encoder::new(range), model.clone().shares(&text).unwrap());
        match shares.into_iter().try_for_each(|share| encoder.send(share).map(drop)) {
            Err(Error::ArithmeticRangeEmpty { enough, .. }) => prop_assert!(enough > precision),
            sent => {
                let bits = encoder.finish(flush);
                let decoded = registers::decode(&bits, range, model).map(|(symbol, _)| symbol);
                prop_assert!(sent.is_ok() && decoded.take(text.len()).eq(text));
            }
        }
    }

    #[test]
    fn a_block_comes_back_and_no_other_length_does(plain in runny_bytes(400), context in 0..=2_u8) {
        let (mut packed, mut unpacked) = (Vec::new(), vec![0; plain.len()]);
        fast::encode(&plain, context, &mut packed);
        prop_assert_eq!(fast::decode(&packed, context, &mut unpacked), Ok(()));
        prop_assert_eq!(&unpacked, &plain);
        for extra in [&[0][..], &[0; 4]] {
            let longer = [&packed[..], extra].concat();
            prop_assert!(fast::decode(&longer, context, &mut unpacked).is_err());
        }
    }

    #[test]
    fn blocks_cost_what_listing_them_does_and_close_in_on_the_entropy(weights in vec(0..6_u32, 1..5)) {
        let total = f64::from(weights.iter().sum::<u32>());
        prop_assume!(total > 0.0);
        let source: Vec<f64> = weights.iter().map(|&weight| f64::from(weight) / total).collect();
        let bound = entropy::of_probabilities(source.iter().copied());
        let rates: Vec<f64> = entropy::fast::bits_per_symbol(&source).take(5).collect();
        for size in 1..=5 {
            let rate = rates[size - 1];
            prop_assert!((rate - entropy::bits_per_symbol(&source, size)).abs() < 1e-9);
            prop_assert!(bound - 1e-9 <= rate && rate <= bound + 1.0 / size as f64 + 1e-9);
        }
    }

    #[test]
    fn one_sort_gives_the_entropy_in_every_context(text in vec(select(&[0, 1, u16::MAX][..]), 0..60)) {
        let wide: Vec<u32> = text.iter().map(|&symbol| symbol.into()).collect();
        for (fast, order) in entropy::fast::given_contexts(&text).into_iter().zip(1..) {
            prop_assert!((fast - entropy::given_context(&wide, order)).abs() < 1e-9);
        }
    }
}

#[test]
fn a_file_of_a_skewed_source_takes_little_more_than_its_entropy() {
    let mut state = 1_u64;
    let mut draw = || {
        state = state.wrapping_mul(6_364_136_223_846_793_005).wrapping_add(1);
        b'a' + u8::from((state >> 33).is_multiple_of(10))
    };
    let (plain, mut packed): (Vec<u8>, _) = ((0..200_000).map(|_| draw()).collect(), Vec::new());
    fast::encode(&plain, 0, &mut packed);
    let bits_per_symbol = 8.0 * packed.len() as f64 / plain.len() as f64;
    assert!((0.46..0.475).contains(&bits_per_symbol), "{bits_per_symbol}");
}
