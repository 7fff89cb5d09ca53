use hufflab::{
    compare::Comparison,
    file::{self, Container, Options},
};

/// Text, a long run, then every byte.
fn sample() -> Vec<u8> {
    let text = "l’été, abracadabra ".repeat(200);
    text.bytes().chain([0; 1000]).chain(0..=u8::MAX).collect()
}

#[test]
fn every_codec_gives_its_input_back_and_is_recognised() {
    let sample = sample();
    for options in Options::all() {
        for length in [0, 1, 2, 3000, sample.len()] {
            let packed = file::compress(&sample[..length], options);
            assert_eq!(file::decompress(&packed).unwrap(), &sample[..length], "{options:?}");
            let mut decoder = file::Decoder::new();
            let mut rest = &packed[..];
            while !rest.is_empty() {
                rest = &rest[decoder.push(rest, &mut Vec::new()).unwrap()..];
            }
            // A `.gz` file does not say how it was written.
            let is_gz = options.container() == Container::Gz;
            assert_eq!(decoder.options(), Some(if is_gz { Container::Gz.into() } else { options }));
        }
        // A block that does not shrink is stored, which would hide a faulty codec.
        assert!(file::compress(&sample, options).len() < sample.len(), "{options:?}");
    }
}

#[test]
fn every_codec_is_compared() {
    let mut comparison = Comparison::new();
    comparison.push(&sample());
    let results = comparison.finish_all("sample", None).methods;
    for name in Options::methods() {
        assert!(results.iter().any(|result| result.method == name && result.verified), "{name}");
    }
}
