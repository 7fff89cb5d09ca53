//! A printed value as a tree: tells each node's subtrees from its weight and its caption.

use super::{
    error::{ReadError, excerpt},
    headings::Content,
    marks::is_among,
    value::{Shape, Value},
    walk::{Walk, longer},
};
use crate::bits::BitString;

/// What stands for a missing child, and the flags that say no more than the children do.
const NOTHING: &str = "none null nil <nil> nullptr undefined vide empty true false";

/// What the bare numbers of a tree are.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Numbers {
    /// In a leaf of two numbers, the weight comes first.
    WeightsFirst,
    WeightsLast,
    Symbols,
}

/// A node's fields, sorted by what they can be.
#[derive(Default)]
struct Fields<'a> {
    /// Subtrees and symbols.
    children: Vec<&'a Value>,
    numbers: Vec<&'a Value>,
    has_gap: bool,
}

impl Walk {
    pub fn of_value(
        root: &Value,
        text: &str,
        numbers: Numbers,
        left: bool,
    ) -> Result<Self, ReadError> {
        let mut heads = Vec::new();
        collect_heads(root, &mut heads);
        // Symbols differ, so a word that heads two nodes is a constructor.
        let is_constructor =
            |word: &str| heads.iter().filter(|&&head| head == word).nth(1).is_some();
        let odd = |node: &Value| ReadError::NotANode {
            found: excerpt(&text[node.span.clone()]),
            line: node.word.line,
        };
        let (mut walk, mut pending) = (Self::default(), vec![(root, BitString::new())]);
        let mut weighed_leaves = 0;
        // With no brackets within, `{a:1, b:0}` is a table.
        let has_subtree = root.items.iter().any(|item| item.atom().is_none() && item.key.is_none());
        let is_nested = has_subtree && root.items.len() == 2;
        while let Some((node, path)) = pending.pop() {
            let Fields { mut children, numbers: mut figures, has_gap } =
                Fields::of(node, numbers, is_nested, &is_constructor);
            let mut symbol = node.atom().cloned();
            if is_nested && is_weighed(node) {
                symbol.clone_from(&node.key);
                figures.push(node);
            } else if let Some(word) = symbol.as_mut().filter(|it| it.is_value() && !it.literal)
                && !node.name.is_empty()
                && !is_constructor(&node.name)
            {
                // `a(4)`
                word.text = node.name.clone();
                figures.push(node);
            } else if symbol.is_none() && children.is_empty() && !figures.is_empty() {
                let at = if numbers == Numbers::WeightsLast { 0 } else { figures.len() - 1 };
                children.push(figures.remove(at));
            }
            let is_weight = |it: &&&Value| {
                it.key.as_ref().is_some_and(|key| Content::of(&key.text) == Some(Content::Weights))
            };
            let weight = figures.iter().find(is_weight).or(figures.first());
            walk.weights.extend(weight.map(|it| (path.clone(), it.word.text.clone())));
            match children[..] {
                [] if symbol.is_some() => {}
                [leaf]
                    if leaf.atom().is_some()
                        && !(is_entry(leaf) && figures.is_empty() && node.name.is_empty()) =>
                {
                    symbol = leaf.atom().cloned()
                }
                [inner] if !has_gap && inner.atom().is_none() => {
                    pending.push((inner, path.clone()))
                }
                [first, second] if !is_entry(first) || is_nested && is_weighed(first) => {
                    let side = first
                        .key
                        .as_ref()
                        .filter(|_| !is_weighed(first))
                        .map_or("", |key| &key.text);
                    let bit = match side {
                        "0" | "1" => side == "1",
                        _ => left != is_among(side, "right r droite droit d one"),
                    };
                    pending.extend([(second, longer(&path, !bit)), (first, longer(&path, bit))]);
                }
                _ => return Err(odd(node)),
            }
            if let Some(symbol) = symbol {
                weighed_leaves += usize::from(walk.weights.last().is_some_and(|it| it.0 == path));
                walk.leaves.push((symbol, path));
            }
        }
        // In `((a,1),b)`, the 1 is a symbol: a weight would not be on one leaf only.
        if weighed_leaves != 0 && weighed_leaves != walk.leaves.len() {
            Err(odd(root))
        } else {
            Ok(walk)
        }
    }
}

