//! The preorder form as text: `#` for an inner node, `*` then the symbol for a leaf.

use std::collections::HashSet;

use crate::{
    huffman::{CodeTree, Codebook, HuffmanError, LeftBit, Node, NodeId},
    symbol::{Symbol, SymbolKind, visible},
};

/// The tree written in preorder. A byte beyond ASCII is written `0xC3`.
pub fn preorder_text(codebook: &Codebook) -> String {
    let token = |(node, _)| match codebook.tree.nodes()[node] {
        Node::Leaf(index) => format!("*{}", codebook.symbols[index]),
        Node::Inner { .. } | Node::Unused => "#".to_owned(),
    };
    codebook.tree.preorder().map(token).collect()
}

/// Rebuilds a tree from its preorder form.
///
/// Whatever follows a `*` is the symbol, even `#`, `*` or a space. Elsewhere, white space is skipped.
///
/// ```
/// use hufflab::huffman::{LeftBit, header::parse_preorder};
/// use hufflab::symbol::SymbolKind;
///
/// let codebook = parse_preorder("##*e*a##*z*k*h", SymbolKind::Chars, LeftBit::Zero)?;
/// let codes: Vec<String> = codebook.tree.codes().iter().map(|code| code.to_string()).collect();
/// assert_eq!(codes, ["00", "01", "100", "101", "11"]);
/// # Ok::<(), hufflab::huffman::HuffmanError>(())
/// ```
pub fn parse_preorder(
    typed: &str,
    kind: SymbolKind,
    left: LeftBit,
) -> Result<Codebook, HuffmanError> {
    let typed: Vec<char> = typed.chars().collect();
    let stray = |index: usize| HuffmanError::PreorderStray {
        found: visible(&typed[index].to_string()),
        position: index + 1,
    };
    let mut builder = TreeBuilder::default();
    let mut seen = HashSet::new();
    let mut read = 0;
    while let Some(&token) = typed.get(read) {
        read += 1;
        match token {
            _ if token.is_whitespace() => {}
            _ if builder.missing() == 0 => {
                return Err(HuffmanError::PreorderTooLong { position: read });
            }
            '#' => builder.add_inner(),
            '*' if read == typed.len() => break,
            '*' => {
                let (symbol, length) = leaf_symbol(&typed[read..], kind);
                if !seen.insert(symbol) {
                    let symbol = visible(&symbol.to_string());
                    return Err(HuffmanError::PreorderRepeat { symbol, position: read + 1 });
                }
                builder.add_leaf(symbol);
                read += length;
            }
            _ => return Err(stray(read - 1)),
        }
    }
    match builder.missing() {
        missing @ 1.. if !typed.iter().all(|c| c.is_whitespace()) => {
            Err(HuffmanError::PreorderCutShort { position: read, missing })
        }
        _ => Ok(builder.finish(left)),
    }
}

/// The symbol that `rest` starts with, and how many characters spell it.
fn leaf_symbol(rest: &[char], kind: SymbolKind) -> (Symbol, usize) {
    let hex = |high: char, low: char| Some((high.to_digit(16)? << 4 | low.to_digit(16)?) as u8);
    match (kind, rest) {
        (SymbolKind::Bytes, &['0', 'x', high, low, ..]) if let Some(byte) = hex(high, low) => {
            (Symbol::Byte(byte), 4)
        }
        (SymbolKind::Bytes, _) if rest[0].is_ascii() => (Symbol::Byte(rest[0] as u8), 1),
        _ => (Symbol::Char(rest[0]), 1),
    }
}

/// Grows a tree from its nodes in preorder: each one fills the leftmost empty place.
pub(super) struct TreeBuilder {
    nodes: Vec<Node>,
    symbols: Vec<Symbol>,
    /// The empty places, leftmost last.
    empty: Vec<NodeId>,
}

impl Default for TreeBuilder {
    fn default() -> Self {
        Self { nodes: vec![Node::Unused], symbols: Vec::new(), empty: vec![0] }
    }
}

impl TreeBuilder {
    pub fn missing(&self) -> usize {
        self.empty.len()
    }

    pub fn add_inner(&mut self) {
        let (left, right) = (self.nodes.len(), self.nodes.len() + 1);
        self.fill(Node::Inner { left, right });
        self.nodes.extend([Node::Unused; 2]);
        self.empty.extend([right, left]);
    }

    pub fn add_leaf(&mut self, symbol: Symbol) {
        self.fill(Node::Leaf(self.symbols.len()));
        self.symbols.push(symbol);
    }

    fn fill(&mut self, node: Node) {
        if let Some(place) = self.empty.pop() {
            self.nodes[place] = node;
        }
    }

    pub fn finish(self, left: LeftBit) -> Codebook {
        let root = (!self.symbols.is_empty()).then_some(0);
        Codebook { symbols: self.symbols, tree: CodeTree::new(self.nodes, root, left) }
    }
}
