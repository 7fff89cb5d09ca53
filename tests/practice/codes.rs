use super::*;

#[test]
fn a_code_is_classified_in_either_language() {
    assert_right("code?code=0+10+11", "prefix-free");
    assert_right("example/not-prefix", "Uniquement décodable");
    assert_right("example/two-readings", "ambigu");
    assert_wrong("example/not-prefix", "prefix", "The word 0 of A begins the word 01 of B");
    assert_wrong("example/two-readings", "decodable", "reads as");
    assert_wrong("example/two-readings", "perhaps", "could not be read");
}

#[test]
fn any_bits_with_two_readings_prove_ambiguity() {
    assert_right("example/two-readings", "01110011");
    assert_right("example/two-readings", "1 01110011");
    assert_wrong("example/two-readings", "011", "one way only");
    assert_wrong("example/two-readings", "00", "cannot be read at all");
}

#[test]
fn any_reading_is_right_and_so_is_their_number() {
    let link = "code?code=A=0+B=1+C=01&decode=0101";
    for answer in ["ABAB", "CAB", "CC", "4"] {
        assert_right(link, answer);
    }
    assert_wrong(link, "CBA", "at bit 3");
    assert_wrong(link, "3", "the number of readings is 4");
    assert_right("example/many-readings", "4,181");
}

#[test]
fn texts_and_shannon_fano_codes_are_checked() {
    assert_right("code?code=A=0+B=10+C=11&text=CAB", "11 0 10");
    assert_wrong("code?code=A=0+B=10+C=11&text=CAB", "11 0 11", "B should give 10");
    assert_right("example/shannon-fano", "A=00 B=01 C=10 D=110 E=111");
    assert_wrong("example/shannon-fano", "A=0 B=100 C=101 D=110 E=111", "A should be 00");
}
