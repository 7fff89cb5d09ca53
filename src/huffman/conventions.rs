//! The details on which courses differ. None of them changes the size of the result.

use serde::Serialize;

use crate::choice::{Choice, choice};

choice! {
    /// Which of two leaves of equal weight comes first.
    Order {
        /// The lower code point.
        Symbol = "symbol",
        /// The one that appears first in the text or table.
        Appearance = "appearance",
    }
}

choice! {
    /// Which of two trees of equal weight comes first.
    Ties {
        /// Leaves, then joined trees as they were made.
        Oldest = "oldest",
        /// Joined trees, latest first, then leaves.
        Newest = "newest",
    }
}

choice! {
    /// The side on which the first tree taken goes.
    First {
        /// On the left.
        Left = "left",
        /// On the right.
        Right = "right",
    }
}

choice! {
    /// The bit on a left edge.
    LeftBit {
        /// Left is 0, right is 1.
        Zero = "0",
        /// Left is 1, right is 0.
        One = "1",
    }
}

/// One course's way of building the tree.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub struct Conventions {
    /// The order of leaves of equal weight.
    pub order: Order,
    /// The order of trees of equal weight.
    pub ties: Ties,
    /// The side of the first tree taken.
    pub first: First,
    /// The bit on a left edge.
    pub left: LeftBit,
}

impl Conventions {
    /// All sixteen combinations, the default first.
    pub fn all() -> impl Iterator<Item = Self> {
        (0..16).map(|index| Self {
            order: Order::ALL[index >> 3],
            ties: Ties::ALL[index >> 2 & 1],
            first: First::ALL[index >> 1 & 1],
            left: LeftBit::ALL[index & 1],
        })
    }
}
