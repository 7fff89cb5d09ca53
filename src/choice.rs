//! Options with a fixed set of values, spelt the same in links, flags and JavaScript.

/// An option such as `ties`, whose values are `oldest` and `newest`.
///
/// ```
/// use hufflab::{choice::Choice, huffman::Ties};
///
/// assert_eq!(Ties::from_name("newest"), Some(Ties::Newest));
/// assert_eq!(Ties::default().name(), "oldest");
/// ```
pub trait Choice: Copy + Default + PartialEq + 'static {
    /// Every value, the default first.
    const ALL: &'static [Self];

    /// How the value is spelt.
    fn name(self) -> &'static str;

    /// The value with this spelling.
    fn from_name(name: &str) -> Option<Self> {
        Self::ALL.iter().copied().find(|value| value.name() == name)
    }

    /// Every spelling, the default first.
    fn names() -> Vec<&'static str> {
        Self::ALL.iter().map(|value| value.name()).collect()
    }
}

/// Declares an enum that is a [`Choice`]. Its first value is the default.
macro_rules! choice {
    (
        $(#[$doc:meta])*
        $type:ident {
            $(#[$first_doc:meta])* $first:ident = $first_name:literal
            $(, $(#[$value_doc:meta])* $value:ident = $name:literal)* $(,)?
        }
    ) => {
        $(#[$doc])*
        #[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
        #[derive(serde::Serialize, serde::Deserialize)]
        #[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
        pub enum $type {
            $(#[$first_doc])*
            #[default]
            #[serde(rename = $first_name)]
            $first,
            $($(#[$value_doc])* #[serde(rename = $name)] $value,)*
        }

        impl $crate::choice::Choice for $type {
            const ALL: &'static [Self] = &[Self::$first, $(Self::$value),*];

            fn name(self) -> &'static str {
                match self {
                    Self::$first => $first_name,
                    $(Self::$value => $name,)*
                }
            }
        }

        impl std::fmt::Display for $type {
            fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
                f.write_str($crate::choice::Choice::name(*self))
            }
        }
    };
}
pub(crate) use choice;
