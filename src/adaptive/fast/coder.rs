//! One side of an exchange of any symbols, on whichever tree suits the variant.

use super::floating::Floating;
use crate::{
    adaptive::{
        AdaptiveError, Content, NodeId, Operation, Options, Transmission, Tree, Variant,
        coder::{receive_literal, spell},
    },
    bits::{BitReader, BitString},
    symbol::Symbol,
};

#[derive(Clone)]
pub struct Coder {
    options: Options,
    tree: Kind,
}

#[derive(Clone)]
enum Kind {
    Linked(Tree),
    Floating(Floating),
}

/// What an observer can ask of either kind of tree, in the sense of [`Tree`].
pub trait Numbered {
    fn content(&self, id: NodeId) -> Content;
    fn weight(&self, id: NodeId) -> u64;
    fn number(&self, id: NodeId) -> usize;
    fn next(&self, id: NodeId) -> Option<NodeId>;
}

impl Coder {
    pub fn new(options: Options) -> Self {
        let tree = match options.variant {
            Variant::Vitter => Kind::Floating(Floating::default()),
            Variant::Level | Variant::Fgk => Kind::Linked(Tree::default()),
        };
        Self { options, tree }
    }

    pub fn node_count(&self) -> usize {
        match &self.tree {
            Kind::Linked(tree) => tree.in_order().len(),
            Kind::Floating(tree) => tree.len(),
        }
    }

    pub fn to_tree(&self) -> Tree {
        match &self.tree {
            Kind::Linked(tree) => tree.clone(),
            Kind::Floating(tree) => tree.to_tree(),
        }
    }

    /// As [`Tree::send`].
    pub fn send(&self, symbol: Symbol, position: usize) -> Result<Transmission, AdaptiveError> {
        let tree = match &self.tree {
            Kind::Linked(tree) => return tree.send(symbol, position, self.options.literal),
            Kind::Floating(tree) => tree,
        };
        let leaf = tree.leaf(symbol);
        let upwards: Vec<bool> = tree.bits_up(leaf.unwrap_or(Tree::ESCAPE)).collect();
        let literal = leaf.is_none().then(|| spell(symbol, position, self.options.literal));
        let code: BitString = upwards.into_iter().rev().collect();
        Ok(Transmission { code, literal: literal.transpose()? })
    }

    /// As [`Tree::receive`].
    pub fn receive(&self, reader: &mut BitReader) -> Result<Symbol, AdaptiveError> {
        let tree = match &self.tree {
            Kind::Linked(tree) => return tree.receive(reader, self.options),
            Kind::Floating(tree) => tree,
        };
        let start = reader.bits_read() + 1;
        match tree.descend(reader) {
            Some(Content::Leaf(symbol)) => Ok(symbol),
            Some(_) => receive_literal(reader, self.options, |symbol| tree.leaf(symbol).is_none()),
            None => Err(AdaptiveError::CutMidCode { start, end: reader.bits_read() }),
        }
    }

    /// As [`Tree::update_observed`].
    pub fn update(&mut self, symbol: Symbol, observer: &mut dyn FnMut(&dyn Numbered, Operation)) {
        match &mut self.tree {
            Kind::Linked(tree) => {
                tree.update_observed(symbol, self.options.variant, |tree, it| observer(tree, it));
            }
            Kind::Floating(tree) => tree.update(symbol, &mut |tree, it| observer(tree, it)),
        }
    }
}

impl Numbered for Tree {
    fn content(&self, id: NodeId) -> Content {
        self.node(id).content
    }

    fn weight(&self, id: NodeId) -> u64 {
        self.node(id).weight
    }

    fn number(&self, id: NodeId) -> usize {
        self.number(id)
    }

    fn next(&self, id: NodeId) -> Option<NodeId> {
        self.next(id)
    }
}

impl Numbered for Floating {
    fn content(&self, id: NodeId) -> Content {
        self.content(id)
    }

    fn weight(&self, id: NodeId) -> u64 {
        self.weight(id)
    }

    fn number(&self, id: NodeId) -> usize {
        self.len() - self.place(id)
    }

    fn next(&self, id: NodeId) -> Option<NodeId> {
        self.place(id).checked_sub(1).map(|place| self.at(place))
    }
}

#[cfg(all(test, not(target_arch = "wasm32")))]
mod tests {
    use proptest::{prelude::*, test_runner::RngSeed};

    use super::*;

    /// All that an observer can see of a tree with `count` nodes.
    fn sight(tree: &dyn Numbered, count: usize) -> Vec<(Content, u64, usize, Option<NodeId>)> {
        (0..count)
            .map(|id| (tree.content(id), tree.weight(id), tree.number(id), tree.next(id)))
            .collect()
    }

    proptest! {
        #![proptest_config(ProptestConfig {
            rng_seed: RngSeed::Fixed(1),
            failure_persistence: None,
            ..ProptestConfig::with_cases(100)
        })]

        #[test]
        fn the_floating_tree_is_the_plain_one_after_every_operation(
            text in "[a-d]{0,60}|[a-z]{0,120}|([a-c]{0,4}[d-z]){0,40}",
        ) {
            let options = Options { variant: Variant::Vitter, ..Options::default() };
            let (mut plain, mut coder) = (Tree::default(), Coder::new(options));
            for symbol in text.chars().map(Symbol::Char) {
                let sent = plain.send(symbol, 1, options.literal).unwrap();
                prop_assert_eq!(&coder.send(symbol, 1).unwrap(), &sent);
                let bits: BitString = sent.bits().collect();
                for cut in (0..=bits.len()).map(|end| bits.slice(0..end)) {
                    let received = plain.receive(&mut cut.reader(), options);
                    prop_assert_eq!(coder.receive(&mut cut.reader()), received);
                }

                let (mut expected, mut seen) = (Vec::new(), Vec::new());
                plain.update_observed(symbol, options.variant, |tree, operation| {
                    expected.push((operation, sight(tree, tree.in_order().len())));
                });
                let count = plain.in_order().len();
                coder.update(symbol, &mut |tree, operation| seen.push((operation, sight(tree, count))));
                prop_assert_eq!(seen, expected);
                prop_assert_eq!(&coder.to_tree(), &plain);
            }
        }
    }
}
