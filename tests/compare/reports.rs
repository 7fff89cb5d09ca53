use std::{env, fs};

use hufflab::{
    choice::Choice,
    compare::{Comparison, Contender, ReferenceKind, Report, SAMPLE_LENGTH, Source, compare},
    file::{self, Format, Options},
};

use crate::{generated, stepping};

fn reference_bytes(report: &Report) -> Vec<(ReferenceKind, u64)> {
    report.references.iter().map(|line| (line.reference, line.size.bytes)).collect()
}

fn check(input: &[u8]) -> Report {
    let report = compare("input", input, None);
    assert_eq!(report.methods.len(), Contender::ALL.len());
    for result in &report.methods {
        assert!(result.verified, "{}", result.method);
        assert!(result.payload < result.size.bytes, "{}", result.method);
        if let Some(options) = result.method.options() {
            assert_eq!(result.size.bytes, file::compress(input, options).len() as u64);
        }
    }
    report
}

#[test]
fn every_contender_is_a_kind_of_file() {
    let ours: Vec<_> = Contender::ALL.iter().filter_map(|method| method.options()).collect();
    assert_eq!(ours, Vec::from_iter(Options::all().into_iter().filter(|it| ours.contains(it))));
}

#[test]
fn sizes_are_those_of_the_files_and_every_round_trip_is_verified() {
    let all_values: Vec<u8> = (0..=255).collect();
    for input in [&b""[..], b"a", b"abbabaab", &all_values, &generated(Source::Runs, 1_200_000)] {
        check(input);
    }
}

#[test]
fn references_are_worked_out_from_the_counts() {
    use ReferenceKind::{Ascii7, Entropy, EntropyChars, Original};
    let report = compare("", b"aaaabbcdaaaabbcd", None);
    assert_eq!((report.bytes.distinct, report.bytes.entropy, report.characters), (4, 1.75, None));
    assert_eq!(reference_bytes(&report), [(Original, 16), (Ascii7, 14), (Entropy, 4)]);
    assert_eq!(report.references[2].size.bits_per_symbol, Some(1.75));
    assert_eq!(report.references[1].size.ratio, Some(0.875));

    // Two characters, which share their first byte.
    let report = compare("", "éè".repeat(8).as_bytes(), None);
    assert_eq!(reference_bytes(&report), [(Original, 32), (Entropy, 6), (EntropyChars, 2)]);
    assert_eq!(report.references[2].size.bits_per_character, Some(1.0));
}

#[test]
fn only_whole_utf8_has_characters() {
    for input in [&b"caf\xE9 noir"[..], b"\xC3\xA9 then cut \xC3", b"\xC3\xA9\xFF"] {
        assert_eq!(compare("", input, None).characters, None);
    }
}

#[test]
fn an_empty_input_has_no_quotient_and_no_speed() {
    let report = compare("", b"", Some(&stepping(1.0)));
    for result in report.methods {
        assert_eq!((result.size.ratio, result.size.bits_per_symbol), (None, None));
        assert_eq!(result.speed, None);
    }
}

#[test]
fn where_the_pieces_are_cut_changes_nothing() {
    let text = "Un été à 東京 🎉, ".repeat(40);
    for length in [1, 2, 7] {
        let mut comparison = Comparison::new();
        text.as_bytes().chunks(length).for_each(|piece| comparison.push(piece));
        assert_eq!(comparison.finish("", None), compare("", text.as_bytes(), None));
    }
}

#[test]
fn a_wrong_round_trip_is_caught() {
    let gzip_of = |bytes: &[u8]| file::compress(bytes, Format::Gz.into());
    let right = gzip_of(b"abracadabra");
    for (given, verified) in [
        (&right[..], true),
        (&gzip_of(b"abracadabrA"), false),
        (&gzip_of(b"abracadabr"), false),
        (&gzip_of(b"abracadabraa"), false),
        (&right[..right.len() - 1], false),
        (b"", false),
    ] {
        let mut comparison = Comparison::with_outside_gzip();
        comparison.push(b"abracadabra");
        comparison.push_gzip(given);
        let report = comparison.finish("", None);
        let result = report.result(Contender::Gzip).unwrap();
        assert_eq!((result.verified, result.size.bytes), (verified, given.len() as u64));
    }
}

#[test]
fn speed_is_the_sample_over_the_time_that_the_clock_gives() {
    let report = compare("", &generated(Source::Skewed, 300_000), Some(&stepping(0.5)));
    assert_eq!(report.timed_bytes, SAMPLE_LENGTH);
    for speed in report.methods.iter().map(|result| result.speed.unwrap()) {
        assert_eq!([speed.compress, speed.decompress], [2.0 * SAMPLE_LENGTH as f64; 2]);
    }
}

#[test]
fn a_busy_moment_spoils_no_speed() {
    // The machine is a hundred times slower for the first forty readings of the clock.
    let readings = stepping(1.0);
    let clock = || {
        let reading = readings();
        reading + 99.0 * reading.min(40.0)
    };
    for result in compare("", b"abc", Some(&clock)).methods {
        assert_eq!(result.speed.unwrap().compress, 3.0, "{}", result.method);
    }
}

#[test]
fn a_clock_that_stands_still_gives_no_speed() {
    let report = compare("", b"abc", Some(&|| 5.0));
    assert!(report.methods.iter().all(|result| result.speed.is_none()));
}

#[test]
#[ignore = "needs HUFFLAB_CORPUS"]
fn the_corpus_is_compared() {
    let folder = env::var("HUFFLAB_CORPUS").expect("HUFFLAB_CORPUS names the corpus") + "/files";
    for entry in fs::read_dir(&folder).unwrap() {
        check(&fs::read(entry.unwrap().path()).unwrap());
    }
    let novel = compare("", &fs::read(folder + "/hongloumeng.txt").unwrap(), None);
    let characters = novel.characters.unwrap();
    assert_eq!((characters.count, characters.distinct), (906_091, 4345));
    // The optimal code takes 7,774,433 bits, a little above the entropy.
    assert!((0.0..0.1).contains(&(7_774_433.0 / 906_091.0 - characters.entropy)));
}
