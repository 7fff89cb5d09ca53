//! The `code` view.

mod palette;

use super::{Parameter, TraceError, View};
pub(super) use palette::Palette;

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