impl<'a> Fields<'a> {
    fn of(
        node: &'a Value,
        numbers: Numbers,
        is_nested: bool,
        is_constructor: &dyn Fn(&str) -> bool,
    ) -> Self {
        let mut fields = Self::default();
        let is_named = head(node).is_some_and(is_constructor);
        let mut items: Vec<&Value> = node.items[usize::from(is_named)..].iter().collect();
        // `Node(('a', 4), left, right)` has its symbol and its weight in a pair.
        let is_pair = |it: &&Value| {
            it.name.is_empty()
                && it.items.len() == 2
                && it.items.iter().all(|it| it.atom().is_some())
                && it.items.iter().filter(|it| it.word.is_value() && !it.word.literal).count() == 1
        };
        let is_subtree = |it: &&Value| it.atom().is_none_or(|word| is_among(&word.text, NOTHING));
        if items.len() == 3
            && items.iter().all(is_subtree)
            && let Some(at) = items.iter().position(is_pair)
        {
            let pair = items.remove(at);
            items.splice(0..0, &pair.items);
        }
        for field in items {
            let is_nothing = match field.atom() {
                Some(word) => {
                    matches!(&*word.text, "" | "\0")
                        || !word.literal && is_among(&word.text, NOTHING)
                }
                None => field.items.is_empty(),
            };
            let is_number = field.atom().is_some_and(|word| word.is_value() && !word.literal)
                && (field.name.is_empty()
                    || field.name.contains('.')
                    || field.word.text.contains('/'));
            if is_nothing {
                fields.has_gap |=
                    field.key.is_none() || field.word.bit().is_none() && node.items.len() == 2;
            } else if is_number && numbers != Numbers::Symbols && !(is_nested && is_weighed(field))
            {
                fields.numbers.push(field);
            } else {
                fields.children.push(field);
            }
        }
        // Beside two subtrees, a word such as `bc`, `*` or `Node` only names the fork.
        let is_caption = |field: &&Value| {
            field.atom().is_some_and(|word| {
                field.name.is_empty()
                    && (word.is_long() && !word.is_value()
                        || field.key.is_some()
                        || "*#$+-_".contains(&word.text))
                    || head(node) == Some(&word.text) && !fields.numbers.is_empty()
            })
        };
        // So does the list of the symbols below it, which has no weight.
        let is_listing = |field: &&Value| {
            field.atom().is_none()
                && !fields.numbers.is_empty()
                && field
                    .items
                    .iter()
                    .all(|it| it.atom().is_some_and(|word| word.literal || !word.is_value()))
        };
        let is_only_listing = fields.children.iter().filter(|it| is_listing(it)).count() == 1;
        if fields.children.len() == 3
            && let Some(at) = fields
                .children
                .iter()
                .position(|it| is_caption(it) || is_only_listing && is_listing(it))
        {
            fields.children.remove(at);
        }
        fields
    }
}

/// Whether `field` is a table's `'a': '0'` rather than a node's `l: 'a'`.
fn is_entry(field: &Value) -> bool {
    field.key.as_ref().is_some_and(|key| !key.is_long() && !is_among(&key.text, "0 1 l r g d"))
}

/// Whether `field` is a leaf such as `a:4`.
fn is_weighed(field: &Value) -> bool {
    let is_number = field.atom().is_some_and(|word| word.is_value() && !word.literal);
    is_number && field.key.as_ref().is_some_and(|key| !key.is_long())
}

/// The word that starts `F 97` or `Node 7 (…) (…)`.
fn head(node: &Value) -> Option<&str> {
    let first =
        node.items.first().filter(|_| node.shape == Shape::Spaced && node.name.is_empty())?;
    Some(&first.identifier()?.text)
}

/// The first few words that head a node: enough to meet each constructor twice.
fn collect_heads<'a>(node: &'a Value, heads: &mut Vec<&'a str>) {
    let name = Some(node.name.as_str()).filter(|name| !name.is_empty());
    if let Some(word) = name.or(head(node))
        && heads.len() < 64
        && heads.iter().filter(|&&other| other == word).count() < 2
    {
        heads.push(word);
    }
    node.items.iter().for_each(|item| collect_heads(item, heads));
}
