//! The encoder: one climb from the leaf both gathers the code and adds to the weights.

use super::stream::{MAX_CODE, Writer};
use super::tree::{ROOT, Tree};

/// How many bytes are coded between two copies to the output.
const STRETCH: usize = 1024;

pub fn encode<const VITTER: bool>(plain: &[u8], packed: &mut Vec<u8>) {
    let mut tree = Tree::<VITTER>::new();
    let mut writer = Writer::default();
    let mut scratch = [0; STRETCH * (MAX_CODE / 8 + 1) + Writer::SLACK];
    for stretch in plain.chunks(STRETCH) {
        for &byte in stretch {
            if let Some(leaf) = tree.leaf(byte) {
                let (code, length) = send(&mut tree, leaf);
                writer.write(code, length, &mut scratch);
            } else {
                let (code, length) = tree.code(tree.escape());
                writer.write(code, length, &mut scratch);
                writer.write(byte.into(), 8, &mut scratch);
                tree.add(byte);
            }
        }
        packed.extend_from_slice(&scratch[..std::mem::take(&mut writer.written)]);
    }
    packed.extend(writer.last_byte());
}

/// Updates the tree, and returns the code that `leaf` had before, with its length.
#[inline(always)]
fn send<const VITTER: bool>(tree: &mut Tree<VITTER>, leaf: usize) -> (u64, u32) {
    let (mut number, mut code, mut length) = (leaf, 0, 0);
    while number != ROOT {
        if !tree.is_incrementable(number) {
            // The tree is about to change shape, so read the rest of the code first.
            let (start, start_length) = tree.code(number);
            if number == leaf {
                tree.update(leaf);
            } else {
                tree.climb(number);
            }
            return (start << length | code, start_length + length);
        }
        tree.increment(number);
        code |= (number as u64 & 1) << length;
        length += 1;
        number = tree.parent(number);
    }
    (code, length)
}
