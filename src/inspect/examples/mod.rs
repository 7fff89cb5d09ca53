//! Small files to start from.

use crate::{
    file::{self, Options},
    message::Language,
};

/// The name of each example. The three pictures show the same drawing, made for this purpose.
pub const EXAMPLES: [&str; 4] = ["gzip", "png", "gif", "jpeg"];

/// The text that the gzip example holds. It is long enough to be worth a dynamic block.
pub fn example_text(language: Language) -> &'static str {
    match language {
        Language::English => include_str!("rhyme-en.txt"),
        Language::French => include_str!("rhyme-fr.txt"),
    }
}

/// The file of the example with this name.
pub fn example(name: &str, language: Language) -> Option<Vec<u8>> {
    match name {
        "gzip" => Some(gzip(example_text(language))),
        "png" => Some(include_bytes!("tree.png").to_vec()),
        "gif" => Some(include_bytes!("tree.gif").to_vec()),
        "jpeg" => Some(include_bytes!("tree.jpg").to_vec()),
        _ => None,
    }
}

/// A gzip file of a text's UTF-8, as `hufflab compress -a deflate` writes it.
pub fn gzip(text: &str) -> Vec<u8> {
    let options = Options::chosen(None, Some("deflate")).expect("it is one of the methods");
    file::compress(text.as_bytes(), options)
}
