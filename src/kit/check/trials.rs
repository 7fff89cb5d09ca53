//! What a topic adds to the cases that a student's own program is tried on.

/// One kind of program: what it reads, and the inputs on which it is likeliest to go wrong.
#[derive(Clone, Copy, Debug)]
#[non_exhaustive]
pub struct Trials {
    /// One line for the command's help.
    pub about: &'static str,
    /// The parameter whose value the program reads.
    pub input: &'static str,
    /// What random values are made of, unless they are ordinary texts.
    pub letters: Option<&'static str>,
    /// The topic's special cases.
    pub special: &'static [&'static str],
}

impl Trials {
    /// For a program that reads a text.
    pub(crate) const fn of_texts(about: &'static str, special: &'static [&'static str]) -> Self {
        Self { about, input: "text", letters: None, special }
    }
}
