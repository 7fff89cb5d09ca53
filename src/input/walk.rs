//! A tree's leaves with their paths, from a row of marks or from a drawing.

use super::{drawing::Drawn, token::Token};
use crate::bits::BitString;

const MAX_DEPTH: usize = 1000;

/// The leaves from left to right, and the weights that were written, each with its path.
#[derive(Default)]
pub(super) struct Walk {
    pub leaves: Vec<(Token, BitString)>,
    pub weights: Vec<(BitString, String)>,
}

impl Walk {
    /// One mark for a fork and another before each leaf, in preorder or post-order.
    pub fn of_marks(text: &str, left: bool) -> Option<Self> {
        let is_bits = text.chars().all(|c| matches!(c, '0' | '1' | ' '));
        let nodes = |fork: char, leaf: char| {
            let mut rest = text.chars().filter(|&c| c != ' ' || !is_bits);
            let mut nodes = Vec::new();
            while let Some(mark) = rest.next() {
                if mark == leaf && is_bits {
                    let byte = (0..8)
                        .try_fold(0, |byte, _| Some(2 * byte + u8::from(rest.next()? == '1')));
                    nodes.push(Some(char::from(byte?)));
                } else if mark == leaf || mark == fork {
                    nodes.push(if mark == leaf { Some(rest.next()?) } else { None });
                } else if mark != ' ' {
                    return None;
                }
            }
            Some(nodes)
        };
        // A coder may mark its forks only: `**bca`.
        let forks_only = |fork: char| {
            let nodes = text.chars().map(|it| (it != fork).then_some(it));
            (text.matches(['#', '*', ' ']).all(|mark| mark.starts_with(fork)))
                .then(|| nodes.collect())
        };
        let marks = [('#', '*'), ('0', '1'), ('1', '0'), ('I', 'L'), ('N', 'L'), ('N', 'F')];
        let marked = marks.into_iter().filter_map(|(fork, leaf)| {
            nodes(fork, leaf).filter(|nodes| nodes.len() > 2 || fork == '#')
        });
        let bare = ['#', '*'].into_iter().filter_map(forks_only).filter(|it: &Vec<_>| it.len() > 2);
        marked.chain(bare).find_map(|mut nodes| {
            Self::of_preorder(&nodes, left).or_else(|| {
                // Post-order, read backward, is the preorder of the mirrored tree.
                nodes.reverse();
                let mut walk = Self::of_preorder(&nodes, !left)?;
                walk.leaves.reverse();
                Some(walk)
            })
        })
    }

    fn of_preorder(nodes: &[Option<char>], left: bool) -> Option<Self> {
        let (mut walk, mut places) = (Self::default(), vec![BitString::new()]);
        for node in nodes {
            let path = places.pop().filter(|path| path.len() < MAX_DEPTH)?;
            match node {
                Some(symbol) => walk.leaves.push((Token::new(&symbol.to_string(), false, 1), path)),
                None => places.extend([longer(&path, !left), longer(&path, left)]),
            }
        }
        places.is_empty().then_some(walk)
    }

    /// An edge with no bit on it has that of its side.
    pub fn of_drawing(nodes: &[Drawn], left: bool) -> Option<Self> {
        let mut walk = Self::default();
        // The path to each node above, and how many children it has had.
        let mut above: Vec<(BitString, usize)> = Vec::new();
        for (at, Drawn { depth, bit, label }) in nodes.iter().enumerate() {
            above.truncate(*depth);
            let path = match above.last_mut() {
                Some((path, seen @ ..2)) if *depth < MAX_DEPTH => {
                    *seen += 1;
                    longer(path, bit.unwrap_or(left == (*seen == 1)))
                }
                Some(_) => return None,
                None => BitString::new(),
            };
            if nodes.get(at + 1).is_none_or(|next| next.depth <= *depth)
                && !["", "·"].contains(&label.as_str())
            {
                walk.leaves.push((Token::new(label, false, 1), path.clone()));
            }
            above.push((path, 0));
        }
        Some(walk)
    }
}

pub(super) fn longer(path: &BitString, bit: bool) -> BitString {
    let mut path = path.clone();
    path.push(bit);
    path
}
