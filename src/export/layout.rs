//! Gives each node a place that it keeps through a series of figures.
//!
//! The figures are laid over each other, and that one forest is laid out. While trees only grow,
//! as Huffman's do, a node is known by its id and stands where it will end up. Where nodes are
//! exchanged, a place is known by its path from the root, so only those nodes move.

use std::collections::BTreeMap;

use super::written;
use crate::trace::{Figure, FigureNode, Shape};

/// In pixels, for labels of 14.
const LEVEL: f64 = 60.0;
const GAP: f64 = 22.0;
const MARGIN: f64 = 24.0;
pub(super) const LETTER: f64 = 8.5;
pub(super) const SMALL_LETTER: f64 = 6.8;

pub(super) struct Layout {
    pub width: f64,
    pub height: f64,
    /// For each figure, the centre of each node.
    pub centres: Vec<Vec<[f64; 2]>>,
}

/// A place in the forest that holds all the figures. The first is above the roots.
#[derive(Clone, Default)]
struct Place {
    children: Vec<usize>,
    breadth: f64,
}

/// The places, and for each figure, the place of each node.
type Overlay = (Vec<Place>, Vec<Vec<usize>>);

impl Layout {
    pub fn of(figures: &[&Figure]) -> Self {
        let (mut places, taken) = by_id(figures).unwrap_or_else(|| by_path(figures));
        for (figure, taken) in figures.iter().zip(&taken) {
            for (node, &place) in figure.nodes.iter().zip(taken) {
                places[place].breadth = places[place].breadth.max(breadth(node));
            }
        }
        let order = from_the_top(&places);
        let offsets = offsets(&places, &order);
        let mut at = vec![[0.0, MARGIN - LEVEL]; places.len()];
        for &place in &order {
            for &child in &places[place].children {
                at[child] = [at[place][0] + offsets[child], at[place][1] + LEVEL];
            }
        }
        let furthest = |reach: &dyn Fn(usize) -> f64| (1..at.len()).map(reach).fold(0.0, f64::max);
        let [left, right] = [-1.0, 1.0]
            .map(|side| furthest(&|it| side * at[it][0] + places[it].breadth / 2.0) + GAP / 2.0);
        let centre = |&place: &usize| [(at[place][0] + left).round(), at[place][1]];
        Self {
            width: (left + right).ceil(),
            height: furthest(&|it| at[it][1]) + MARGIN + 16.0,
            centres: taken.iter().map(|places| places.iter().map(centre).collect()).collect(),
        }
    }
}

/// The width and the height of a node's outline.
pub(super) fn size(node: &FigureNode) -> [f64; 2] {
    let lines = [written::sign(node), node.weight.as_deref()];
    let longest = lines.iter().flatten().map(|line| columns(line)).fold(0.0, f64::max);
    match node.shape {
        Shape::Empty => [12.0; 2],
        _ if lines.contains(&None) => [(longest * LETTER + 10.0).max(28.0), 28.0],
        _ => [(longest * LETTER + 10.0).max(28.0), 38.0],
    }
}

/// How many letters of a typewriter font a text takes. Ideographs and emoji take two.
pub(super) fn columns(text: &str) -> f64 {
    text.chars().map(|character| if character < '\u{2e80}' { 1.0 } else { 2.0 }).sum()
}

/// Each node's parent, as an index into the figure's nodes.
pub(super) fn parents(figure: &Figure) -> Vec<Option<usize>> {
    let mut ancestors = Vec::new();
    let parent = |(index, depth)| {
        ancestors.truncate(depth);
        let parent = ancestors.last().copied();
        ancestors.push(index);
        parent
    };
    figure.depths().into_iter().enumerate().map(parent).collect()
}

/// The room that a node takes, with its number beside it and its note below.
fn breadth(node: &FigureNode) -> f64 {
    let number = node.number.map_or(0.0, |number| columns(&number.to_string()));
    let note = node.note.as_deref().map_or(0.0, columns);
    (size(node)[0] + 2.0 * number * SMALL_LETTER).max(note * SMALL_LETTER)
}

/// Nothing if a node ever changes its parent, or its side.
fn by_id(figures: &[&Figure]) -> Option<Overlay> {
    let (mut places, mut taken) = (vec![Place::default()], Vec::new());
    // Each id's place, and that of its parent. Later figures come first, since they hold more.
    let mut known = BTreeMap::<usize, (usize, usize)>::new();
    for figure in figures.iter().rev() {
        let mut own: Vec<usize> = Vec::new();
        let mut elders = BTreeMap::new();
        for (node, parent) in figure.nodes.iter().zip(parents(figure)) {
            let wanted = parent.map(|parent| own[parent]);
            let (place, above) = *known.entry(node.id).or_insert_with(|| {
                let (place, above) = (places.len(), wanted.unwrap_or(0));
                places.push(Place::default());
                places[above].children.push(place);
                (place, above)
            });
            // Among siblings, places are numbered from the left.
            if wanted.is_some_and(|it| it != above || elders.insert(above, place) > Some(place)) {
                return None;
            }
            own.push(place);
        }
        taken.push(own);
    }
    taken.reverse();
    Some((places, taken))
}

fn by_path(figures: &[&Figure]) -> Overlay {
    let (mut places, mut taken) = (vec![Place::default()], Vec::new());
    for figure in figures {
        let mut own: Vec<usize> = Vec::new();
        let mut filled = BTreeMap::<usize, usize>::new();
        for parent in parents(figure) {
            let above = parent.map_or(0, |parent| own[parent]);
            let rank = filled.entry(above).or_default();
            if *rank == places[above].children.len() {
                let place = places.len();
                places.push(Place::default());
                places[above].children.push(place);
            }
            own.push(places[above].children[*rank]);
            *rank += 1;
        }
        taken.push(own);
    }
    (places, taken)
}

/// Every place, each before its children.
fn from_the_top(places: &[Place]) -> Vec<usize> {
    let (mut order, mut next) = (vec![0], 0);
    while let Some(&place) = order.get(next) {
        order.extend(&places[place].children);
        next += 1;
    }
    order
}

/// How far each place is to the right of its parent, when subtrees are pushed together until their
/// outlines nearly touch. An outline has the left and the right end of each level.
fn offsets(places: &[Place], order: &[usize]) -> Vec<f64> {
    let mut offsets = vec![0.0; places.len()];
    let mut outlines = vec![Vec::<[f64; 2]>::new(); places.len()];
    for &place in order.iter().rev() {
        let Place { children, breadth } = &places[place];
        let (mut below, mut shift) = (Vec::<[f64; 2]>::new(), 0.0);
        for &child in children {
            let outline = std::mem::take(&mut outlines[child]);
            let clearances = below.iter().zip(&outline).map(|(old, new)| old[1] + GAP - new[0]);
            shift = clearances.fold(0.0, f64::max);
            offsets[child] = shift;
            for (level, [left, right]) in outline.into_iter().enumerate() {
                match below.get_mut(level) {
                    Some(ends) => ends[1] = right + shift,
                    None => below.push([left + shift, right + shift]),
                }
            }
        }
        children.iter().for_each(|&child| offsets[child] -= shift / 2.0);
        let centred = below.into_iter().map(|ends| ends.map(|end| end - shift / 2.0));
        outlines[place] = [[-breadth / 2.0, breadth / 2.0]].into_iter().chain(centred).collect();
    }
    offsets
}
