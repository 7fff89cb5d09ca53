//! The `lzw` view.

use super::{Parameter, TraceError, View};

/// What the view accepts.
pub static VIEW: View = View {
    name: "lzw",
    about: "",
    parameters: &[Parameter::input("text", "")],
    examples: &[],
    run: |_| {
        Err(TraceError::UnknownView { found: "lzw".into(), known: "huffman, adaptive".into() }
            .into())
    },
};
