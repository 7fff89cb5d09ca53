//! Trees that were drawn: for a terminal, for Graphviz, or for LaTeX's `forest`.

use std::collections::BTreeMap;

use super::sheet::unescaped;

/// A node of a drawing. A drawing is a list of them, in preorder.
pub(super) struct Drawn {
    pub depth: usize,
    /// The bit on the edge above it, if one is written.
    pub bit: Option<bool>,
    /// A leaf's symbol.
    pub label: String,
}

/// Whether `text` is a whole file of Graphviz or LaTeX.
pub(super) fn is_document(text: &str) -> bool {
    text.trim_start().starts_with("digraph") || text.contains("\\begin{")
}

/// The tree that `text` draws, if it draws one.
pub(super) fn drawn_tree(text: &str) -> Option<Vec<Drawn>> {
    match text.split_once("\\begin{forest}") {
        Some((_, body)) => forest(body),
        None if text.trim_start().starts_with("digraph") => graph(text),
        None => branches(text),
    }
}

fn bit_of(label: &str) -> Option<bool> {
    ["0", "1"].iter().position(|bit| *bit == label.trim()).map(|bit| bit == 1)
}

/// The symbol that a leaf's caption starts with: `a (4) 01`, `a:4` or `'a'`.
fn symbol_in(caption: &str) -> String {
    let caption = caption.trim_matches(' ');
    match caption.chars().take(3).collect::<Vec<_>>()[..] {
        ['\'', symbol, '\''] | [symbol, ':' | '|' | ',' | '(', _] => symbol.into(),
        _ => caption.split(' ').next().unwrap_or_default().into(),
    }
}

/// Lines such as `│    ├─0─ b (1)`, in which a branch's column gives its depth.
fn branches(text: &str) -> Option<Vec<Drawn>> {
    let branch = |line: &'_ str| {
        let rest = line.trim_start_matches([' ', '│']);
        let (edge, caption) = rest.strip_prefix(['├', '└'])?.split_once("─ ")?;
        let column = line[..line.len() - rest.len()].chars().count();
        Some((column, bit_of(edge.trim_matches('─')), symbol_in(caption)))
    };
    let lines = text.lines().map(branch).skip_while(Option::is_none).map_while(|line| line);
    let mut nodes = vec![Drawn { depth: 0, bit: None, label: String::new() }];
    let mut columns: Vec<usize> = Vec::new();
    for (column, bit, label) in lines {
        columns.truncate(columns.partition_point(|&above| above < column));
        columns.push(column);
        nodes.push(Drawn { depth: columns.len(), bit, label });
    }
    (nodes.len() > 1).then_some(nodes)
}

/// Statements such as `a8 -> a6 [label="0"]` and `a6 [label="b\n1"]`.
fn graph(text: &str) -> Option<Vec<Drawn>> {
    let mut labels = BTreeMap::new();
    let mut children: BTreeMap<&str, Vec<(&str, Option<bool>)>> = BTreeMap::new();
    for statement in cut(text.split_once('{')?.1, &[';', '\n', '}']) {
        let (names, attributes) = statement.split_once('[').unwrap_or((statement, ""));
        let label = cut(attributes, &[',', ' ', ']']).find_map(|it| it.strip_prefix("label="));
        match (names.split_once("->"), label.map(first_line)) {
            (Some((parent, child)), label) => {
                let bit = label.as_deref().and_then(bit_of);
                children.entry(parent.trim()).or_default().push((child.trim(), bit));
            }
            (None, Some(label)) => _ = labels.insert(names.trim(), label),
            (None, None) => {}
        }
    }
    let mut roots = if children.is_empty() { labels.keys().copied().collect() } else { Vec::new() };
    let below: BTreeMap<&str, _> = children.values().flatten().copied().collect();
    roots.extend(children.keys().copied().filter(|name| !below.contains_key(name)));
    let [root] = roots[..] else { return None };
    let (mut nodes, mut pending) = (Vec::new(), vec![(root, 0, None)]);
    while let Some((name, depth, bit)) = pending.pop() {
        let label = labels.remove(name).unwrap_or_else(|| first_line(name));
        nodes.push(Drawn { depth, bit, label: symbol_in(&label) });
        // Taking them out ends a walk round a cycle.
        let own = children.remove(name).unwrap_or_default();
        pending.extend(own.into_iter().rev().map(|(child, bit)| (child, depth + 1, bit)));
    }
    Some(nodes)
}

/// The pieces of `text` between those `marks` that are not in quotes.
fn cut<'a>(text: &'a str, marks: &'a [char]) -> impl Iterator<Item = &'a str> {
    let (mut is_quoted, mut is_escaped) = (false, false);
    text.split(move |character| {
        is_quoted ^= character == '"' && !is_escaped;
        is_escaped = character == '\\' && !is_escaped;
        !is_quoted && marks.contains(&character)
    })
}

fn first_line(label: &str) -> String {
    let label = label.strip_prefix('"').and_then(|it| it.strip_suffix('"')).unwrap_or(label);
    let (mut line, mut characters) = (String::new(), label.chars());
    while let Some(character) = characters.next() {
        match if character == '\\' { (characters.next(), true) } else { (Some(character), false) } {
            (Some('n'), true) | (None, _) => break,
            (Some(plain), _) => line.push(plain),
        }
    }
    line.replace("&amp;", "&")
}

/// Nodes such as `[content, style, via={0} [child] [child]]`. One with the style `note` is a caption.
fn forest(body: &str) -> Option<Vec<Drawn>> {
    let mut nodes = Vec::new();
    let (mut depth, mut braces, mut is_escaped) = (0_usize, 0_usize, false);
    // Where the content and each style of the node that is being read start.
    let mut starts: Vec<usize> = Vec::new();
    for (at, character) in body.char_indices() {
        match character {
            _ if is_escaped => {}
            '{' => braces += 1,
            '}' => braces = braces.checked_sub(1)?,
            ',' if braces == 0 && !starts.is_empty() => starts.push(at + 1),
            '[' | ']' if braces == 0 => {
                starts.push(at + 1);
                let mut pieces = starts.windows(2).map(|it| body[it[0]..it[1] - 1].trim());
                if let Some(content) = pieces.next()
                    && !pieces.clone().any(|style| style == "note")
                {
                    let edge = pieces.find_map(|style| style.strip_prefix("via="));
                    let sign = unescaped(content.split("\\\\").next()?, true);
                    let bit = edge.and_then(|edge| bit_of(&unescaped(edge, true)));
                    nodes.push(Drawn { depth: depth - 1, bit, label: symbol_in(&sign) });
                }
                starts = Vec::from_iter((character == '[').then_some(at + 1));
                depth = if character == '[' { depth + 1 } else { depth.checked_sub(1)? };
                if depth == 0 {
                    return Some(nodes);
                }
            }
            _ => {}
        }
        is_escaped = character == '\\' && !is_escaped;
    }
    None
}
