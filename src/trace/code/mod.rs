//! The `code` view.

use super::{Parameter, TraceError, View};

/// What the view accepts.
pub static VIEW: View = View {
    name: "code",
    about: "",
    parameters: &[Parameter::input("text", "")],
    examples: &[],
    run: |_| {
        Err(TraceError::UnknownView { found: "code".into(), known: "huffman, adaptive".into() }
            .into())
    },
};
