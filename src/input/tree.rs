//! Code trees as courses write them: nested tuples, constructors, or marks in a row.
//!
//! | Notation | Example |
//! | --- | --- |
//! | tuples or lists | `((b,c),a)`, `(7, (3, (1, b), (2, c)), (4, a))` |
//! | constructors, under any names | `N (N (F 'b', F 'c'), F 'a')`, `Node(left=…, right=…)` |
//! | a mark for each node | `['#'; '*'; 'b'; '*'; 'c']`, `01b1c`, `1b1c0`, or with leaves as bytes |
//! | a drawing | a terminal's branches, Graphviz, or LaTeX's `forest` |

use std::collections::BTreeMap;

use super::{
    amount::Amount,
    code::{CodeEntry, CodeTable, read_code},
    drawing::drawn_tree,
    entries::Entries,
    error::{InputError, ReadError, excerpt},
    marks::{Comma, is_among, starts_with_digit, without_label},
    nodes::Numbers,
    output::check_printed,
    table::check_size,
    token::Token,
    value::Value,
    walk::Walk,
};
use crate::{bits::BitString, message::Message};

/// A tree as the paths to its leaves.
#[derive(Clone, Debug, PartialEq)]
pub(crate) struct TypedTree {
    /// The leaves, from left to right.
    pub code: CodeTable,
    /// The weights that were written, each with the path to its node.
    pub weights: Vec<(BitString, String)>,
}

impl TypedTree {
    /// The code, with a note if a node's weight is not the sum of its two children's.
    pub fn with_sums_checked(mut self) -> CodeTable {
        let mut weights = BTreeMap::new();
        weights.extend(self.weights.iter().map(|(path, typed)| (path.to_string(), typed)));
        let amount = |path: &str| Amount::parse(weights.get(path)?);
        let odd = weights.iter().find_map(|(path, &typed)| {
            let [whole, left, right] = ["", "0", "1"].map(|bit| amount(&format!("{path}{bit}")));
            let (left, right) = (left?, right?);
            let slack = [left.step, right.step].into_iter().filter(|&step| step < 1.0).sum::<f64>();
            ((whole?.value - left.value - right.value).abs() > 0.75 * slack + 1e-9)
                .then_some((typed, left.value + right.value))
        });
        let note = |(typed, sum): (&String, f64)| {
            Message::new("input-tree-sum").with("found", excerpt(typed)).with("sum", sum)
        };
        self.code.notes.extend(odd.map(note));
        self.code
    }
}

/// Each way to read `text` as a tree, the likeliest first. `left` is the bit on a left edge.
pub(crate) fn read_trees(text: &str, left: bool, pick: &str) -> Result<Vec<TypedTree>, ReadError> {
    check_size(text)?;
    check_printed(text)?;
    if let Some(nodes) = drawn_tree(text) {
        let walk = Walk::of_drawing(&nodes, left);
        let walk = walk.ok_or_else(|| ReadError::NotATree { found: excerpt(text.trim()) })?;
        return Ok(vec![walk.finish(pick)?]);
    }
    let value = Value::parse(text, Comma::Decimal)?.map(|mut whole| {
        // Among several definitions, the tree is the last of that name.
        let is_tree = |item: &Value| {
            item.key
                .as_ref()
                .is_some_and(|key| key.text.split(' ').any(|it| is_among(it, "tree arbre")))
        };
        whole.items.iter().rposition(is_tree).map(|at| whole.items.swap_remove(at)).unwrap_or(whole)
    });
    let mut atoms = Vec::new();
    value.iter().for_each(|value| value.flatten(&mut atoms));
    let is_flat = value.as_ref().is_none_or(|it| it.items.iter().all(|item| item.atom().is_some()));
    let row: String = atoms
        .iter()
        .map(|it| it.bit().map_or(&*it.text, |bit| ["0", "1"][usize::from(bit)]))
        .collect();
    let plain = without_label(text).trim_start().trim_end_matches(['\r', '\n']);
    let marked =
        Walk::of_marks(plain, left).or_else(|| Walk::of_marks(&row, left).filter(|_| is_flat));
    if let Some(walk) = marked {
        return Ok(vec![walk.finish(pick)?]);
    }
    // A lone leaf has no brackets within its own.
    let value = value.filter(|it| it.atom().is_none() || text.matches('(').nth(1).is_none());
    let value = value.ok_or_else(|| ReadError::NotATree { found: excerpt(text.trim()) })?;

    let (mut trees, mut fault) = (Vec::new(), None);
    let has_letters = atoms.iter().any(|atom| atom.literal || !atom.is_value());
    let order = match pick == "symbols" || !has_letters && pick != "weights" {
        true => [Numbers::Symbols, Numbers::WeightsFirst, Numbers::WeightsLast],
        false => [Numbers::WeightsFirst, Numbers::WeightsLast, Numbers::Symbols],
    };
    for numbers in order {
        match Walk::of_value(&value, text, numbers, left).and_then(|walk| walk.finish(pick)) {
            Ok(tree) if trees.contains(&tree) => {}
            Ok(tree) => trees.push(tree),
            Err(error) => _ = fault.get_or_insert(error),
        }
    }
    if let [first, others @ ..] = &mut trees[..]
        && others.iter().any(|other| other.weights.is_empty() != first.weights.is_empty())
    {
        let other = if first.weights.is_empty() { "weights" } else { "symbols" };
        first.code.notes.push(Message::new("input-tree-numbers").with("reading", other));
    }
    fault.filter(|_| trees.is_empty()).map_or(Ok(trees), Err)
}

/// A code, whichever way it is given.
pub(crate) fn read_table_or_tree(
    text: &str,
    left: bool,
    pick: &str,
) -> Result<CodeTable, ReadError> {
    read_code(text, pick).or_else(|fault| {
        // In `[('a','0'), ('b','12')]`, the fault is a code word's.
        let is_bad_word = matches!(fault, ReadError::Input(InputError::NotACodeWord { .. }));
        let is_sound = |code: &CodeTable| {
            !is_bad_word || !code.entries.iter().any(|it| starts_with_digit(&it.label))
        };
        let tree = read_trees(text, left, pick).ok().and_then(|trees| trees.into_iter().next());
        tree.map(|tree| tree.code).filter(is_sound).ok_or(fault)
    })
}

impl Walk {
    fn finish(self, pick: &str) -> Result<TypedTree, ReadError> {
        let mut entries = Entries::default();
        for (label, _) in &self.leaves {
            entries.push(label, &Token::new("", false, label.line))?;
        }
        let Entries { pairs, notes } = entries.checked(pick)?;
        let entry = |(label, mut word): (String, BitString)| {
            // An empty word could not be counted, so a lone leaf's is 0.
            if word.is_empty() {
                word.push(false);
            }
            CodeEntry { label, word }
        };
        let labels = pairs.into_iter().map(|pair| pair.label.text);
        let entries = labels.zip(self.leaves.into_iter().map(|leaf| leaf.1)).map(entry).collect();
        Ok(TypedTree { code: CodeTable { entries, notes }, weights: self.weights })
    }
}
