//! The encoder's dictionary: a trie whose edges are kept in one hash table.
//!
//! The usual table is hashed on a phrase's *code* and the next byte, so each lookup must wait for
//! the one before. This one is hashed on the phrase's *bytes*, which the input gives at once: the
//! processor runs all the lookups of a phrase side by side.
//!
//! The table has rows of 256 slots. A phrase's hash picks a row and shuffles the columns, the next
//! byte picks the column, and a collision moves down that same column. Two edges from one phrase
//! thus never meet, so a slot need not hold its byte: two codes fit in 32 bits.

use super::CLEAR;

const ROW: usize = 256;
/// Slots per entry. Collisions are branches that the processor guesses wrong, so be generous.
const SPARSENESS: usize = 8;
/// Chance never makes this many collisions in a row. Input crafted to do so loses the entry, which
/// leaves the stream valid, instead of slowing the encoder down.
const MAX_PROBES: usize = 64;

/// A phrase in the dictionary.
#[derive(Clone, Copy)]
pub struct Node {
    pub code: u16,
    hash: u64,
}

impl Node {
    /// The phrase made of `byte` alone.
    pub fn letter(byte: u8) -> Self {
        Self { code: 0, hash: 1 << 40 }.child(byte, byte.into())
    }

    fn child(self, byte: u8, code: u16) -> Self {
        Self { code, hash: (self.hash ^ u64::from(byte)).wrapping_mul(0x9E37_79B9_7F4A_7C15) }
    }
}

#[derive(Clone, Copy)]
#[repr(align(4))]
struct Edge {
    from: u16,
    to: u16,
}

/// The clear code stands for no phrase, so no edge starts there.
const VACANT: Edge = Edge { from: CLEAR as u16, to: 0 };

/// Where a missing edge would go.
pub struct Vacancy(usize);

pub struct Trie {
    slots: Box<[Edge]>,
}

impl Trie {
    pub fn with_room_for(entries: usize) -> Self {
        let slots = (entries.max(ROW) * SPARSENESS).next_power_of_two();
        Self { slots: vec![VACANT; slots].into() }
    }

    pub fn clear(&mut self) {
        self.slots.fill(VACANT);
    }

    /// The phrase `node` followed by `byte`, if the dictionary has it.
    #[inline(always)]
    pub fn follow(&self, node: Node, byte: u8) -> Result<Node, Vacancy> {
        let mask = self.slots.len() - 1;
        let mut slot = (node.hash >> 44) as usize ^ usize::from(byte);
        for _ in 0..MAX_PROBES {
            let edge = &self.slots[slot & mask];
            if edge.from == node.code {
                return Ok(node.child(byte, edge.to));
            } else if edge.from == VACANT.from {
                break;
            }
            slot += ROW;
        }
        Err(Vacancy(slot & mask))
    }

    /// Adds the edge from `node` that [`follow`](Self::follow) did not find.
    #[inline(always)]
    pub fn insert(&mut self, Vacancy(slot): Vacancy, node: Node, code: u16) {
        self.slots[slot] = Edge { from: node.code, to: code };
    }
}
