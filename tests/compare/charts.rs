use hufflab::{
    adaptive::{self, Variant},
    choice::Choice,
    compare::{Chart, ChartKind, Contender, SAMPLE_LENGTH, Series, Source},
    file::{self, Options},
    symbol::SymbolKind,
};

use crate::{generated, stepping};

fn chart(kind: ChartKind, input: &[u8]) -> Chart {
    Chart::new(kind, input, &stepping(0.5))
}

fn series<'a>(chart: &'a Chart, name: &str) -> &'a Series {
    chart.series.iter().find(|series| series.name == name).unwrap()
}

fn values(chart: &Chart, name: &str) -> Vec<f64> {
    series(chart, name).values.iter().flatten().copied().collect()
}

#[test]
fn every_chart_is_well_formed_on_odd_inputs() {
    let all_values: Vec<u8> = (0..=255).collect();
    for &kind in ChartKind::ALL {
        for input in [&b""[..], b"a", b"ab", b"\xC3", "é".as_bytes(), &[0; 500], &all_values] {
            let chart = chart(kind, input);
            assert_eq!(chart.bytes_used, input.len());
            assert!(chart.x.is_sorted_by(|a, b| a < b), "{kind} {input:?}");
            for series in &chart.series {
                assert_eq!(series.values.len(), chart.x.len(), "{kind} {input:?}");
                assert!(series.values.iter().flatten().all(|value| value.is_finite()));
            }
        }
    }
}

#[test]
fn sizes_and_break_even_points_agree_with_trying_every_length() {
    let mut found = 0;
    for &source in Source::ALL {
        let input = generated(source, 600);
        let (sizes, ratios) = (chart(ChartKind::Size, &input), chart(ChartKind::Ratio, &input));
        for series in &sizes.series[1..] {
            let options = Options::all().into_iter().find(|it| it.name() == series.name).unwrap();
            let size = |length: usize| file::compress(&input[..length], options).len();
            let expected: Vec<_> = sizes.x.iter().map(|&length| size(length) as f64).collect();
            assert_eq!(values(&sizes, &series.name), expected);
            assert_eq!(values(&ratios, &series.name).pop(), Some(size(600) as f64 / 600.0));

            let last_loss = (1..=600).rfind(|&length| size(length) >= length).unwrap();
            let even = Some(last_loss + 1).filter(|&length| length <= 600);
            assert_eq!(series.break_even, even, "{source} {}", series.name);
            assert!(even.is_none_or(|length| sizes.x.contains(&length)));
            found += usize::from(even.is_some());
        }
    }
    assert!(found >= 20, "{found}");
}

#[test]
fn characters_break_even_on_starts_made_of_whole_characters() {
    let options = Contender::HuffmanChars.options().unwrap();
    for phrase in ["un été à Noël, ", "東京と京都と", "é😀aa"] {
        let text = phrase.repeat(40);
        let mut ends = (1..=text.len()).filter(|&end| text.is_char_boundary(end));
        let loses = |&end: &usize| file::compress(&text.as_bytes()[..end], options).len() >= end;
        let last_loss = ends.clone().rfind(loses).unwrap();
        let sizes = chart(ChartKind::Size, text.as_bytes());
        let found = series(&sizes, Contender::HuffmanChars.name()).break_even;
        assert_eq!(found, ends.find(|&end| end > last_loss), "{phrase}");
    }
}

#[test]
fn times_are_in_milliseconds() {
    for kind in [ChartKind::CompressTime, ChartKind::DecompressTime] {
        let chart = chart(kind, &generated(Source::Skewed, 120));
        assert_eq!(chart.x, [1, 3, 10, 30, 100, 120]);
        assert_eq!(values(&chart, "lzw"), [500.0; 6]);
    }
}

#[test]
fn the_costs_of_abracadabra_are_those_of_the_course() {
    let costs = chart(ChartKind::Cost, b"abracadabra");
    assert_eq!(values(&costs, "fgk"), [8., 9., 10., 1., 11., 1., 12., 1., 3., 3., 1.]);
    assert_eq!(values(&costs, "vitter"), [8., 9., 10., 2., 11., 2., 11., 1., 3., 3., 2.]);

    // A header of nine nodes and five symbols, then 23 bits.
    let total = values(&chart(ChartKind::TotalCost, b"abracadabra"), "static");
    assert_eq!((total[0], total[11]), (49.0, 72.0));
}

#[test]
fn total_costs_end_on_the_length_of_the_coded_text() {
    let text = "Un été à 東京, où l’on déjeune tôt. ".repeat(30);
    let chart = chart(ChartKind::TotalCost, text.as_bytes());
    for &variant in Variant::ALL {
        let options = adaptive::Options { variant, ..Default::default() };
        let bits = adaptive::encode(&SymbolKind::Chars.split(&text), options).unwrap();
        assert_eq!(values(&chart, variant.name()).pop(), Some(bits.len() as f64));
    }
}

/// The trees are `#`, `1(#,a1)`, `2(1(#,b1),a1)`, then `3(a1,2(1(#,r1),b1))`: only r needs a swap.
#[test]
fn swaps_are_tallied_by_depth() {
    let by_tree = chart(ChartKind::Swaps, b"abra");
    assert_eq!(values(&by_tree, "level"), [0.0, 0.0, 1.0, 0.0]);
    assert_eq!(series(&by_tree, "level").updates, Some(vec![1, 1, 1, 1]));

    let by_leaf = chart(ChartKind::SwapsByLeaf, b"abra");
    assert_eq!(series(&by_leaf, "level").updates, Some(vec![1, 2, 1]));
}

#[test]
fn both_tallies_count_every_update_and_the_same_swaps() {
    let input = generated(Source::Drifting, 3000);
    for variant in Variant::names() {
        let totals = [ChartKind::Swaps, ChartKind::SwapsByLeaf].map(|kind| {
            let Series { values, updates, .. } = series(&chart(kind, &input), variant).clone();
            let updates = updates.unwrap();
            assert_eq!(updates.iter().sum::<u64>(), 3000);
            let swaps = |(mean, count): (&Option<f64>, u64)| mean.unwrap_or(0.0) * count as f64;
            values.iter().zip(updates).map(swaps).sum::<f64>().round()
        });
        assert!(totals[0] > 50.0 && totals[0] == totals[1], "{totals:?}");
    }
}

#[test]
fn long_inputs_are_cut_and_the_chart_says_where() {
    let long = generated(Source::Runs, 1_000_000);
    assert_eq!(chart(ChartKind::Size, &long).bytes_used, SAMPLE_LENGTH);
    assert_eq!(chart(ChartKind::Swaps, &long).bytes_used, 32_768);

    let all_different: String = ('一'..).take(5000).collect();
    assert_eq!(chart(ChartKind::Cost, all_different.as_bytes()).bytes_used, 3 * 1000);
}
