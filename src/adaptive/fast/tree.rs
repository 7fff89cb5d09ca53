//! The tree as flat arrays, indexed by the nodes' numbers.
//!
//! Numbers `2i` and `2i + 1` are siblings, so a number's low bit is its edge's bit. A swap moves
//! what two numbers hold, and each number keeps its parent.

use std::ops::{Index, IndexMut};

/// With 256 leaves and the escape, the numbers go from 0 to this.
pub const ROOT: usize = 512;
/// The root's left child.
pub const ROOT_LEFT: usize = ROOT - 2;

/// An array with a value for each number. Its length is a power of two, so that a mask can stand
/// in for each bounds check.
struct ByNumber<T>([T; 2 * ROOT]);

impl<T> Index<usize> for ByNumber<T> {
    type Output = T;

    fn index(&self, number: usize) -> &T {
        &self.0[number % (2 * ROOT)]
    }
}

impl<T> IndexMut<usize> for ByNumber<T> {
    fn index_mut(&mut self, number: usize) -> &mut T {
        &mut self.0[number % (2 * ROOT)]
    }
}

/// What a number holds.
#[derive(Clone, Copy)]
pub struct Content {
    next: u16,
    byte: u8,
    is_leaf: bool,
}

impl Content {
    fn leaf(byte: u8) -> Self {
        Self { next: ROOT_LEFT as u16, byte, is_leaf: true }
    }

    fn fork(left: usize) -> Self {
        Self { next: left as u16, byte: 0, is_leaf: false }
    }

    /// Where a 0 bit leads: to the left child or, after a leaf, to the root's left child.
    pub fn next(self) -> usize {
        self.next.into()
    }

    /// The byte of a leaf other than the escape.
    pub fn byte(self) -> u8 {
        self.byte
    }

    pub fn is_leaf(self) -> bool {
        self.is_leaf
    }
}

/// The tree of Vitter's variant, or else of FGK.
pub struct Tree<const VITTER: bool> {
    /// Twice the weight, plus 1 for an inner node in Vitter's variant. Ranks never decrease as
    /// numbers increase, and both variants move a node only when adding 2 would break that.
    /// The root's is infinite, which ends every search.
    rank: ByNumber<u64>,
    parent: ByNumber<u16>,
    content: ByNumber<Content>,
    /// Each byte's leaf, or 0.
    leaf: [u16; 256],
    /// The lowest number in use.
    escape: usize,
}

impl<const VITTER: bool> Tree<VITTER> {
    pub fn new() -> Self {
        let mut rank = ByNumber([0; _]);
        rank[ROOT] = u64::MAX;
        let (parent, content) = (ByNumber([0; _]), ByNumber([Content::leaf(0); _]));
        Self { rank, parent, content, leaf: [0; _], escape: ROOT }
    }

    pub fn escape(&self) -> usize {
        self.escape
    }

    pub fn leaf(&self, byte: u8) -> Option<usize> {
        Some(usize::from(self.leaf[usize::from(byte)])).filter(|&number| number != 0)
    }

    pub fn parent(&self, number: usize) -> usize {
        self.parent[number].into()
    }

    pub fn content(&self, number: usize) -> Content {
        self.content[number]
    }

    /// The bits from the root down to `number`, and how many they are.
    pub fn code(&self, mut number: usize) -> (u64, u32) {
        let (mut code, mut length) = (0, 0);
        while number != ROOT {
            code |= (number as u64 & 1) << length;
            length += 1;
            number = self.parent(number);
        }
        (code, length)
    }

    /// Whether the node can gain 1 where it stands.
    pub fn is_incrementable(&self, number: usize) -> bool {
        self.rank[number] + 2 <= self.rank[number + 1]
    }

    pub fn increment(&mut self, number: usize) {
        self.rank[number] += 2;
    }

    pub fn decrement(&mut self, number: usize) {
        self.rank[number] -= 2;
    }

    /// The whole update for a new byte.
    pub fn add(&mut self, byte: u8) {
        let fork = self.escape;
        self.escape -= 2;
        self.rank[fork] |= u64::from(VITTER);
        self.place(fork, Content::fork(self.escape));
        self.place(self.escape + 1, Content::leaf(byte));
        self.update(self.escape + 1);
    }

    /// The whole update for a known byte, from its leaf.
    pub fn update(&mut self, leaf: usize) {
        // The escape's sibling weighs as much as its parent, which it must not pass.
        let sibling = self.escape + 1;
        if VITTER {
            let leaf = self.swap(leaf, self.block_end(leaf));
            if leaf == sibling {
                self.climb(self.parent(leaf));
                self.slide_and_increment(leaf);
            } else {
                self.climb(leaf);
            }
        } else if leaf == sibling && self.block_end(leaf) == self.parent(leaf) {
            self.increment(leaf);
            self.climb(self.parent(leaf));
        } else {
            self.climb(leaf);
        }
    }

    /// Adds 1 to each node from `number` up, first moving it if it is not incrementable.
    pub fn climb(&mut self, mut number: usize) {
        while number != ROOT {
            if self.is_incrementable(number) {
                self.increment(number);
            } else if VITTER {
                number = self.slide_and_increment(number);
            } else {
                number = self.swap(number, self.block_end(number));
                self.increment(number);
            }
            number = self.parent(number);
        }
    }

    /// Moves a node past those of the next rank. Returns the number whose weight has gone up.
    fn slide_and_increment(&mut self, start: usize) -> usize {
        let (rank, content) = (self.rank[start], self.content[start]);
        let mut number = start;
        while self.rank[number + 1] == rank + 1 {
            self.rank[number] = rank + 1;
            self.place(number, self.content[number + 1]);
            number += 1;
        }
        self.rank[number] = rank + 2;
        self.place(number, content);
        if content.is_leaf { number } else { start }
    }

    /// Blocks are short once the counts have spread, so looking beats keeping track.
    fn block_end(&self, mut number: usize) -> usize {
        let rank = self.rank[number];
        while self.rank[number + 1] == rank {
            number += 1;
        }
        number
    }

    /// Exchanges two nodes of one rank, and returns the first one's new number.
    fn swap(&mut self, number: usize, other: usize) -> usize {
        let content = self.content[number];
        self.place(number, self.content[other]);
        self.place(other, content);
        other
    }

    fn place(&mut self, number: usize, content: Content) {
        self.content[number] = content;
        if content.is_leaf {
            self.leaf[usize::from(content.byte)] = number as u16;
        } else {
            self.parent[content.next()] = number as u16;
            self.parent[content.next() + 1] = number as u16;
        }
    }
}
