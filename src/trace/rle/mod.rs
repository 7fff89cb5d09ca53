//! The `rle` view.

use super::{Parameter, TraceError, View};

/// What the view accepts.
pub static VIEW: View = View {
    name: "rle",
    about: "",
    parameters: &[Parameter::input("text", "")],
    examples: &[],
    run: |_| {
        Err(TraceError::UnknownView { found: "rle".into(), known: "huffman, adaptive".into() }
            .into())
    },
};
