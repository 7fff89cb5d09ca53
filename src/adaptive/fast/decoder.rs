//! The decoder: it adds to the weights on the way down, betting that no node will have to move.
//!
//! Once the counts have settled, the bet is nearly always won. When it is lost, the decoder takes
//! back what it added, and reads that one symbol the plain way: down to the leaf, then the update.

use super::Error;
use super::stream::Reader;
use super::tree::{ROOT, ROOT_LEFT, Tree};

/// Fills `plain`, and returns how many bits that took.
pub fn decode<const VITTER: bool>(packed: &[u8], plain: &mut [u8]) -> Result<u64, Error> {
    let mut tree = Tree::<VITTER>::new();
    let mut reader = Reader::new(packed);
    let (expected, mut found) = (plain.len(), 0);
    while found < expected {
        plain[found] = receive(&mut tree, &mut reader).map_err(|fault| match fault {
            Fault::Cut => Error::AdaptiveBlockTooShort { expected, found },
            Fault::NotNew => Error::AdaptiveBlockLiteral { position: found + 1 },
        })?;
        found += 1;
        found += glide(&mut tree, &mut reader, &mut plain[found..]);
    }
    Ok(reader.position)
}

enum Fault {
    Cut,
    NotNew,
}

/// Reads one symbol, whatever it does to the tree.
fn receive<const VITTER: bool>(tree: &mut Tree<VITTER>, reader: &mut Reader) -> Result<u8, Fault> {
    let mut number = ROOT;
    while !tree.content(number).is_leaf() {
        number = tree.content(number).next() + reader.read().ok_or(Fault::Cut)?;
    }
    if number != tree.escape() {
        let byte = tree.content(number).byte();
        tree.update(number);
        return Ok(byte);
    }
    let literal = (0..8).try_fold(0, |byte, _| Some(byte << 1 | reader.read()? as u8));
    let byte = literal.ok_or(Fault::Cut)?;
    if tree.leaf(byte).is_some() {
        return Err(Fault::NotNew);
    }
    tree.add(byte);
    Ok(byte)
}

/// Reads symbols for as long as they are known and move no node. Returns how many it read.
///
/// The loop turns once per bit, and treats leaves like any other node: no branch depends on where
/// a code ends, which the processor could not predict.
#[inline(never)]
fn glide<const VITTER: bool>(
    tree: &mut Tree<VITTER>,
    reader: &mut Reader,
    plain: &mut [u8],
) -> usize {
    let (mut ahead, escape) = (*reader, tree.escape());
    let (mut left, mut found) = (ROOT_LEFT, 0);
    while let (Some(byte), Some(bit)) = (plain.get_mut(found), ahead.peek()) {
        let number = left + bit;
        if number == escape || !tree.is_incrementable(number) {
            break;
        }
        tree.increment(number);
        ahead.position += 1;
        let content = tree.content(number);
        *byte = content.byte();
        found += usize::from(content.is_leaf());
        left = content.next();
    }
    let mut number = tree.parent(left);
    while number != ROOT {
        tree.decrement(number);
        ahead.position -= 1;
        number = tree.parent(number);
    }
    *reader = ahead;
    found
}
