use hufflab::trace::{Link, Scenario};
use proptest::prelude::*;
use serde_json::json;

use crate::{open, seeded};

fn link_to(text: &str) -> Link {
    Link { scenario: Scenario::new("huffman", [("text", text)]).unwrap(), step: None }
}

fn fault(link: &str) -> serde_json::Value {
    serde_json::to_value(Link::parse(link).unwrap_err()).unwrap()
}

#[test]
fn defaults_are_left_out_and_options_keep_one_order() {
    let link = Link::parse("#/huffman?step=3&left=1&order=symbol&ties=newest&text=CHERCHECHA");
    assert_eq!(link.unwrap().to_string(), "#/huffman?text=CHERCHECHA&ties=newest&left=1&step=3");
}

#[test]
fn a_link_without_input_shows_its_first_example_and_an_empty_text_stays_empty() {
    for link in ["", "#", "#/", "#/huffman", "https://example.org/lab/"] {
        assert_eq!(Link::parse(link).unwrap(), link_to("abracadabra"), "{link}");
    }
    assert_eq!(Link::parse("#/huffman?text=").unwrap(), link_to(""));
}

#[test]
fn an_example_takes_options_a_step_and_presentation_keys() {
    let link = Link::parse("#/example/abracadabra?left=1&step=2&embed=1&lang=fr").unwrap();
    assert_eq!(link.to_string(), "#/huffman?text=abracadabra&left=1&step=2");
}

#[test]
fn signs_with_a_meaning_in_links_stay_text() {
    assert_eq!(link_to("a+b #&=%").to_string(), "#/huffman?text=a%2Bb%20%23%26%3D%25");
    assert_eq!(Link::parse("#/huffman?text=a+b#é").unwrap(), link_to("a b#é"));
}

#[test]
fn a_text_packed_by_another_zlib_opens() {
    let link = Link::parse("#/huffman?text-z=eJw7vLLk8EqFw6PkKElVEgBU_lZA").unwrap();
    assert_eq!(link, link_to(&"été ".repeat(100)));
}

#[test]
fn each_fault_has_its_cause_and_position() {
    let cut =
        |position: u32| json!({"kind": "link-cut-short", "option": "text", "position": position});
    assert_eq!(fault("#/huffman?text=ab%C3"), cut(20));
    assert_eq!(fault("#/huffman?text=ab%2"), cut(19));
    assert_eq!(fault("#/huffman?text"), cut(14));
    assert_eq!(
        fault("#/huffman?text=ab%FFcd"),
        json!({"kind": "link-damaged", "option": "text", "position": 18})
    );
    assert_eq!(
        fault("#/huffman?text=a&text=b"),
        json!({"kind": "link-repeats", "option": "text", "position": 18})
    );
    for (link, kind) in [
        ("#/hufman", "unknown-view"),
        ("#/example/abracad", "unknown-example"),
        ("#/huffman?text=a&tie=newest", "unknown-option"),
        ("#/huffman?text=a&ties=new", "unknown-value"),
        ("#/huffman?text=a&step=-1", "option-not-a-number"),
    ] {
        assert_eq!(fault(link)["kind"], kind, "{link}");
    }
    assert_eq!(open("#/adaptive?text=a&decode=0").err().unwrap().kind(), "options-clash");
}

#[test]
fn a_packed_text_cut_anywhere_is_never_taken_for_another_text() {
    let text: String = (0..300).map(|number| format!("{number} ")).collect();
    let link = link_to(&text).to_string();
    let start = link.find("text-z=").unwrap() + "text-z=".len();
    assert!(link.len() < text.len());
    for end in start..link.len() {
        assert_eq!(fault(&link[..end])["kind"], "link-cut-short", "cut at {end}");
    }
}

proptest! {
    #![proptest_config(seeded(200))]

    #[test]
    fn any_text_and_step_come_back(text in "(?s).{0,30}|[a-c é\r\n]{300,900}", step: Option<u16>) {
        let link = Link { step: step.map(usize::from), ..link_to(&text) };
        prop_assert_eq!(Link::parse(&link.to_string()).unwrap(), link);
    }
}
