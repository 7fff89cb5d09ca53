// The public API of hufflab 0.1.0, written by scripts/released/rust-api.mjs. Do not edit.
// An error here is a break for programs that use that release.

use hufflab::{bits, choice, literal, message, symbol, adaptive, huffman, lzw, prefix, rle, input, trace, export, practice, compare, file};
#[cfg(feature = "wasm-full")] use hufflab::wasm;

/// Takes a reference to exactly `T`, where `&T` would also take what coerces to it.
fn is<T: ?Sized>(_: impl std::ops::Deref<Target = T>) {}

const _: () = { use hufflab::bits as _; };
const _: () = { fn shape<'a>(it: &bits::BitReader<'a>) { match it {
    bits::BitReader { .. } => {}
} } };
const _: () = { fn call<'a>(a0: &'a bits::BitString) -> bits::BitReader<'a> { <bits::BitReader<'a>>::new(a0) } };
const _: () = { fn call<'a>(a0: &'a bits::BitString, a1: usize) -> bits::BitReader<'a> { <bits::BitReader<'a>>::at(a0, a1) } };
const _: () = { fn call<'this, 'a>(a0: &'this bits::BitReader<'a>) -> usize { <bits::BitReader<'a>>::bits_read(a0) } };
const _: () = { fn call<'this, 'a>(a0: &'this bits::BitReader<'a>) -> usize { <bits::BitReader<'a>>::remaining(a0) } };
const _: () = { fn call<'this, 'a>(a0: &'this mut bits::BitReader<'a>, a1: u32) -> Option<u32> { <bits::BitReader<'a>>::read_number(a0, a1) } };
const _: () = { fn traits<'a>(it: bits::BitReader<'a>) -> impl Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + Clone + std::fmt::Debug { it } };
const _: () = { fn traits<'any>(it: bits::BitReader<'any>) -> impl Iterator<Item = bool> { it } };
const _: () = { fn shape(it: &bits::BitString) { match it {
    bits::BitString { .. } => {}
} } };
const _: () = { fn call() -> bits::BitString { <bits::BitString>::new() } };
const _: () = { fn call(a0: u64, a1: u32) -> bits::BitString { <bits::BitString>::from_number(a0, a1) } };
const _: () = { fn call(a0: &[u8]) -> bits::BitString { <bits::BitString>::from_bytes(a0) } };
const _: () = { fn call<'this>(a0: &'this bits::BitString) -> &'this [u8] { <bits::BitString>::as_bytes(a0) } };
const _: () = { fn call<'this>(a0: &'this bits::BitString) -> usize { <bits::BitString>::len(a0) } };
const _: () = { fn call<'this>(a0: &'this bits::BitString) -> bool { <bits::BitString>::is_empty(a0) } };
const _: () = { fn call<'this>(a0: &'this bits::BitString, a1: usize) -> Option<bool> { <bits::BitString>::get(a0, a1) } };
const _: () = { fn call<'this>(a0: &'this mut bits::BitString, a1: bool) { <bits::BitString>::push(a0, a1) } };
const _: () = { fn call<'this>(a0: &'this mut bits::BitString, a1: u64, a2: u32) { <bits::BitString>::push_number(a0, a1, a2) } };
const _: () = { fn call<'this>(a0: &'this mut bits::BitString, a1: &bits::BitString) { <bits::BitString>::append(a0, a1) } };
const _: () = { fn call<'this>(a0: &'this bits::BitString) -> impl DoubleEndedIterator<Item = bool> + 'this { <bits::BitString>::iter(a0) } };
const _: () = { fn call<'this>(a0: &'this bits::BitString, a1: std::ops::Range<usize>) -> bits::BitString { <bits::BitString>::slice(a0, a1) } };
const _: () = { fn call<'this>(a0: &'this bits::BitString, a1: &bits::BitString) -> bool { <bits::BitString>::starts_with(a0, a1) } };
const _: () = { fn call<'this>(a0: &'this bits::BitString) -> bits::BitReader<'this> { <bits::BitString>::reader(a0) } };
const _: () = { fn traits(it: bits::BitString) -> impl Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + Clone + Default + PartialEq + Eq + PartialOrd + Ord + std::hash::Hash + Extend<bool> + FromIterator<bool> + std::str::FromStr<Err = bits::NotABit> + std::fmt::Display + std::fmt::Debug + serde::Serialize { it } };
const _: () = { fn traits<'any>(it: message::Fact) -> impl From<&'any bits::BitString> { it } };
const _: () = { fn traits<'any>(it: trace::Cell) -> impl From<&'any bits::BitString> { it } };
const _: () = { fn shape(it: &bits::NotABit) { match it {
    bits::NotABit { found, position } => {is::<char>(found); is::<usize>(position);}
} } };
const _: () = { fn traits(it: bits::NotABit) -> impl Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + Clone + std::fmt::Debug + PartialEq + Eq + serde::Serialize + std::error::Error + std::fmt::Display { it } };
const _: () = { fn call(a0: usize) -> u32 { bits::width_for(a0) } };
const _: () = { use hufflab::choice as _; };
const _: () = { #[derive(Clone, Copy, Default, PartialEq)] struct Theirs; impl choice::Choice for Theirs { const ALL: &'static [Self] = panic!(); fn name(self: Self) -> &'static str { panic!() } } };
const _: () = { fn supertraits<T: choice::Choice>(it: T) -> impl Copy + Default + PartialEq + 'static { it } };
const _: () = { fn call<T: choice::Choice>(a0: T) -> &'static str { T::name(a0) } };
const _: () = { fn call<T: choice::Choice>(a0: &str) -> Option<T> { T::from_name(a0) } };
const _: () = { fn call<T: choice::Choice>() -> Vec<&'static str> { T::names() } };
const _: () = { use hufflab::literal as _; };
const _: () = { fn same(it: &adaptive::Literal) { is::<literal::Literal>(it) } };
const _: () = { fn shape(it: &literal::Literal) { match it {
    literal::Literal::Utf8 => {}
    literal::Literal::Ascii7 => {}
    literal::Literal::Letters5 => {}
    literal::Literal::Sayood => {}
} } };
const _: () = { assert!(literal::Literal::Utf8 as isize == 0 && literal::Literal::Ascii7 as isize == 1 && literal::Literal::Letters5 as isize == 2 && literal::Literal::Sayood as isize == 3); };
const _: () = { fn call(a0: literal::Literal, a1: symbol::Symbol) -> Option<bits::BitString> { <literal::Literal>::spell(a0, a1) } };
const _: () = { fn call(a0: literal::Literal, a1: &mut bits::BitReader<'_>, a2: symbol::SymbolKind) -> Result<symbol::Symbol, literal::LiteralFault> { <literal::Literal>::read(a0, a1, a2) } };
const _: () = { fn traits(it: literal::Literal) -> impl Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + serde::Serialize + Clone + Copy + std::fmt::Debug + Default + PartialEq + Eq + std::hash::Hash + choice::Choice + std::fmt::Display { it } };
const _: () = { fn traits<'de>(it: literal::Literal) -> impl serde::Deserialize<'de> { it } };
const _: () = { fn shape(it: &literal::LiteralFault) { match it {
    literal::LiteralFault::CutShort => {}
    literal::LiteralFault::Unassigned => {}
} } };
const _: () = { assert!(literal::LiteralFault::CutShort as isize == 0 && literal::LiteralFault::Unassigned as isize == 1); };
const _: () = { fn traits(it: literal::LiteralFault) -> impl Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + Clone + Copy + std::fmt::Debug + PartialEq + Eq + serde::Serialize { it } };
const _: () = { use hufflab::message as _; };
const _: () = { fn shape(it: &message::Wording) { match it {
    message::Wording { .. } => {}
} } };
const _: () = { fn call(a0: message::Language) -> message::Wording { <message::Wording>::new(a0) } };
const _: () = { fn call<'this>(a0: &'this message::Wording) -> message::Language { <message::Wording>::language(a0) } };
const _: () = { fn call<'this>(a0: &'this message::Wording, a1: &message::Message) -> String { <message::Wording>::say(a0, a1) } };
const _: () = { fn call<'this>(a0: &'this message::Wording, a1: &'static str) -> String { <message::Wording>::term(a0, a1) } };
const _: () = { fn call<'this>(a0: &'this message::Wording, a1: &message::Message) -> Result<String, String> { <message::Wording>::try_say(a0, a1) } };
const _: () = { fn call<'this>(a0: &'this message::Wording, a1: f64) -> String { <message::Wording>::number(a0, a1) } };
const _: () = { fn traits(it: message::Wording) -> impl Unpin { it } };
const _: () = { fn shape(it: &message::Language) { match it {
    message::Language::English => {}
    message::Language::French => {}
} } };
const _: () = { assert!(message::Language::English as isize == 0 && message::Language::French as isize == 1); };
const _: () = { fn traits(it: message::Language) -> impl Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + serde::Serialize + Clone + Copy + std::fmt::Debug + Default + PartialEq + Eq + std::hash::Hash + choice::Choice + std::fmt::Display { it } };
const _: () = { fn traits<'de>(it: message::Language) -> impl serde::Deserialize<'de> { it } };
const _: () = { fn shape(it: &message::Message) { match it {
    message::Message { kind, facts } => {is::<&'static str>(kind); is::<std::collections::BTreeMap<&'static str, message::Fact>>(facts);}
} } };
const _: () = { fn call(a0: &'static str) -> message::Message { <message::Message>::new(a0) } };
const _: () = { fn call(a0: String) -> message::Message { <message::Message>::exact(a0) } };
const _: () = { fn call(a0: message::Message, a1: &'static str, a2: impl Into<message::Fact>) -> message::Message { <message::Message>::with(a0, a1, a2) } };
const _: () = { fn traits(it: message::Message) -> impl Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + Clone + std::fmt::Debug + PartialEq + serde::Serialize { it } };
const _: () = { fn traits(it: message::Fact) -> impl From<message::Message> { it } };
const _: () = { fn shape(it: &message::Fact) { match it {
    message::Fact::Count { 0: f0 } => {is::<u64>(f0);}
    message::Fact::Real { 0: f0 } => {is::<f64>(f0);}
    message::Fact::Text { 0: f0 } => {is::<String>(f0);}
    message::Fact::Phrase { 0: f0 } => {is::<Box<message::Message>>(f0);}
} } };
const _: () = { fn traits(it: message::Fact) -> impl Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + Clone + std::fmt::Debug + PartialEq + serde::Serialize + From<u32> + From<u64> + From<usize> + From<f64> + From<bool> + From<String> + From<symbol::Symbol> + From<message::Message> { it } };
const _: () = { fn traits<'any>(it: message::Fact) -> impl From<&'any str> + From<&'any bits::BitString> + From<&'any trace::Glyph> { it } };
const _: () = { use hufflab::symbol as _; };
const _: () = { fn shape(it: &symbol::SymbolKind) { match it {
    symbol::SymbolKind::Chars => {}
    symbol::SymbolKind::Bytes => {}
} } };
const _: () = { assert!(symbol::SymbolKind::Chars as isize == 0 && symbol::SymbolKind::Bytes as isize == 1); };
const _: () = { fn call(a0: symbol::SymbolKind, a1: &str) -> Vec<symbol::Symbol> { <symbol::SymbolKind>::split(a0, a1) } };
const _: () = { fn call(a0: symbol::SymbolKind, a1: &str) -> usize { <symbol::SymbolKind>::count(a0, a1) } };
const _: () = { fn traits(it: symbol::SymbolKind) -> impl Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + serde::Serialize + Clone + Copy + std::fmt::Debug + Default + PartialEq + Eq + std::hash::Hash + choice::Choice + std::fmt::Display { it } };
const _: () = { fn traits<'de>(it: symbol::SymbolKind) -> impl serde::Deserialize<'de> { it } };
const _: () = { fn shape(it: &symbol::Symbol) { match it {
    symbol::Symbol::Char { 0: f0 } => {is::<char>(f0);}
    symbol::Symbol::Byte { 0: f0 } => {is::<u8>(f0);}
} } };
const _: () = { fn call(a0: symbol::Symbol) -> u32 { <symbol::Symbol>::value(a0) } };
const _: () = { fn call(a0: symbol::Symbol) -> Vec<u8> { <symbol::Symbol>::utf8(a0) } };
const _: () = { fn traits(it: symbol::Symbol) -> impl Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + Clone + Copy + std::fmt::Debug + PartialEq + Eq + PartialOrd + Ord + std::hash::Hash + std::fmt::Display + serde::Serialize { it } };
const _: () = { fn traits(it: message::Fact) -> impl From<symbol::Symbol> { it } };
const _: () = { fn call(a0: &[symbol::Symbol]) -> Vec<u8> { symbol::join(a0) } };
const _: () = { fn call(a0: &str) -> String { symbol::visible(a0) } };
const _: () = { fn call(a0: char) -> Option<&'static str> { symbol::name(a0) } };
const _: () = { use hufflab::adaptive as _; };
const _: () = { use hufflab::adaptive::fast as _; };
const _: () = { fn shape(it: &adaptive::fast::Error) { match it {
    adaptive::fast::Error::AdaptiveBlockTooShort { expected, found } => {is::<usize>(expected); is::<usize>(found);}
    adaptive::fast::Error::AdaptiveBlockTooLong { expected } => {is::<usize>(expected);}
    adaptive::fast::Error::AdaptiveBlockLiteral { position } => {is::<usize>(position);}
} } };
const _: () = { fn traits(it: adaptive::fast::Error) -> impl Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::fmt::Debug + Clone + PartialEq + serde::Serialize + std::error::Error + std::fmt::Display { it } };
const _: () = { fn call(a0: adaptive::Variant, a1: &[u8], a2: &mut Vec<u8>) { adaptive::fast::encode(a0, a1, a2) } };
const _: () = { fn call(a0: adaptive::Variant, a1: &[u8], a2: &mut [u8]) -> Result<(), adaptive::fast::Error> { adaptive::fast::decode(a0, a1, a2) } };
const _: () = { fn shape(it: &adaptive::AdaptiveError) { match it {
    adaptive::AdaptiveError::LiteralCannotSend { literal, symbol, position } => {is::<literal::Literal>(literal); is::<String>(symbol); is::<usize>(position);}
    adaptive::AdaptiveError::CutMidCode { start, end } => {is::<usize>(start); is::<usize>(end);}
    adaptive::AdaptiveError::CutMidLiteral { start, end } => {is::<usize>(start); is::<usize>(end);}
    adaptive::AdaptiveError::LiteralUnassigned { literal, start, end } => {is::<literal::Literal>(literal); is::<usize>(start); is::<usize>(end);}
    adaptive::AdaptiveError::LiteralRepeated { symbol, start, end } => {is::<String>(symbol); is::<usize>(start); is::<usize>(end);}
    _ => {}
} } };
const _: () = { fn traits(it: adaptive::AdaptiveError) -> impl Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + Clone + std::fmt::Debug + PartialEq + Eq + serde::Serialize + std::error::Error + std::fmt::Display { it } };
const _: () = { fn shape(it: &adaptive::Options) { match it {
    adaptive::Options { variant, literal, symbols } => {is::<adaptive::Variant>(variant); is::<literal::Literal>(literal); is::<symbol::SymbolKind>(symbols);}
} } };
const _: () = { fn traits(it: adaptive::Options) -> impl Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + Clone + Copy + std::fmt::Debug + Default + PartialEq + Eq { it } };
const _: () = { fn shape(it: &adaptive::Transmission) { match it {
    adaptive::Transmission { code, literal } => {is::<bits::BitString>(code); is::<Option<bits::BitString>>(literal);}
} } };
const _: () = { fn call<'this>(a0: &'this adaptive::Transmission) -> impl Iterator<Item = bool> + 'this { <adaptive::Transmission>::bits(a0) } };
const _: () = { fn traits(it: adaptive::Transmission) -> impl Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + Clone + std::fmt::Debug + PartialEq + Eq { it } };
const _: () = { fn call(a0: &bits::BitString, a1: adaptive::Options) -> Result<Vec<symbol::Symbol>, adaptive::AdaptiveError> { adaptive::decode(a0, a1) } };
const _: () = { fn call(a0: &[symbol::Symbol], a1: adaptive::Options) -> Result<bits::BitString, adaptive::AdaptiveError> { adaptive::encode(a0, a1) } };
const _: () = { fn shape(it: &adaptive::Content) { match it {
    adaptive::Content::Escape => {}
    adaptive::Content::Leaf { 0: f0 } => {is::<symbol::Symbol>(f0);}
    adaptive::Content::Inner { left, right } => {is::<adaptive::NodeId>(left); is::<adaptive::NodeId>(right);}
} } };
const _: () = { fn traits(it: adaptive::Content) -> impl Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + Clone + Copy + std::fmt::Debug + PartialEq + Eq { it } };
const _: () = { fn shape(it: &adaptive::Node) { match it {
    adaptive::Node { content, weight, parent, .. } => {is::<adaptive::Content>(content); is::<u64>(weight); is::<Option<adaptive::NodeId>>(parent);}
} } };
const _: () = { fn traits(it: adaptive::Node) -> impl Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + Clone + Copy + std::fmt::Debug + PartialEq + Eq { it } };
const _: () = { fn same(it: &adaptive::NodeId) { is::<usize>(it) } };
const _: () = { fn shape(it: &adaptive::Tree) { match it {
    adaptive::Tree { .. } => {}
} } };
const _: () = { fn call<'this>(a0: &'this adaptive::Tree, a1: symbol::Symbol, a2: usize, a3: literal::Literal) -> Result<adaptive::Transmission, adaptive::AdaptiveError> { <adaptive::Tree>::send(a0, a1, a2, a3) } };
const _: () = { fn call<'this>(a0: &'this adaptive::Tree, a1: &mut bits::BitReader<'_>, a2: adaptive::Options) -> Result<symbol::Symbol, adaptive::AdaptiveError> { <adaptive::Tree>::receive(a0, a1, a2) } };
const _: () = { fn constant() -> adaptive::NodeId { <adaptive::Tree>::ESCAPE } };
const _: () = { fn call<'this>(a0: &'this adaptive::Tree) -> adaptive::NodeId { <adaptive::Tree>::root(a0) } };
const _: () = { fn call<'this>(a0: &'this adaptive::Tree, a1: adaptive::NodeId) -> &'this adaptive::Node { <adaptive::Tree>::node(a0, a1) } };
const _: () = { fn call<'this>(a0: &'this adaptive::Tree, a1: symbol::Symbol) -> Option<adaptive::NodeId> { <adaptive::Tree>::leaf(a0, a1) } };
const _: () = { fn call<'this>(a0: &'this adaptive::Tree, a1: adaptive::NodeId) -> usize { <adaptive::Tree>::number(a0, a1) } };
const _: () = { fn call<'this>(a0: &'this adaptive::Tree) -> impl DoubleEndedIterator<Item = adaptive::NodeId> + ExactSizeIterator + 'this { <adaptive::Tree>::in_order(a0) } };
const _: () = { fn call<'this>(a0: &'this adaptive::Tree, a1: adaptive::NodeId) -> impl Iterator<Item = adaptive::NodeId> + 'this { <adaptive::Tree>::path_up(a0, a1) } };
const _: () = { fn call<'this>(a0: &'this adaptive::Tree, a1: adaptive::NodeId) -> bits::BitString { <adaptive::Tree>::code(a0, a1) } };
const _: () = { fn call<'this>(a0: &'this adaptive::Tree) -> bool { <adaptive::Tree>::has_sibling_property(a0) } };
const _: () = { fn call<'this>(a0: &'this adaptive::Tree, a1: adaptive::NodeId) -> Option<adaptive::NodeId> { <adaptive::Tree>::next(a0, a1) } };
const _: () = { fn call<'this>(a0: &'this mut adaptive::Tree, a1: symbol::Symbol, a2: adaptive::Variant) { <adaptive::Tree>::update(a0, a1, a2) } };
const _: () = { fn call<'this>(a0: &'this mut adaptive::Tree, a1: symbol::Symbol, a2: adaptive::Variant, a3: impl FnMut(&adaptive::Tree, adaptive::Operation)) { <adaptive::Tree>::update_observed(a0, a1, a2, a3) } };
const _: () = { fn traits(it: adaptive::Tree) -> impl Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + Clone + std::fmt::Debug + PartialEq + Eq + Default + std::fmt::Display { it } };
const _: () = { fn shape(it: &adaptive::Operation) { match it {
    adaptive::Operation::Split { fork, leaf } => {is::<adaptive::NodeId>(fork); is::<adaptive::NodeId>(leaf);}
    adaptive::Operation::BlockEnd { node, end } => {is::<adaptive::NodeId>(node); is::<adaptive::NodeId>(end);}
    adaptive::Operation::LastLeaf { node, end } => {is::<adaptive::NodeId>(node); is::<adaptive::NodeId>(end);}
    adaptive::Operation::EndsAtParent { node, parent } => {is::<adaptive::NodeId>(node); is::<adaptive::NodeId>(parent);}
    adaptive::Operation::Postpone { leaf } => {is::<adaptive::NodeId>(leaf);}
    adaptive::Operation::Swap { node, other } => {is::<adaptive::NodeId>(node); is::<adaptive::NodeId>(other);}
    adaptive::Operation::Slide { node, passed } => {is::<adaptive::NodeId>(node); is::<usize>(passed);}
    adaptive::Operation::Increment { node } => {is::<adaptive::NodeId>(node);}
} } };
const _: () = { fn traits(it: adaptive::Operation) -> impl Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + Clone + Copy + std::fmt::Debug + PartialEq + Eq { it } };
const _: () = { fn shape(it: &adaptive::Variant) { match it {
    adaptive::Variant::Level => {}
    adaptive::Variant::Fgk => {}
    adaptive::Variant::Vitter => {}
} } };
const _: () = { assert!(adaptive::Variant::Level as isize == 0 && adaptive::Variant::Fgk as isize == 1 && adaptive::Variant::Vitter as isize == 2); };
const _: () = { fn traits(it: adaptive::Variant) -> impl Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + serde::Serialize + Clone + Copy + std::fmt::Debug + Default + PartialEq + Eq + std::hash::Hash + choice::Choice + std::fmt::Display { it } };
const _: () = { fn traits<'de>(it: adaptive::Variant) -> impl serde::Deserialize<'de> { it } };
const _: () = { use hufflab::huffman as _; };
const _: () = { use hufflab::huffman::fast as _; };
const _: () = { use hufflab::huffman::fast::plain as _; };
const _: () = { fn call(a0: symbol::SymbolKind, a1: &[u8], a2: &mut Vec<u8>) -> usize { huffman::fast::plain::encode(a0, a1, a2) } };
const _: () = { fn call(a0: symbol::SymbolKind, a1: &[u8], a2: &mut [u8]) -> Result<usize, huffman::fast::BlockError> { huffman::fast::plain::decode(a0, a1, a2) } };
const _: () = { fn call(a0: &[u8]) -> [u64; 256] { huffman::fast::histogram(a0) } };
const _: () = { fn shape(it: &huffman::fast::Cpu) { match it {
    huffman::fast::Cpu { .. } => {}
} } };
const _: () = { fn call() -> Vec<huffman::fast::Cpu> { <huffman::fast::Cpu>::available() } };
const _: () = { fn call(a0: huffman::fast::Cpu, a1: symbol::SymbolKind, a2: &[u8], a3: &mut Vec<u8>) -> usize { <huffman::fast::Cpu>::encode(a0, a1, a2, a3) } };
const _: () = { fn call(a0: huffman::fast::Cpu, a1: symbol::SymbolKind, a2: &[u8], a3: &mut [u8]) -> Result<usize, huffman::fast::BlockError> { <huffman::fast::Cpu>::decode(a0, a1, a2, a3) } };
const _: () = { fn traits(it: huffman::fast::Cpu) -> impl Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + Clone + Copy + std::fmt::Debug + PartialEq + Eq { it } };
const _: () = { fn shape(it: &huffman::fast::BlockError) { match it {
    huffman::fast::BlockError::HuffmanTableUnreadable => {}
    huffman::fast::BlockError::HuffmanTableIncomplete => {}
    huffman::fast::BlockError::HuffmanStreamMismatch => {}
} } };
const _: () = { assert!(huffman::fast::BlockError::HuffmanTableUnreadable as isize == 0 && huffman::fast::BlockError::HuffmanTableIncomplete as isize == 1 && huffman::fast::BlockError::HuffmanStreamMismatch as isize == 2); };
const _: () = { fn traits(it: huffman::fast::BlockError) -> impl Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::fmt::Debug + Clone + PartialEq + serde::Serialize + std::error::Error + std::fmt::Display { it } };
const _: () = { fn call(a0: symbol::SymbolKind, a1: &[u8], a2: &mut Vec<u8>) -> usize { huffman::fast::encode(a0, a1, a2) } };
const _: () = { fn call(a0: symbol::SymbolKind, a1: &[u8], a2: &mut [u8]) -> Result<usize, huffman::fast::BlockError> { huffman::fast::decode(a0, a1, a2) } };
const _: () = { use hufflab::huffman::header as _; };
const _: () = { fn call(a0: &str, a1: symbol::SymbolKind, a2: huffman::LeftBit) -> Result<huffman::Codebook, huffman::HuffmanError> { huffman::header::parse_preorder(a0, a1, a2) } };
const _: () = { fn call(a0: &huffman::Codebook) -> String { huffman::header::preorder_text(a0) } };
const _: () = { fn shape(it: &huffman::header::HeaderForm) { match it {
    huffman::header::HeaderForm::Preorder => {}
    huffman::header::HeaderForm::Dictionary => {}
    huffman::header::HeaderForm::Canonical => {}
} } };
const _: () = { assert!(huffman::header::HeaderForm::Preorder as isize == 0 && huffman::header::HeaderForm::Dictionary as isize == 1 && huffman::header::HeaderForm::Canonical as isize == 2); };
const _: () = { fn call(a0: huffman::header::HeaderForm, a1: &huffman::Codebook) -> Result<bits::BitString, huffman::HuffmanError> { <huffman::header::HeaderForm>::write(a0, a1) } };
const _: () = { fn call(a0: huffman::header::HeaderForm, a1: &mut bits::BitReader<'_>, a2: symbol::SymbolKind, a3: huffman::LeftBit) -> Result<huffman::Codebook, huffman::HuffmanError> { <huffman::header::HeaderForm>::read(a0, a1, a2, a3) } };
const _: () = { fn traits(it: huffman::header::HeaderForm) -> impl Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + serde::Serialize + Clone + Copy + std::fmt::Debug + Default + PartialEq + Eq + std::hash::Hash + choice::Choice + std::fmt::Display { it } };
const _: () = { fn traits<'de>(it: huffman::header::HeaderForm) -> impl serde::Deserialize<'de> { it } };
const _: () = { const _: u32 = huffman::header::LENGTH_WIDTH; };
const _: () = { fn shape<W>(it: &huffman::Construction<W>) { match it {
    huffman::Construction { tree, weights, taken } => {is::<huffman::CodeTree>(tree); is::<Vec<W>>(weights); is::<Vec<huffman::NodeId>>(taken);}
} } };
const _: () = { fn call<W: huffman::Weight, S: Ord>(a0: &[(S, W)], a1: huffman::Conventions) -> huffman::Construction<W> { <huffman::Construction<W>>::new::<S>(a0, a1) } };
const _: () = { fn call<'this, W: huffman::Weight>(a0: &'this huffman::Construction<W>) -> usize { <huffman::Construction<W>>::leaves(a0) } };
const _: () = { fn call<'this, W: huffman::Weight>(a0: &'this huffman::Construction<W>, a1: usize) -> Vec<huffman::NodeId> { <huffman::Construction<W>>::queue_after(a0, a1) } };
const _: () = { fn traits<W>(it: huffman::Construction<W>) -> impl Send where W: Send { it } };
const _: () = { fn traits<W>(it: huffman::Construction<W>) -> impl Sync where W: Sync { it } };
const _: () = { fn traits<W>(it: huffman::Construction<W>) -> impl Unpin where W: Unpin { it } };
const _: () = { fn traits<W>(it: huffman::Construction<W>) -> impl std::panic::UnwindSafe where W: std::panic::UnwindSafe { it } };
const _: () = { fn traits<W>(it: huffman::Construction<W>) -> impl std::panic::RefUnwindSafe where W: std::panic::RefUnwindSafe { it } };
const _: () = { fn traits<W: Clone>(it: huffman::Construction<W>) -> impl Clone { it } };
const _: () = { fn traits<W: std::fmt::Debug>(it: huffman::Construction<W>) -> impl std::fmt::Debug { it } };
const _: () = { fn blanket<T: Clone + Ord + std::ops::Add<Output = T>>(it: T) -> impl huffman::Weight { it } };
const _: () = { fn supertraits<T: huffman::Weight>(it: T) -> impl Clone + Ord + std::ops::Add<Output = T> { it } };
const _: () = { fn call(a0: &[symbol::Symbol]) -> Vec<(symbol::Symbol, u64)> { huffman::count(a0) } };
const _: () = { fn call(a0: &[usize]) -> Option<Vec<bits::BitString>> { huffman::canonical_codes(a0) } };
const _: () = { fn shape(it: &huffman::Codebook) { match it {
    huffman::Codebook { symbols, tree } => {is::<Vec<symbol::Symbol>>(symbols); is::<huffman::CodeTree>(tree);}
} } };
const _: () = { fn call(a0: &[symbol::Symbol], a1: huffman::Conventions) -> huffman::Codebook { <huffman::Codebook>::for_text(a0, a1) } };
const _: () = { fn call<'this>(a0: &'this huffman::Codebook) -> Vec<(symbol::Symbol, bits::BitString)> { <huffman::Codebook>::entries(a0) } };
const _: () = { fn call<'this>(a0: &'this huffman::Codebook, a1: &[symbol::Symbol]) -> Result<bits::BitString, huffman::HuffmanError> { <huffman::Codebook>::encode(a0, a1) } };
const _: () = { fn call<'this>(a0: &'this huffman::Codebook, a1: &bits::BitString) -> Result<Vec<symbol::Symbol>, huffman::HuffmanError> { <huffman::Codebook>::decode(a0, a1) } };
const _: () = { fn traits(it: huffman::Codebook) -> impl Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + Clone + std::fmt::Debug + PartialEq + Eq { it } };
const _: () = { fn shape(it: &huffman::Conventions) { match it {
    huffman::Conventions { order, ties, first, left } => {is::<huffman::Order>(order); is::<huffman::Ties>(ties); is::<huffman::First>(first); is::<huffman::LeftBit>(left);}
} } };
const _: () = { fn call() -> impl Iterator<Item = huffman::Conventions> { <huffman::Conventions>::all() } };
const _: () = { fn traits(it: huffman::Conventions) -> impl Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + Clone + Copy + std::fmt::Debug + Default + PartialEq + Eq + serde::Serialize { it } };
const _: () = { fn shape(it: &huffman::First) { match it {
    huffman::First::Left => {}
    huffman::First::Right => {}
} } };
const _: () = { assert!(huffman::First::Left as isize == 0 && huffman::First::Right as isize == 1); };
const _: () = { fn traits(it: huffman::First) -> impl Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + serde::Serialize + Clone + Copy + std::fmt::Debug + Default + PartialEq + Eq + std::hash::Hash + choice::Choice + std::fmt::Display { it } };
const _: () = { fn traits<'de>(it: huffman::First) -> impl serde::Deserialize<'de> { it } };
const _: () = { fn shape(it: &huffman::LeftBit) { match it {
    huffman::LeftBit::Zero => {}
    huffman::LeftBit::One => {}
} } };
const _: () = { assert!(huffman::LeftBit::Zero as isize == 0 && huffman::LeftBit::One as isize == 1); };
const _: () = { fn traits(it: huffman::LeftBit) -> impl Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + serde::Serialize + Clone + Copy + std::fmt::Debug + Default + PartialEq + Eq + std::hash::Hash + choice::Choice + std::fmt::Display { it } };
const _: () = { fn traits<'de>(it: huffman::LeftBit) -> impl serde::Deserialize<'de> { it } };
const _: () = { fn shape(it: &huffman::Order) { match it {
    huffman::Order::Symbol => {}
    huffman::Order::Appearance => {}
} } };
const _: () = { assert!(huffman::Order::Symbol as isize == 0 && huffman::Order::Appearance as isize == 1); };
const _: () = { fn traits(it: huffman::Order) -> impl Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + serde::Serialize + Clone + Copy + std::fmt::Debug + Default + PartialEq + Eq + std::hash::Hash + choice::Choice + std::fmt::Display { it } };
const _: () = { fn traits<'de>(it: huffman::Order) -> impl serde::Deserialize<'de> { it } };
const _: () = { fn shape(it: &huffman::Ties) { match it {
    huffman::Ties::Oldest => {}
    huffman::Ties::Newest => {}
} } };
const _: () = { assert!(huffman::Ties::Oldest as isize == 0 && huffman::Ties::Newest as isize == 1); };
const _: () = { fn traits(it: huffman::Ties) -> impl Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + serde::Serialize + Clone + Copy + std::fmt::Debug + Default + PartialEq + Eq + std::hash::Hash + choice::Choice + std::fmt::Display { it } };
const _: () = { fn traits<'de>(it: huffman::Ties) -> impl serde::Deserialize<'de> { it } };
const _: () = { fn shape(it: &huffman::HuffmanError) { match it {
    huffman::HuffmanError::NoCode => {}
    huffman::HuffmanError::CutMidCode { start, end } => {is::<usize>(start); is::<usize>(end);}
    huffman::HuffmanError::NoSuchWord { start, end } => {is::<usize>(start); is::<usize>(end);}
    huffman::HuffmanError::SymbolWithoutCode { symbol, position } => {is::<String>(symbol); is::<usize>(position);}
    huffman::HuffmanError::NotPrefixFree { short, long } => {is::<bits::BitString>(short); is::<bits::BitString>(long);}
    huffman::HuffmanError::LimitTooSmall { symbols, limit, needed } => {is::<usize>(symbols); is::<usize>(limit); is::<u32>(needed);}
    huffman::HuffmanError::PreorderStray { found, position } => {is::<String>(found); is::<usize>(position);}
    huffman::HuffmanError::PreorderCutShort { position, missing } => {is::<usize>(position); is::<usize>(missing);}
    huffman::HuffmanError::PreorderTooLong { position } => {is::<usize>(position);}
    huffman::HuffmanError::PreorderRepeat { symbol, position } => {is::<String>(symbol); is::<usize>(position);}
    huffman::HuffmanError::HeaderCodeTooLong { length, limit } => {is::<usize>(length); is::<usize>(limit);}
    huffman::HuffmanError::HeaderDamaged { position } => {is::<usize>(position);}
    _ => {}
} } };
const _: () = { fn traits(it: huffman::HuffmanError) -> impl Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + Clone + std::fmt::Debug + PartialEq + Eq + serde::Serialize + std::error::Error + std::fmt::Display { it } };
const _: () = { fn call<W: huffman::Weight>(a0: &[W], a1: usize) -> Result<Vec<usize>, huffman::HuffmanError> { huffman::limited_lengths::<W>(a0, a1) } };
const _: () = { fn shape(it: &huffman::CodeTree) { match it {
    huffman::CodeTree { .. } => {}
} } };
const _: () = { fn call(a0: &[bits::BitString], a1: huffman::LeftBit) -> Result<huffman::CodeTree, huffman::HuffmanError> { <huffman::CodeTree>::from_words(a0, a1) } };
const _: () = { fn call<'this>(a0: &'this huffman::CodeTree) -> Option<huffman::NodeId> { <huffman::CodeTree>::root(a0) } };
const _: () = { fn call<'this>(a0: &'this huffman::CodeTree) -> &'this [huffman::Node] { <huffman::CodeTree>::nodes(a0) } };
const _: () = { fn call<'this>(a0: &'this huffman::CodeTree) -> bool { <huffman::CodeTree>::left_bit(a0) } };
const _: () = { fn call<'this>(a0: &'this huffman::CodeTree, a1: huffman::NodeId, a2: bool) -> Option<huffman::NodeId> { <huffman::CodeTree>::child(a0, a1, a2) } };
const _: () = { fn call<'this>(a0: &'this huffman::CodeTree) -> impl Iterator<Item = (huffman::NodeId, usize)> + 'this { <huffman::CodeTree>::preorder(a0) } };
const _: () = { fn call<'this>(a0: &'this huffman::CodeTree) -> Vec<bits::BitString> { <huffman::CodeTree>::codes(a0) } };
const _: () = { fn call<'this>(a0: &'this huffman::CodeTree, a1: &mut bits::BitReader<'_>) -> Result<usize, huffman::HuffmanError> { <huffman::CodeTree>::read_symbol(a0, a1) } };
const _: () = { fn traits(it: huffman::CodeTree) -> impl Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + Clone + std::fmt::Debug + PartialEq + Eq { it } };
const _: () = { fn shape(it: &huffman::Node) { match it {
    huffman::Node::Leaf { 0: f0 } => {is::<usize>(f0);}
    huffman::Node::Inner { left, right } => {is::<huffman::NodeId>(left); is::<huffman::NodeId>(right);}
    huffman::Node::Unused => {}
} } };
const _: () = { fn traits(it: huffman::Node) -> impl Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + Clone + Copy + std::fmt::Debug + PartialEq + Eq { it } };
const _: () = { fn same(it: &huffman::NodeId) { is::<usize>(it) } };
const _: () = { use hufflab::lzw as _; };
const _: () = { use hufflab::lzw::fast as _; };
const _: () = { const _: std::ops::RangeInclusive<u32> = lzw::fast::MAX_WIDTHS; };
const _: () = { fn shape(it: &lzw::fast::Error) { match it {
    lzw::fast::Error::LzwBlockWidth { width } => {is::<u32>(width);}
    lzw::fast::Error::LzwBlockCode { code, position, highest } => {is::<u32>(code); is::<u64>(position); is::<u32>(highest);}
    lzw::fast::Error::LzwBlockTooShort { expected, found } => {is::<usize>(expected); is::<usize>(found);}
    lzw::fast::Error::LzwBlockTooLong { expected } => {is::<usize>(expected);}
} } };
const _: () = { fn traits(it: lzw::fast::Error) -> impl Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::fmt::Debug + Clone + PartialEq + serde::Serialize + std::error::Error + std::fmt::Display { it } };
const _: () = { fn call(a0: &[u8], a1: u32, a2: &mut Vec<u8>) { lzw::fast::encode(a0, a1, a2) } };
const _: () = { fn call(a0: &[u8], a1: u32, a2: &mut [u8]) -> Result<(), lzw::fast::Error> { lzw::fast::decode(a0, a1, a2) } };
const _: () = { fn shape(it: &lzw::Change) { match it {
    lzw::Change::Nothing => {}
    lzw::Change::Added => {}
    lzw::Change::TooLong => {}
    lzw::Change::Frozen => {}
    lzw::Change::Reset => {}
} } };
const _: () = { assert!(lzw::Change::Nothing as isize == 0 && lzw::Change::Added as isize == 1 && lzw::Change::TooLong as isize == 2 && lzw::Change::Frozen as isize == 3 && lzw::Change::Reset as isize == 4); };
const _: () = { fn traits(it: lzw::Change) -> impl Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + Clone + Copy + std::fmt::Debug + PartialEq + Eq { it } };
const _: () = { fn shape(it: &lzw::Coding) { match it {
    lzw::Coding { .. } => {}
} } };
const _: () = { fn call<'this>(a0: &'this lzw::Coding) -> &'this [symbol::Symbol] { <lzw::Coding>::alphabet(a0) } };
const _: () = { fn call<'this>(a0: &'this lzw::Coding) -> &'this [symbol::Symbol] { <lzw::Coding>::text(a0) } };
const _: () = { fn call<'this>(a0: &'this lzw::Coding) -> &'this [lzw::Step] { <lzw::Coding>::steps(a0) } };
const _: () = { fn call<'this>(a0: &'this lzw::Coding) -> Vec<u32> { <lzw::Coding>::codes(a0) } };
const _: () = { fn call<'this>(a0: &'this lzw::Coding) -> u64 { <lzw::Coding>::bit_count(a0) } };
const _: () = { fn call<'this>(a0: &'this lzw::Coding) -> bits::BitString { <lzw::Coding>::bits(a0) } };
const _: () = { fn call<'this>(a0: &'this lzw::Coding, a1: &lzw::Step) -> Option<&'this lzw::Entry> { <lzw::Coding>::added(a0, a1) } };
const _: () = { fn call<'this>(a0: &'this lzw::Coding, a1: usize) -> &'this [lzw::Entry] { <lzw::Coding>::entries_after(a0, a1) } };
const _: () = { fn traits(it: lzw::Coding) -> impl Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + Clone + std::fmt::Debug + PartialEq + Eq { it } };
const _: () = { fn shape(it: &lzw::Entry) { match it {
    lzw::Entry { code, prefix, symbol, span } => {is::<u32>(code); is::<u32>(prefix); is::<symbol::Symbol>(symbol); is::<std::ops::Range<usize>>(span);}
} } };
const _: () = { fn traits(it: lzw::Entry) -> impl Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + Clone + std::fmt::Debug + PartialEq + Eq { it } };
const _: () = { fn shape(it: &lzw::Step) { match it {
    lzw::Step { span, code, width, change, not_yet_defined, .. } => {is::<std::ops::Range<usize>>(span); is::<u32>(code); is::<u32>(width); is::<lzw::Change>(change); is::<bool>(not_yet_defined);}
} } };
const _: () = { fn traits(it: lzw::Step) -> impl Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + Clone + std::fmt::Debug + PartialEq + Eq { it } };
const _: () = { fn call(a0: &[u32], a1: &lzw::Options, a2: usize) -> Result<lzw::Coding, lzw::Error> { lzw::decode(a0, a1, a2) } };
const _: () = { fn call(a0: &bits::BitString, a1: &lzw::Options, a2: usize) -> Result<lzw::Coding, lzw::Error> { lzw::decode_bits(a0, a1, a2) } };
const _: () = { fn call(a0: &[symbol::Symbol], a1: &lzw::Options) -> Result<lzw::Coding, lzw::Error> { lzw::encode(a0, a1) } };
const _: () = { fn shape(it: &lzw::Error) { match it {
    lzw::Error::LzwEmptyAlphabet => {}
    lzw::Error::LzwRepeatedSymbol { symbol, first, second } => {is::<symbol::Symbol>(symbol); is::<usize>(first); is::<usize>(second);}
    lzw::Error::LzwNoAlphabet => {}
    lzw::Error::LzwFirstCode { found, limit } => {is::<u32>(found); is::<u32>(limit);}
    lzw::Error::LzwMaxPhrase => {}
    lzw::Error::LzwMaxEntries { found, least, most } => {is::<u32>(found); is::<u32>(least); is::<u32>(most);}
    lzw::Error::LzwUnknownSymbol { symbol, position } => {is::<symbol::Symbol>(symbol); is::<usize>(position);}
    lzw::Error::LzwImpossibleCode { code, position, lowest, highest } => {is::<u32>(code); is::<usize>(position); is::<u32>(lowest); is::<u32>(highest);}
    lzw::Error::LzwCutCode { position, width, found } => {is::<usize>(position); is::<u32>(width); is::<usize>(found);}
    lzw::Error::LzwUnknownWidth => {}
    lzw::Error::LzwTooLong { position, limit } => {is::<usize>(position); is::<usize>(limit);}
} } };
const _: () = { fn traits(it: lzw::Error) -> impl Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::fmt::Debug + Clone + PartialEq + serde::Serialize + std::error::Error + std::fmt::Display { it } };
const _: () = { fn shape(it: &lzw::Alphabet) { match it {
    lzw::Alphabet::Text => {}
    lzw::Alphabet::Bytes => {}
    lzw::Alphabet::List { 0: f0 } => {is::<Vec<symbol::Symbol>>(f0);}
} } };
const _: () = { fn traits(it: lzw::Alphabet) -> impl Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + Clone + std::fmt::Debug + Default + PartialEq + Eq { it } };
const _: () = { const _: u32 = lzw::MAX_FIRST_CODE; };
const _: () = { fn shape(it: &lzw::Options) { match it {
    lzw::Options { alphabet, first_code, max_phrase, width, max_entries, when_full } => {is::<lzw::Alphabet>(alphabet); is::<u32>(first_code); is::<Option<u32>>(max_phrase); is::<lzw::Width>(width); is::<Option<u32>>(max_entries); is::<lzw::WhenFull>(when_full);}
} } };
const _: () = { fn traits(it: lzw::Options) -> impl Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + Clone + std::fmt::Debug + Default + PartialEq + Eq { it } };
const _: () = { fn shape(it: &lzw::WhenFull) { match it {
    lzw::WhenFull::Freeze => {}
    lzw::WhenFull::Reset => {}
} } };
const _: () = { assert!(lzw::WhenFull::Freeze as isize == 0 && lzw::WhenFull::Reset as isize == 1); };
const _: () = { fn traits(it: lzw::WhenFull) -> impl Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + serde::Serialize + Clone + Copy + std::fmt::Debug + Default + PartialEq + Eq + std::hash::Hash + choice::Choice + std::fmt::Display { it } };
const _: () = { fn traits<'de>(it: lzw::WhenFull) -> impl serde::Deserialize<'de> { it } };
const _: () = { fn shape(it: &lzw::Width) { match it {
    lzw::Width::Growing => {}
    lzw::Width::Fixed => {}
} } };
const _: () = { assert!(lzw::Width::Growing as isize == 0 && lzw::Width::Fixed as isize == 1); };
const _: () = { fn traits(it: lzw::Width) -> impl Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + serde::Serialize + Clone + Copy + std::fmt::Debug + Default + PartialEq + Eq + std::hash::Hash + choice::Choice + std::fmt::Display { it } };
const _: () = { fn traits<'de>(it: lzw::Width) -> impl serde::Deserialize<'de> { it } };
const _: () = { use hufflab::prefix as _; };
const _: () = { fn shape(it: &prefix::Clash) { match it {
    prefix::Clash { prefix, longer } => {is::<usize>(prefix); is::<usize>(longer);}
} } };
const _: () = { fn traits(it: prefix::Clash) -> impl Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + Clone + Copy + std::fmt::Debug + PartialEq + Eq { it } };
const _: () = { fn shape(it: &prefix::Code) { match it {
    prefix::Code { .. } => {}
} } };
const _: () = { fn call(a0: Vec<bits::BitString>) -> Result<prefix::Code, prefix::PrefixError> { <prefix::Code>::new(a0) } };
const _: () = { fn call<'this>(a0: &'this prefix::Code) -> &'this [bits::BitString] { <prefix::Code>::words(a0) } };
const _: () = { fn call<'this>(a0: &'this prefix::Code) -> &'this prefix::Trie { <prefix::Code>::trie(a0) } };
const _: () = { fn call<'this>(a0: &'this prefix::Code, a1: &[usize]) -> bits::BitString { <prefix::Code>::encode(a0, a1) } };
const _: () = { fn call<'this>(a0: &'this prefix::Code) -> prefix::KraftSum { <prefix::Code>::kraft_sum(a0) } };
const _: () = { fn call<'this>(a0: &'this prefix::Code) -> Option<prefix::Clash> { <prefix::Code>::clash(a0) } };
const _: () = { fn call<'this>(a0: &'this prefix::Code, a1: &bits::BitString, a2: usize) -> Result<prefix::Readings, prefix::PrefixError> { <prefix::Code>::readings(a0, a1, a2) } };
const _: () = { fn traits(it: prefix::Code) -> impl Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + Clone + std::fmt::Debug + PartialEq + Eq { it } };
const _: () = { fn shape(it: &prefix::KraftSum) { match it {
    prefix::KraftSum { numerator, denominator } => {is::<u128>(numerator); is::<u128>(denominator);}
} } };
const _: () = { fn call(a0: prefix::KraftSum) -> std::cmp::Ordering { <prefix::KraftSum>::against_one(a0) } };
const _: () = { fn call(a0: prefix::KraftSum) -> f64 { <prefix::KraftSum>::value(a0) } };
const _: () = { fn traits(it: prefix::KraftSum) -> impl Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + Clone + Copy + std::fmt::Debug + PartialEq + Eq + std::fmt::Display { it } };
const _: () = { fn shape(it: &prefix::Readings) { match it {
    prefix::Readings { count, counts_so_far, first, stuck } => {is::<num_bigint::BigUint>(count); is::<Vec<u64>>(counts_so_far); is::<Vec<Vec<usize>>>(first); is::<Option<prefix::Stuck>>(stuck);}
} } };
const _: () = { fn traits(it: prefix::Readings) -> impl Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + Clone + std::fmt::Debug + PartialEq + Eq { it } };
const _: () = { fn shape(it: &prefix::Stuck) { match it {
    prefix::Stuck { read, reading, matched } => {is::<usize>(read); is::<Vec<usize>>(reading); is::<usize>(matched);}
} } };
const _: () = { fn traits(it: prefix::Stuck) -> impl Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + Clone + std::fmt::Debug + PartialEq + Eq { it } };
const _: () = { fn shape(it: &prefix::Dangling) { match it {
    prefix::Dangling { suffix, shorter, origin, is_new, symbol } => {is::<bits::BitString>(suffix); is::<bits::BitString>(shorter); is::<prefix::Origin>(origin); is::<bool>(is_new); is::<Option<usize>>(symbol);}
} } };
const _: () = { fn traits(it: prefix::Dangling) -> impl Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + Clone + std::fmt::Debug + PartialEq + Eq { it } };
const _: () = { fn shape(it: &prefix::Origin) { match it {
    prefix::Origin::Words => {}
    prefix::Origin::WordBeginsSuffix => {}
    prefix::Origin::SuffixBeginsWord => {}
} } };
const _: () = { assert!(prefix::Origin::Words as isize == 0 && prefix::Origin::WordBeginsSuffix as isize == 1 && prefix::Origin::SuffixBeginsWord as isize == 2); };
const _: () = { fn traits(it: prefix::Origin) -> impl Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + Clone + Copy + std::fmt::Debug + PartialEq + Eq { it } };
const _: () = { fn shape(it: &prefix::SardinasPatterson) { match it {
    prefix::SardinasPatterson { rounds, witness } => {is::<Vec<Vec<prefix::Dangling>>>(rounds); is::<Option<prefix::Witness>>(witness);}
} } };
const _: () = { fn call(a0: &prefix::Code) -> prefix::SardinasPatterson { <prefix::SardinasPatterson>::of(a0) } };
const _: () = { fn traits(it: prefix::SardinasPatterson) -> impl Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + Clone + std::fmt::Debug + PartialEq + Eq { it } };
const _: () = { fn call<W: Clone + Into<num_bigint::BigUint>>(a0: &[W]) -> Vec<bits::BitString> { prefix::shannon_fano::<W>(a0) } };
const _: () = { fn shape(it: &prefix::Trie) { match it {
    prefix::Trie { .. } => {}
} } };
const _: () = { fn call<'this>(a0: &'this prefix::Trie) -> &'this [prefix::TrieNode] { <prefix::Trie>::nodes(a0) } };
const _: () = { fn call<'this>(a0: &'this prefix::Trie, a1: &bits::BitString, a2: usize) -> impl Iterator<Item = usize> { <prefix::Trie>::path(a0, a1, a2) } };
const _: () = { fn call<'this>(a0: &'this prefix::Trie, a1: &bits::BitString, a2: usize) -> impl Iterator<Item = (usize, &'this [usize])> { <prefix::Trie>::words_at(a0, a1, a2) } };
const _: () = { fn traits(it: prefix::Trie) -> impl Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + Clone + std::fmt::Debug + PartialEq + Eq { it } };
const _: () = { fn shape(it: &prefix::TrieNode) { match it {
    prefix::TrieNode { children, symbols } => {is::<[Option<usize>; 2]>(children); is::<Vec<usize>>(symbols);}
} } };
const _: () = { fn traits(it: prefix::TrieNode) -> impl Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + Clone + std::fmt::Debug + Default + PartialEq + Eq { it } };
const _: () = { fn shape(it: &prefix::Witness) { match it {
    prefix::Witness { bits, readings } => {is::<bits::BitString>(bits); is::<[Vec<usize>; 2]>(readings);}
} } };
const _: () = { fn traits(it: prefix::Witness) -> impl Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + Clone + std::fmt::Debug + PartialEq + Eq { it } };
const _: () = { const _: usize = prefix::MAX_WORDS; };
const _: () = { const _: usize = prefix::MAX_WORD_BITS; };
const _: () = { const _: usize = prefix::MAX_READ_BITS; };
const _: () = { fn shape(it: &prefix::PrefixError) { match it {
    prefix::PrefixError::TooManyWords { count, limit } => {is::<usize>(count); is::<usize>(limit);}
    prefix::PrefixError::WordTooLong { position, length, limit } => {is::<usize>(position); is::<usize>(length); is::<usize>(limit);}
    prefix::PrefixError::TooManyBitsToRead { count, limit } => {is::<usize>(count); is::<usize>(limit);}
} } };
const _: () = { fn traits(it: prefix::PrefixError) -> impl Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::fmt::Debug + Clone + PartialEq + serde::Serialize + std::error::Error + std::fmt::Display { it } };
const _: () = { use hufflab::rle as _; };
const _: () = { use hufflab::rle::packbits as _; };
const _: () = { fn call(a0: &[u8], a1: &mut [u8]) -> Result<(), rle::Error> { rle::packbits::decode(a0, a1) } };
const _: () = { fn call(a0: &[u8], a1: &mut Vec<u8>) { rle::packbits::encode(a0, a1) } };
const _: () = { fn shape(it: &rle::packbits::PacketKind) { match it {
    rle::packbits::PacketKind::Literal => {}
    rle::packbits::PacketKind::Repeat => {}
    rle::packbits::PacketKind::Skip => {}
} } };
const _: () = { assert!(rle::packbits::PacketKind::Literal as isize == 0 && rle::packbits::PacketKind::Repeat as isize == 1 && rle::packbits::PacketKind::Skip as isize == 2); };
const _: () = { fn traits(it: rle::packbits::PacketKind) -> impl Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + Clone + Copy + std::fmt::Debug + PartialEq + Eq { it } };
const _: () = { fn shape(it: &rle::packbits::Packet) { match it {
    rle::packbits::Packet { kind, plain, packed } => {is::<rle::packbits::PacketKind>(kind); is::<std::ops::Range<usize>>(plain); is::<std::ops::Range<usize>>(packed);}
} } };
const _: () = { fn traits(it: rle::packbits::Packet) -> impl Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + Clone + std::fmt::Debug + PartialEq + Eq { it } };
const _: () = { fn shape(it: &rle::packbits::Packing) { match it {
    rle::packbits::Packing { plain, packed, packets } => {is::<Vec<u8>>(plain); is::<Vec<u8>>(packed); is::<Vec<rle::packbits::Packet>>(packets);}
} } };
const _: () = { fn traits(it: rle::packbits::Packing) -> impl Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + Clone + std::fmt::Debug + PartialEq + Eq { it } };
const _: () = { fn call(a0: &[u8]) -> rle::packbits::Packing { rle::packbits::pack(a0) } };
const _: () = { fn call(a0: &[u8], a1: usize) -> Result<rle::packbits::Packing, rle::Error> { rle::packbits::unpack(a0, a1) } };
const _: () = { fn shape(it: &rle::Error) { match it {
    rle::Error::RleEmptyRun { position } => {is::<usize>(position);}
    rle::Error::RleTooLong { position, limit } => {is::<usize>(position); is::<usize>(limit);}
    rle::Error::PackbitsCutPacket { position, expected, found } => {is::<usize>(position); is::<usize>(expected); is::<usize>(found);}
    rle::Error::PackbitsTooLong { position, limit } => {is::<usize>(position); is::<usize>(limit);}
    rle::Error::PackbitsTooShort { expected, found } => {is::<usize>(expected); is::<usize>(found);}
} } };
const _: () = { fn traits(it: rle::Error) -> impl Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::fmt::Debug + Clone + PartialEq + serde::Serialize + std::error::Error + std::fmt::Display { it } };
const _: () = { fn shape(it: &rle::Run) { match it {
    rle::Run { symbol, count } => {is::<symbol::Symbol>(symbol); is::<usize>(count);}
} } };
const _: () = { fn traits(it: rle::Run) -> impl Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + Clone + Copy + std::fmt::Debug + PartialEq + Eq { it } };
const _: () = { fn call(a0: &[symbol::Symbol]) -> Vec<rle::Run> { rle::runs(a0) } };
const _: () = { fn call(a0: &[rle::Run], a1: usize) -> Result<Vec<symbol::Symbol>, rle::Error> { rle::expand(a0, a1) } };
const _: () = { use hufflab::input as _; };
const _: () = { fn call(a0: &[symbol::Symbol]) -> String { input::format_alphabet(a0) } };
const _: () = { fn call(a0: &str) -> Result<Vec<symbol::Symbol>, input::InputError> { input::parse_alphabet(a0) } };
const _: () = { fn shape(it: &input::CodeEntry) { match it {
    input::CodeEntry { label, word } => {is::<String>(label); is::<bits::BitString>(word);}
} } };
const _: () = { fn traits(it: input::CodeEntry) -> impl Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + Clone + std::fmt::Debug + PartialEq { it } };
const _: () = { fn shape(it: &input::CodeTable) { match it {
    input::CodeTable { entries, notes } => {is::<Vec<input::CodeEntry>>(entries); is::<Vec<message::Message>>(notes);}
} } };
const _: () = { fn traits(it: input::CodeTable) -> impl Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + Clone + std::fmt::Debug + PartialEq { it } };
const _: () = { fn call(a0: &str) -> Result<input::CodeTable, input::InputError> { input::parse_code(a0) } };
const _: () = { fn shape(it: &input::Encoding) { match it {
    input::Encoding::Utf8 => {}
    input::Encoding::Utf16Le => {}
    input::Encoding::Utf16Be => {}
    input::Encoding::Windows1252 => {}
} } };
const _: () = { assert!(input::Encoding::Utf8 as isize == 0 && input::Encoding::Utf16Le as isize == 1 && input::Encoding::Utf16Be as isize == 2 && input::Encoding::Windows1252 as isize == 3); };
const _: () = { fn traits(it: input::Encoding) -> impl Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + serde::Serialize + Clone + Copy + std::fmt::Debug + Default + PartialEq + Eq + std::hash::Hash + choice::Choice + std::fmt::Display { it } };
const _: () = { fn traits<'de>(it: input::Encoding) -> impl serde::Deserialize<'de> { it } };
const _: () = { fn call(a0: &[u8]) -> input::Encoding { input::detect_encoding(a0) } };
const _: () = { fn shape(it: &input::InputError) { match it {
    input::InputError::MissingValue { label, line } => {is::<String>(label); is::<usize>(line);}
    input::InputError::MissingSymbol { value, line } => {is::<String>(value); is::<usize>(line);}
    input::InputError::ExtraColumns { columns, line } => {is::<usize>(columns); is::<usize>(line);}
    input::InputError::UnevenRows { symbols, values, line } => {is::<usize>(symbols); is::<usize>(values); is::<usize>(line);}
    input::InputError::AmbiguousLayout => {}
    input::InputError::DuplicateSymbol { label, first, second } => {is::<String>(label); is::<usize>(first); is::<usize>(second);}
    input::InputError::TooManyEntries { count, limit } => {is::<usize>(count); is::<usize>(limit);}
    input::InputError::TableTooLong { limit } => {is::<usize>(limit);}
    input::InputError::LabelTooLong { label, line, limit } => {is::<String>(label); is::<usize>(line); is::<usize>(limit);}
    input::InputError::NotAWeight { label, found, line } => {is::<String>(label); is::<String>(found); is::<usize>(line);}
    input::InputError::NegativeWeight { label, found } => {is::<String>(label); is::<String>(found);}
    input::InputError::ZeroDenominator { label, found } => {is::<String>(label); is::<String>(found);}
    input::InputError::AmbiguousNumber { label, found, whole, decimal } => {is::<String>(label); is::<String>(found); is::<String>(whole); is::<String>(decimal);}
    input::InputError::TooManyDigits { label, limit } => {is::<String>(label); is::<usize>(limit);}
    input::InputError::DenominatorTooLarge { label, limit } => {is::<String>(label); is::<usize>(limit);}
    input::InputError::NotACodeWord { label, found, line } => {is::<String>(label); is::<String>(found); is::<usize>(line);}
    input::InputError::SymbolNotInTable { found, position } => {is::<String>(found); is::<usize>(position);}
    input::InputError::WeightWithoutWord { label } => {is::<String>(label);}
    input::InputError::AmbiguousText { first, second, position } => {is::<String>(first); is::<String>(second); is::<usize>(position);}
    input::InputError::NotAWholeNumber { found, position, limit } => {is::<String>(found); is::<usize>(position); is::<u32>(limit);}
    input::InputError::NotHexBytes { found, position } => {is::<String>(found); is::<usize>(position);}
    input::InputError::TooManyTypedBytes { limit } => {is::<usize>(limit);}
    input::InputError::AmbiguousRuns { found } => {is::<String>(found);}
    input::InputError::BadRunCount { found, position, limit } => {is::<String>(found); is::<usize>(position); is::<u32>(limit);}
    input::InputError::BrokenEncoding { encoding, position } => {is::<String>(encoding); is::<usize>(position);}
} } };
const _: () = { fn traits(it: input::InputError) -> impl Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::fmt::Debug + Clone + PartialEq + serde::Serialize + std::error::Error + std::fmt::Display { it } };
const _: () = { fn call(a0: &str, a1: &[impl AsRef<str>]) -> Result<Vec<usize>, input::InputError> { input::split_labels(a0, a1) } };
const _: () = { fn call(a0: &str) -> Result<Vec<u8>, input::InputError> { input::parse_hex(a0) } };
const _: () = { fn call(a0: &str) -> Result<Vec<u32>, input::InputError> { input::parse_numbers(a0) } };
const _: () = { fn call(a0: &[(String, String)]) -> String { input::format_pairs(a0) } };
const _: () = { fn call(a0: &str) -> Result<Vec<(symbol::Symbol, usize)>, input::InputError> { input::parse_runs(a0) } };
const _: () = { fn shape(it: &input::WeightEntry) { match it {
    input::WeightEntry { label, weight, typed } => {is::<String>(label); is::<num_bigint::BigUint>(weight); is::<String>(typed);}
} } };
const _: () = { fn traits(it: input::WeightEntry) -> impl Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + Clone + std::fmt::Debug + PartialEq { it } };
const _: () = { fn shape(it: &input::WeightTable) { match it {
    input::WeightTable { entries, denominator, notes } => {is::<Vec<input::WeightEntry>>(entries); is::<num_bigint::BigUint>(denominator); is::<Vec<message::Message>>(notes);}
} } };
const _: () = { fn traits(it: input::WeightTable) -> impl Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + Clone + std::fmt::Debug + PartialEq { it } };
const _: () = { fn call(a0: &str) -> Result<input::WeightTable, input::InputError> { input::parse_weights(a0) } };
const _: () = { const _: usize = input::MAX_ENTRIES; };
const _: () = { const _: usize = input::MAX_DIGITS; };
const _: () = { const _: usize = input::MAX_LABEL; };
const _: () = { use hufflab::trace as _; };
const _: () = { use hufflab::trace::adaptive as _; };
const _: () = { fn shape(it: &trace::adaptive::Grain) { match it {
    trace::adaptive::Grain::Symbol => {}
    trace::adaptive::Grain::Operation => {}
} } };
const _: () = { assert!(trace::adaptive::Grain::Symbol as isize == 0 && trace::adaptive::Grain::Operation as isize == 1); };
const _: () = { fn traits(it: trace::adaptive::Grain) -> impl Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + serde::Serialize + Clone + Copy + std::fmt::Debug + Default + PartialEq + Eq + std::hash::Hash + choice::Choice + std::fmt::Display { it } };
const _: () = { fn traits<'de>(it: trace::adaptive::Grain) -> impl serde::Deserialize<'de> { it } };
const _: () = { fn shape(it: &trace::adaptive::Sides) { match it {
    trace::adaptive::Sides::One => {}
    trace::adaptive::Sides::Both => {}
} } };
const _: () = { assert!(trace::adaptive::Sides::One as isize == 0 && trace::adaptive::Sides::Both as isize == 1); };
const _: () = { fn traits(it: trace::adaptive::Sides) -> impl Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + serde::Serialize + Clone + Copy + std::fmt::Debug + Default + PartialEq + Eq + std::hash::Hash + choice::Choice + std::fmt::Display { it } };
const _: () = { fn traits<'de>(it: trace::adaptive::Sides) -> impl serde::Deserialize<'de> { it } };
const _: () = { fn value() { is::<trace::View>(&trace::adaptive::VIEW) } };
const _: () = { fn call(a0: &trace::Scenario) -> adaptive::Options { trace::adaptive::options(a0) } };
const _: () = { fn shape(it: &trace::adaptive::AdaptiveSummary) { match it {
    trace::adaptive::AdaptiveSummary { bit_count, bits, text, tree, swaps, sizes } => {is::<usize>(bit_count); is::<Option<String>>(bits); is::<Option<String>>(text); is::<Option<String>>(tree); is::<u64>(swaps); is::<trace::Sizes>(sizes);}
} } };
const _: () = { fn traits(it: trace::adaptive::AdaptiveSummary) -> impl Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + serde::Serialize { it } };
const _: () = { use hufflab::trace::code as _; };
const _: () = { fn shape(it: &trace::code::Alignment) { match it {
    trace::code::Alignment { skipped, bits, continues, rows } => {is::<usize>(skipped); is::<String>(bits); is::<bool>(continues); is::<Vec<Vec<trace::code::Word>>>(rows);}
} } };
const _: () = { fn traits(it: trace::code::Alignment) -> impl Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + serde::Serialize { it } };
const _: () = { fn shape(it: &trace::code::CodeExtra) { match it {
    trace::code::CodeExtra { kraft, rounds, witness, readings } => {is::<trace::code::Kraft>(kraft); is::<Vec<trace::code::Round>>(rounds); is::<Option<trace::code::Alignment>>(witness); is::<Option<trace::code::Alignment>>(readings);}
} } };
const _: () = { fn traits(it: trace::code::CodeExtra) -> impl Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + serde::Serialize { it } };
const _: () = { fn shape(it: &trace::code::Kraft) { match it {
    trace::code::Kraft { sum, against, shares } => {is::<String>(sum); is::<&'static str>(against); is::<Vec<trace::code::KraftShare>>(shares);}
} } };
const _: () = { fn traits(it: trace::code::Kraft) -> impl Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + serde::Serialize { it } };
const _: () = { fn shape(it: &trace::code::KraftShare) { match it {
    trace::code::KraftShare { word, start, width, depth } => {is::<trace::code::Word>(word); is::<f64>(start); is::<f64>(width); is::<usize>(depth);}
} } };
const _: () = { fn traits(it: trace::code::KraftShare) -> impl Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + serde::Serialize { it } };
const _: () = { fn shape(it: &trace::code::Round) { match it {
    trace::code::Round { number, step, total, suffixes } => {is::<usize>(number); is::<usize>(step); is::<usize>(total); is::<Vec<trace::code::Suffix>>(suffixes);}
} } };
const _: () = { fn traits(it: trace::code::Round) -> impl Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + serde::Serialize { it } };
const _: () = { fn shape(it: &trace::code::Suffix) { match it {
    trace::code::Suffix { removed, bits, is_new, glyph } => {is::<String>(removed); is::<String>(bits); is::<bool>(is_new); is::<Option<trace::Glyph>>(glyph);}
} } };
const _: () = { fn traits(it: trace::code::Suffix) -> impl Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + serde::Serialize { it } };
const _: () = { fn shape(it: &trace::code::Word) { match it {
    trace::code::Word { glyph, bits } => {is::<trace::Glyph>(glyph); is::<String>(bits);}
} } };
const _: () = { fn traits(it: trace::code::Word) -> impl Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + serde::Serialize { it } };
const _: () = { fn shape(it: &trace::code::CodeCost) { match it {
    trace::code::CodeCost { method, cost, average } => {is::<&'static str>(method); is::<String>(cost); is::<f64>(average);}
} } };
const _: () = { fn traits(it: trace::code::CodeCost) -> impl Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + serde::Serialize { it } };
const _: () = { fn shape(it: &trace::code::CodeSummary) { match it {
    trace::code::CodeSummary { codes, entries, kraft_sum, prefix_free, clash, uniquely_decodable, witness, witness_readings, bit_count, bits, reading_count, readings, stuck_at, costs, entropy, entropy_cost, sizes } => {is::<std::collections::BTreeMap<String, String>>(codes); is::<Vec<(String, String)>>(entries); is::<String>(kraft_sum); is::<bool>(prefix_free); is::<Option<[String; 2]>>(clash); is::<bool>(uniquely_decodable); is::<Option<String>>(witness); is::<Option<[String; 2]>>(witness_readings); is::<Option<usize>>(bit_count); is::<Option<String>>(bits); is::<Option<String>>(reading_count); is::<Option<Vec<String>>>(readings); is::<Option<usize>>(stuck_at); is::<Option<Vec<trace::code::CodeCost>>>(costs); is::<Option<f64>>(entropy); is::<Option<f64>>(entropy_cost); is::<Option<trace::Sizes>>(sizes);}
} } };
const _: () = { fn traits(it: trace::code::CodeSummary) -> impl Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + serde::Serialize { it } };
const _: () = { fn value() { is::<trace::View>(&trace::code::VIEW) } };
const _: () = { use hufflab::trace::huffman as _; };
const _: () = { const _: usize = trace::huffman::MAX_DEPTH; };
const _: () = { fn shape(it: &trace::huffman::HeaderCost) { match it {
    trace::huffman::HeaderCost { form, bits, total } => {is::<huffman::header::HeaderForm>(form); is::<u64>(bits); is::<Option<u64>>(total);}
} } };
const _: () = { fn traits(it: trace::huffman::HeaderCost) -> impl Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + Clone + serde::Serialize { it } };
const _: () = { fn shape(it: &trace::huffman::LengthLimit) { match it {
    trace::huffman::LengthLimit { length, cost, extra } => {is::<usize>(length); is::<String>(cost); is::<String>(extra);}
} } };
const _: () = { fn traits(it: trace::huffman::LengthLimit) -> impl Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + Clone + serde::Serialize { it } };
const _: () = { fn shape(it: &trace::huffman::HuffmanSummary) { match it {
    trace::huffman::HuffmanSummary { bit_count, cost, exact_cost, bits, text, codes, canonical, preorder, headers, limit, sizes, entries } => {is::<Option<usize>>(bit_count); is::<Option<f64>>(cost); is::<Option<String>>(exact_cost); is::<Option<String>>(bits); is::<Option<String>>(text); is::<Option<Vec<(String, String)>>>(codes); is::<Option<Vec<(String, String)>>>(canonical); is::<Option<String>>(preorder); is::<Vec<trace::huffman::HeaderCost>>(headers); is::<Option<trace::huffman::LengthLimit>>(limit); is::<Option<trace::Sizes>>(sizes); is::<Option<Vec<(String, String)>>>(entries);}
} } };
const _: () = { fn traits(it: trace::huffman::HuffmanSummary) -> impl Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + serde::Serialize { it } };
const _: () = { fn value() { is::<trace::View>(&trace::huffman::VIEW) } };
const _: () = { fn call(a0: &trace::Scenario) -> huffman::Conventions { trace::huffman::conventions(a0) } };
const _: () = { use hufflab::trace::lzw as _; };
const _: () = { fn shape(it: &trace::lzw::LzwExtra) { match it {
    trace::lzw::LzwExtra { code, encoder, decoder, last, not_yet_defined } => {is::<u32>(code); is::<String>(encoder); is::<String>(decoder); is::<String>(last); is::<bool>(not_yet_defined);}
} } };
const _: () = { fn traits(it: trace::lzw::LzwExtra) -> impl Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + serde::Serialize { it } };
const _: () = { fn value() { is::<trace::View>(&trace::lzw::VIEW) } };
const _: () = { fn shape(it: &trace::lzw::LzwSummary) { match it {
    trace::lzw::LzwSummary { codes, text, alphabet, letters_left_out, code_count, bit_count, bits, sizes } => {is::<Option<Vec<u32>>>(codes); is::<Option<String>>(text); is::<String>(alphabet); is::<usize>(letters_left_out); is::<usize>(code_count); is::<u64>(bit_count); is::<Option<String>>(bits); is::<trace::Sizes>(sizes);}
} } };
const _: () = { fn traits(it: trace::lzw::LzwSummary) -> impl Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + serde::Serialize { it } };
const _: () = { use hufflab::trace::rle as _; };
const _: () = { fn shape(it: &trace::rle::RleExtra) { match it {
    trace::rle::RleExtra { costs } => {is::<Vec<(usize, usize)>>(costs);}
} } };
const _: () = { fn traits(it: trace::rle::RleExtra) -> impl Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + serde::Serialize { it } };
const _: () = { fn shape(it: &trace::rle::RleBytes) { match it {
    trace::rle::RleBytes { plain, pairs, packbits } => {is::<usize>(plain); is::<usize>(pairs); is::<usize>(packbits);}
} } };
const _: () = { fn traits(it: trace::rle::RleBytes) -> impl Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + Clone + Copy + serde::Serialize { it } };
const _: () = { fn shape(it: &trace::rle::RleSummary) { match it {
    trace::rle::RleSummary { runs, text, hex, encoded, bit_count, bytes, sizes } => {is::<Option<Vec<(symbol::Symbol, usize)>>>(runs); is::<Option<String>>(text); is::<Option<String>>(hex); is::<Option<String>>(encoded); is::<u64>(bit_count); is::<trace::rle::RleBytes>(bytes); is::<trace::Sizes>(sizes);}
} } };
const _: () = { fn traits(it: trace::rle::RleSummary) -> impl Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + serde::Serialize { it } };
const _: () = { fn shape(it: &trace::rle::RunFormat) { match it {
    trace::rle::RunFormat::Pairs => {}
    trace::rle::RunFormat::PackBits => {}
} } };
const _: () = { assert!(trace::rle::RunFormat::Pairs as isize == 0 && trace::rle::RunFormat::PackBits as isize == 1); };
const _: () = { fn traits(it: trace::rle::RunFormat) -> impl Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + serde::Serialize + Clone + Copy + std::fmt::Debug + Default + PartialEq + Eq + std::hash::Hash + choice::Choice + std::fmt::Display { it } };
const _: () = { fn traits<'de>(it: trace::rle::RunFormat) -> impl serde::Deserialize<'de> { it } };
const _: () = { fn value() { is::<trace::View>(&trace::rle::VIEW) } };
const _: () = { fn shape(it: &trace::Error) { match it {
    trace::Error { .. } => {}
} } };
const _: () = { fn call<'this>(a0: &'this trace::Error) -> &'this serde_json::value::RawValue { <trace::Error>::facts(a0) } };
const _: () = { fn call<'this>(a0: &'this trace::Error) -> &'this str { <trace::Error>::kind(a0) } };
const _: () = { fn call<'this>(a0: &'this trace::Error) -> bool { <trace::Error>::is_usage(a0) } };
const _: () = { fn traits(it: trace::Error) -> impl Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + Clone + std::fmt::Debug + std::fmt::Display + std::error::Error { it } };
const _: () = { fn traits<E: std::error::Error + serde::Serialize>(it: trace::Error) -> impl From<E> { it } };
#[cfg(feature = "wasm-full")] const _: () = { fn traits(it: wasm_bindgen::JsValue) -> impl From<trace::Error> { it } };
const _: () = { fn shape(it: &trace::TraceError) { match it {
    trace::TraceError::UnknownView { found, known } => {is::<String>(found); is::<String>(known);}
    trace::TraceError::UnknownExample { found } => {is::<String>(found);}
    trace::TraceError::UnknownOption { found, known } => {is::<String>(found); is::<String>(known);}
    trace::TraceError::UnknownValue { option, found, known } => {is::<String>(option); is::<String>(found); is::<String>(known);}
    trace::TraceError::OptionNotANumber { option, found } => {is::<String>(option); is::<String>(found);}
    trace::TraceError::OptionsClash { one, other } => {is::<&'static str>(one); is::<&'static str>(other);}
    trace::TraceError::LinkRepeats { option, position } => {is::<String>(option); is::<usize>(position);}
    trace::TraceError::LinkCutShort { option, position } => {is::<String>(option); is::<usize>(position);}
    trace::TraceError::LinkDamaged { option, position } => {is::<String>(option); is::<usize>(position);}
    trace::TraceError::NoSuchStep { step, last } => {is::<usize>(step); is::<usize>(last);}
    trace::TraceError::LoneSurrogate { option, position, unit } => {is::<String>(option); is::<usize>(position); is::<String>(unit);}
    trace::TraceError::TooManySymbols { count, limit } => {is::<usize>(count); is::<usize>(limit);}
    trace::TraceError::TooManyDistinct { limit } => {is::<usize>(limit);}
    trace::TraceError::TooManyBits { limit } => {is::<usize>(limit);}
    trace::TraceError::InputTooLong { option, limit } => {is::<String>(option); is::<usize>(limit);}
    trace::TraceError::TreeTooDeep { depth, limit } => {is::<usize>(depth); is::<usize>(limit);}
    trace::TraceError::NeedsFullModule => {}
    _ => {}
} } };
const _: () = { fn traits(it: trace::TraceError) -> impl Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + Clone + std::fmt::Debug + PartialEq + Eq + serde::Serialize + std::error::Error + std::fmt::Display { it } };
const _: () = { fn shape(it: &trace::Link) { match it {
    trace::Link { scenario, step } => {is::<trace::Scenario>(scenario); is::<Option<usize>>(step);}
} } };
const _: () = { fn call(a0: &str) -> Result<trace::Link, trace::TraceError> { <trace::Link>::parse(a0) } };
const _: () = { fn call(a0: &trace::Route) -> Result<trace::Link, trace::TraceError> { <trace::Link>::from_route(a0) } };
const _: () = { fn traits(it: trace::Link) -> impl Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + Clone + std::fmt::Debug + PartialEq + std::fmt::Display { it } };
const _: () = { fn shape(it: &trace::Route) { match it {
    trace::Route { path, parameters } => {is::<String>(path); is::<Vec<(String, String)>>(parameters);}
} } };
const _: () = { fn call(a0: &str) -> Result<trace::Route, trace::TraceError> { <trace::Route>::parse(a0) } };
const _: () = { fn call<'this>(a0: &'this trace::Route, a1: &str) -> Option<&'this str> { <trace::Route>::get(a0, a1) } };
const _: () = { fn traits(it: trace::Route) -> impl Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + Clone + std::fmt::Debug + Default + PartialEq + Eq + std::fmt::Display { it } };
const _: () = { fn shape(it: &trace::Scenario) { match it {
    trace::Scenario { .. } => {}
} } };
const _: () = { fn call<'a>(a0: &str, a1: impl IntoIterator<Item = (&'a str, &'a str)>) -> Result<trace::Scenario, trace::TraceError> { <trace::Scenario>::new(a0, a1) } };
const _: () = { fn call(a0: &str) -> Result<trace::Scenario, trace::TraceError> { <trace::Scenario>::example(a0) } };
const _: () = { fn call<'this>(a0: &'this mut trace::Scenario, a1: &str, a2: &str) -> Result<(), trace::TraceError> { <trace::Scenario>::set(a0, a1, a2) } };
const _: () = { fn call<'this>(a0: &'this mut trace::Scenario, a1: &str) { <trace::Scenario>::remove(a0, a1) } };
const _: () = { fn call<'this>(a0: &'this trace::Scenario) -> &'static trace::View { <trace::Scenario>::view(a0) } };
const _: () = { fn call<'this>(a0: &'this trace::Scenario) -> impl Iterator<Item = (&'static str, &'this str)> { <trace::Scenario>::parameters(a0) } };
const _: () = { fn call<'this>(a0: &'this trace::Scenario) -> bool { <trace::Scenario>::has_input(a0) } };
const _: () = { fn call<'this>(a0: &'this trace::Scenario, a1: &str) -> Option<&'this str> { <trace::Scenario>::get(a0, a1) } };
const _: () = { fn call<'this, C: choice::Choice>(a0: &'this trace::Scenario, a1: &str) -> C { <trace::Scenario>::choice::<C>(a0, a1) } };
const _: () = { fn call<'this>(a0: &'this trace::Scenario, a1: &str) -> Option<u32> { <trace::Scenario>::number(a0, a1) } };
const _: () = { fn call<'this>(a0: &'this trace::Scenario, a1: &[&'static str]) -> Result<Option<(&'static str, &'this str)>, trace::TraceError> { <trace::Scenario>::one_of(a0, a1) } };
const _: () = { fn call<'this>(a0: &'this trace::Scenario) -> Result<trace::Trace, trace::Error> { <trace::Scenario>::run(a0) } };
const _: () = { fn traits(it: trace::Scenario) -> impl Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + Clone + std::fmt::Debug + PartialEq { it } };
const _: () = { fn shape(it: &trace::Cell) { match it {
    trace::Cell::Empty => {}
    trace::Cell::Symbol { 0: f0 } => {is::<trace::Glyph>(f0);}
    trace::Cell::Text { 0: f0 } => {is::<String>(f0);}
    trace::Cell::Bits { 0: f0 } => {is::<String>(f0);}
    trace::Cell::Count { 0: f0 } => {is::<u64>(f0);}
    trace::Cell::Real { 0: f0 } => {is::<f64>(f0);}
    trace::Cell::Exact { 0: f0 } => {is::<String>(f0);}
    trace::Cell::Phrase { 0: f0 } => {is::<message::Message>(f0);}
} } };
const _: () = { fn call(a0: String) -> trace::Cell { <trace::Cell>::exact(a0) } };
const _: () = { fn traits(it: trace::Cell) -> impl Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + Clone + std::fmt::Debug + PartialEq + serde::Serialize { it } };
const _: () = { fn shape(it: &trace::Figure) { match it {
    trace::Figure { id, nodes } => {is::<&'static str>(id); is::<Vec<trace::FigureNode>>(nodes);}
} } };
const _: () = { fn call<'this>(a0: &'this mut trace::Figure, a1: usize, a2: trace::Mark) { <trace::Figure>::mark(a0, a1, a2) } };
const _: () = { fn call<'this>(a0: &'this mut trace::Figure, a1: usize) { <trace::Figure>::mark_path_to(a0, a1) } };
const _: () = { fn call<'this>(a0: &'this trace::Figure) -> Vec<usize> { <trace::Figure>::depths(a0) } };
const _: () = { fn traits(it: trace::Figure) -> impl Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + Clone + std::fmt::Debug + PartialEq + Eq + serde::Serialize { it } };
const _: () = { fn shape(it: &trace::FigureNode) { match it {
    trace::FigureNode { id, parent, edge, shape, glyph, weight, number, note, mark } => {is::<usize>(id); is::<Option<usize>>(parent); is::<Option<String>>(edge); is::<trace::Shape>(shape); is::<Option<trace::Glyph>>(glyph); is::<Option<String>>(weight); is::<Option<usize>>(number); is::<Option<String>>(note); is::<Option<trace::Mark>>(mark);}
} } };
const _: () = { fn traits(it: trace::FigureNode) -> impl Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + Clone + std::fmt::Debug + Default + PartialEq + Eq + serde::Serialize { it } };
const _: () = { fn shape(it: &trace::Glyph) { match it {
    trace::Glyph { id, text, name } => {is::<usize>(id); is::<String>(text); is::<Option<&'static str>>(name);}
} } };
const _: () = { fn call(a0: usize, a1: &str) -> trace::Glyph { <trace::Glyph>::new(a0, a1) } };
const _: () = { fn call(a0: &str) -> trace::Glyph { <trace::Glyph>::sign(a0) } };
const _: () = { fn traits(it: trace::Glyph) -> impl Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + Clone + std::fmt::Debug + PartialEq + Eq + serde::Serialize { it } };
const _: () = { fn traits<'any>(it: message::Fact) -> impl From<&'any trace::Glyph> { it } };
const _: () = { fn shape(it: &trace::Item) { match it {
    trace::Item { glyphs, parts, step, progress } => {is::<Vec<trace::Glyph>>(glyphs); is::<Vec<trace::Part>>(parts); is::<Option<usize>>(step); is::<trace::Progress>(progress);}
} } };
const _: () = { fn call(a0: &bits::BitString, a1: usize) -> trace::Item { <trace::Item>::stray(a0, a1) } };
const _: () = { fn traits(it: trace::Item) -> impl Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + Clone + std::fmt::Debug + Default + PartialEq + Eq + serde::Serialize { it } };
const _: () = { fn shape(it: &trace::Mark) { match it {
    trace::Mark::Focus => {}
    trace::Mark::Partner => {}
    trace::Mark::Path => {}
    trace::Mark::Block => {}
    trace::Mark::Fault => {}
} } };
const _: () = { assert!(trace::Mark::Focus as isize == 0 && trace::Mark::Partner as isize == 1 && trace::Mark::Path as isize == 2 && trace::Mark::Block as isize == 3 && trace::Mark::Fault as isize == 4); };
const _: () = { fn traits(it: trace::Mark) -> impl Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + Clone + Copy + std::fmt::Debug + PartialEq + Eq + serde::Serialize { it } };
const _: () = { fn shape(it: &trace::Part) { match it {
    trace::Part { kind, text } => {is::<trace::PartKind>(kind); is::<String>(text);}
} } };
const _: () = { fn call(a0: trace::PartKind, a1: impl ToString) -> Option<trace::Part> { <trace::Part>::some(a0, a1) } };
const _: () = { fn traits(it: trace::Part) -> impl Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + Clone + std::fmt::Debug + PartialEq + Eq + serde::Serialize { it } };
const _: () = { fn shape(it: &trace::PartKind) { match it {
    trace::PartKind::Code => {}
    trace::PartKind::Escape => {}
    trace::PartKind::Literal => {}
    trace::PartKind::Unread => {}
    trace::PartKind::Stray => {}
} } };
const _: () = { assert!(trace::PartKind::Code as isize == 0 && trace::PartKind::Escape as isize == 1 && trace::PartKind::Literal as isize == 2 && trace::PartKind::Unread as isize == 3 && trace::PartKind::Stray as isize == 4); };
const _: () = { fn traits(it: trace::PartKind) -> impl Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + Clone + Copy + std::fmt::Debug + PartialEq + Eq + serde::Serialize { it } };
const _: () = { fn shape(it: &trace::Progress) { match it {
    trace::Progress::Done => {}
    trace::Progress::Current => {}
    trace::Progress::Waiting => {}
} } };
const _: () = { assert!(trace::Progress::Done as isize == 0 && trace::Progress::Current as isize == 1 && trace::Progress::Waiting as isize == 2); };
const _: () = { fn call(a0: usize, a1: Option<usize>) -> trace::Progress { <trace::Progress>::of(a0, a1) } };
const _: () = { fn traits(it: trace::Progress) -> impl Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + Clone + Copy + std::fmt::Debug + Default + PartialEq + Eq + serde::Serialize { it } };
const _: () = { fn shape(it: &trace::Row) { match it {
    trace::Row { cells, mark, step } => {is::<Vec<trace::Cell>>(cells); is::<Option<trace::Mark>>(mark); is::<Option<usize>>(step);}
} } };
const _: () = { fn traits(it: trace::Row) -> impl Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + Clone + std::fmt::Debug + Default + PartialEq + serde::Serialize + From<Vec<trace::Cell>> { it } };
const _: () = { fn shape(it: &trace::Scene) { match it {
    trace::Scene { figures, tables, strips, extra } => {is::<Vec<trace::Figure>>(figures); is::<Vec<trace::Table>>(tables); is::<Vec<trace::Strip>>(strips); is::<Option<Box<serde_json::value::RawValue>>>(extra);}
} } };
const _: () = { fn traits(it: trace::Scene) -> impl Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + Clone + std::fmt::Debug + Default + serde::Serialize { it } };
const _: () = { fn shape(it: &trace::Shape) { match it {
    trace::Shape::Inner => {}
    trace::Shape::Leaf => {}
    trace::Shape::Escape => {}
    trace::Shape::Empty => {}
} } };
const _: () = { assert!(trace::Shape::Inner as isize == 0 && trace::Shape::Leaf as isize == 1 && trace::Shape::Escape as isize == 2 && trace::Shape::Empty as isize == 3); };
const _: () = { fn traits(it: trace::Shape) -> impl Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + Clone + Copy + std::fmt::Debug + Default + PartialEq + Eq + serde::Serialize { it } };
const _: () = { fn shape(it: &trace::Strip) { match it {
    trace::Strip { id, first, total, items } => {is::<&'static str>(id); is::<usize>(first); is::<usize>(total); is::<Vec<trace::Item>>(items);}
} } };
const _: () = { fn call(a0: &'static str, a1: usize, a2: Option<usize>, a3: &trace::Windows, a4: impl FnMut(usize) -> trace::Item) -> trace::Strip { <trace::Strip>::new(a0, a1, a2, a3, a4) } };
const _: () = { fn traits(it: trace::Strip) -> impl Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + Clone + std::fmt::Debug + PartialEq + Eq + serde::Serialize { it } };
const _: () = { fn shape(it: &trace::Table) { match it {
    trace::Table { id, columns, first, total, rows } => {is::<&'static str>(id); is::<Vec<&'static str>>(columns); is::<usize>(first); is::<usize>(total); is::<Vec<trace::Row>>(rows);}
} } };
const _: () = { fn call(a0: &'static str, a1: &[&'static str], a2: usize, a3: Option<usize>, a4: &trace::Windows, a5: impl FnMut(usize) -> trace::Row) -> trace::Table { <trace::Table>::new(a0, a1, a2, a3, a4, a5) } };
const _: () = { fn traits(it: trace::Table) -> impl Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + Clone + std::fmt::Debug + PartialEq + serde::Serialize { it } };
const _: () = { fn shape(it: &trace::Windows) { match it {
    trace::Windows { .. } => {}
} } };
const _: () = { fn call() -> trace::Windows { <trace::Windows>::whole() } };
const _: () = { fn call(a0: usize) -> trace::Windows { <trace::Windows>::of_size(a0) } };
const _: () = { fn call() -> trace::Windows { <trace::Windows>::whole_tables() } };
const _: () = { fn call(a0: trace::Windows, a1: &str, a2: usize) -> trace::Windows { <trace::Windows>::showing(a0, a1, a2) } };
const _: () = { fn traits(it: trace::Windows) -> impl Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + Clone + std::fmt::Debug + Default + PartialEq + Eq { it } };
const _: () = { fn shape(it: &trace::Baseline) { match it {
    trace::Baseline { name, bits, payload, with_header } => {is::<&'static str>(name); is::<u64>(bits); is::<message::Message>(payload); is::<Option<message::Message>>(with_header);}
} } };
const _: () = { fn traits(it: trace::Baseline) -> impl Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + Clone + std::fmt::Debug + PartialEq + serde::Serialize { it } };
const _: () = { fn shape(it: &trace::Sizes) { match it {
    trace::Sizes { symbols, payload, header, entropy, baselines } => {is::<u64>(symbols); is::<u64>(payload); is::<Option<u64>>(header); is::<f64>(entropy); is::<Vec<trace::Baseline>>(baselines);}
} } };
const _: () = { fn call(a0: &[symbol::Symbol], a1: &[u64], a2: u64, a3: Option<u64>) -> trace::Sizes { <trace::Sizes>::new(a0, a1, a2, a3) } };
const _: () = { fn call(a0: &[Vec<u8>], a1: &[u64], a2: u64, a3: Option<u64>) -> trace::Sizes { <trace::Sizes>::of_labels(a0, a1, a2, a3) } };
const _: () = { fn call(a0: impl Iterator<Item = f64>) -> f64 { <trace::Sizes>::entropy(a0) } };
const _: () = { fn call<'this>(a0: &'this trace::Sizes) -> Vec<message::Message> { <trace::Sizes>::findings(a0) } };
const _: () = { fn traits(it: trace::Sizes) -> impl Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + Clone + std::fmt::Debug + PartialEq + serde::Serialize { it } };
const _: () = { fn shape(it: &trace::Detail) { match it {
    trace::Detail::Full => {}
    trace::Detail::Brief => {}
} } };
const _: () = { assert!(trace::Detail::Full as isize == 0 && trace::Detail::Brief as isize == 1); };
const _: () = { fn traits(it: trace::Detail) -> impl Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + Clone + Copy + std::fmt::Debug + PartialEq + Eq { it } };
const _: () = { fn shape(it: &trace::Narration) { match it {
    trace::Narration { message, line } => {is::<message::Message>(message); is::<&'static str>(line);}
} } };
const _: () = { fn traits(it: trace::Narration) -> impl Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + Clone + std::fmt::Debug + PartialEq + serde::Serialize { it } };
const _: () = { fn shape(it: &trace::Outline) { match it {
    trace::Outline { step_count, phases, findings, notes } => {is::<usize>(step_count); is::<Vec<trace::Phase>>(phases); is::<Vec<message::Message>>(findings); is::<Vec<message::Message>>(notes);}
} } };
const _: () = { fn traits(it: trace::Outline) -> impl Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + Clone + std::fmt::Debug + PartialEq + serde::Serialize { it } };
const _: () = { fn shape(it: &trace::Phase) { match it {
    trace::Phase { name, start, count } => {is::<&'static str>(name); is::<usize>(start); is::<usize>(count);}
} } };
const _: () = { fn traits(it: trace::Phase) -> impl Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + Clone + std::fmt::Debug + PartialEq + Eq + serde::Serialize { it } };
const _: () = { fn shape(it: &trace::Snapshot) { match it {
    trace::Snapshot { step, phase, narration, scene } => {is::<usize>(step); is::<&'static str>(phase); is::<trace::Narration>(narration); is::<trace::Scene>(scene);}
} } };
const _: () = { fn traits(it: trace::Snapshot) -> impl Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + Clone + std::fmt::Debug + serde::Serialize { it } };
const _: () = { fn shape(it: &trace::Trace) { match it {
    trace::Trace { .. } => {}
} } };
const _: () = { fn call<'this>(a0: &'this trace::Trace) -> serde_json::Value { <trace::Trace>::summary(a0) } };
const _: () = { fn call<'this>(a0: &'this trace::Trace, a1: trace::Detail) -> Box<serde_json::value::RawValue> { <trace::Trace>::summary_json(a0, a1) } };
const _: () = { fn call<'this>(a0: &'this trace::Trace) -> usize { <trace::Trace>::step_count(a0) } };
const _: () = { fn call<'this>(a0: &'this trace::Trace) -> trace::Outline { <trace::Trace>::outline(a0) } };
const _: () = { fn call<'this>(a0: &'this trace::Trace) -> Option<&'this trace::Error> { <trace::Trace>::fault(a0) } };
const _: () = { fn call<'this>(a0: &'this trace::Trace, a1: usize) -> Result<trace::Narration, trace::TraceError> { <trace::Trace>::narrate(a0, a1) } };
const _: () = { fn call<'this>(a0: &'this trace::Trace, a1: usize, a2: &trace::Windows) -> Result<trace::Snapshot, trace::TraceError> { <trace::Trace>::snapshot(a0, a1, a2) } };
const _: () = { fn traits(it: trace::Trace) -> impl Unpin { it } };
const _: () = { const _: usize = trace::MAX_BITS; };
const _: () = { const _: usize = trace::MAX_DISTINCT; };
const _: () = { const _: usize = trace::MAX_SYMBOLS; };
const _: () = { fn shape(it: &trace::Example) { match it {
    trace::Example { name, parameters } => {is::<&'static str>(name); is::<&'static [(&'static str, &'static str)]>(parameters);}
} } };
const _: () = { fn traits(it: trace::Example) -> impl Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::fmt::Debug + serde::Serialize { it } };
const _: () = { fn shape(it: &trace::Kind) { match it {
    trace::Kind::Input => {}
    trace::Kind::Choice { 0: f0 } => {is::<fn() -> Vec<&'static str>>(f0);}
    trace::Kind::Number => {}
    trace::Kind::Word => {}
} } };
const _: () = { fn traits(it: trace::Kind) -> impl Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + Clone + Copy + std::fmt::Debug + serde::Serialize { it } };
const _: () = { fn shape(it: &trace::Parameter) { match it {
    trace::Parameter { name, kind, help } => {is::<&'static str>(name); is::<trace::Kind>(kind); is::<&'static str>(help);}
} } };
const _: () = { const fn call(a0: &'static str, a1: &'static str) -> trace::Parameter { <trace::Parameter>::input(a0, a1) } };
const _: () = { const fn call<C: choice::Choice>(a0: &'static str, a1: &'static str) -> trace::Parameter { <trace::Parameter>::choice::<C>(a0, a1) } };
const _: () = { const fn call(a0: &'static str, a1: &'static str) -> trace::Parameter { <trace::Parameter>::number(a0, a1) } };
const _: () = { const fn call(a0: &'static str, a1: &'static str) -> trace::Parameter { <trace::Parameter>::word(a0, a1) } };
const _: () = { fn traits(it: trace::Parameter) -> impl Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::fmt::Debug + serde::Serialize { it } };
const _: () = { fn shape(it: &trace::View) { match it {
    trace::View { name, about, parameters, examples, .. } => {is::<&'static str>(name); is::<&'static str>(about); is::<&'static [trace::Parameter]>(parameters); is::<&'static [trace::Example]>(examples);}
} } };
const _: () = { fn call(a0: &str) -> Result<&'static trace::View, trace::TraceError> { <trace::View>::named(a0) } };
const _: () = { fn call<'this>(a0: &'this trace::View, a1: &str) -> Result<&'static trace::Parameter, trace::TraceError> { <trace::View>::parameter(a0, a1) } };
const _: () = { fn traits(it: trace::View) -> impl Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::fmt::Debug + serde::Serialize { it } };
const _: () = { fn value() { is::<[&'static trace::View; 5]>(&trace::VIEWS) } };
const _: () = { use hufflab::export as _; };
const _: () = { use hufflab::export::csv as _; };
const _: () = { fn call(a0: &trace::Table, a1: &message::Wording) -> String { export::csv::table(a0, a1) } };
const _: () = { fn call(a0: &[trace::Cell], a1: &message::Wording) -> String { export::csv::line(a0, a1) } };
const _: () = { use hufflab::export::dot as _; };
const _: () = { fn call(a0: &[trace::Figure], a1: &message::Wording) -> String { export::dot::graph(a0, a1) } };
const _: () = { use hufflab::export::latex as _; };
const _: () = { fn call(a0: &str) -> String { export::latex::text(a0) } };
const _: () = { fn call(a0: &str) -> String { export::latex::typed(a0) } };
const _: () = { fn call(a0: &trace::Figure, a1: &message::Wording) -> Result<String, export::ExportError> { export::latex::tree(a0, a1) } };
const _: () = { fn call(a0: &trace::Table, a1: &message::Wording) -> String { export::latex::table(a0, a1) } };
const _: () = { fn call(a0: &str) -> String { export::latex::document(a0) } };
const _: () = { use hufflab::export::markdown as _; };
const _: () = { fn call(a0: &[trace::Table], a1: &message::Wording) -> String { export::markdown::tables(a0, a1) } };
const _: () = { fn shape(it: &export::ExportError) { match it {
    export::ExportError::NoTreeToExport { step } => {is::<usize>(step);}
    export::ExportError::NoTableToExport { step } => {is::<usize>(step);}
    export::ExportError::TooLargeForTex { count, limit } => {is::<usize>(count); is::<usize>(limit);}
    export::ExportError::TooDeepForTex { depth, limit } => {is::<usize>(depth); is::<usize>(limit);}
    _ => {}
} } };
const _: () = { fn traits(it: export::ExportError) -> impl Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + Clone + std::fmt::Debug + PartialEq + Eq + serde::Serialize + std::error::Error + std::fmt::Display { it } };
const _: () = { fn shape(it: &export::Format) { match it {
    export::Format::Tikz => {}
    export::Format::Dot => {}
    export::Format::Csv => {}
    export::Format::Markdown => {}
    export::Format::Latex => {}
} } };
const _: () = { assert!(export::Format::Tikz as isize == 0 && export::Format::Dot as isize == 1 && export::Format::Csv as isize == 2 && export::Format::Markdown as isize == 3 && export::Format::Latex as isize == 4); };
const _: () = { fn traits(it: export::Format) -> impl Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + serde::Serialize + Clone + Copy + std::fmt::Debug + Default + PartialEq + Eq + std::hash::Hash + choice::Choice + std::fmt::Display { it } };
const _: () = { fn traits<'de>(it: export::Format) -> impl serde::Deserialize<'de> { it } };
const _: () = { fn call(a0: &trace::Trace, a1: usize, a2: export::Format, a3: Option<&str>, a4: &message::Wording) -> Result<String, trace::Error> { export::step(a0, a1, a2, a3, a4) } };
const _: () = { use hufflab::practice as _; };
const _: () = { fn shape<'a>(it: &practice::Answer<'a>) { match it {
    practice::Answer::Typed { 0: f0 } => {is::<&'a str>(f0);}
    practice::Answer::File { bytes, text } => {is::<&'a [u8]>(bytes); is::<Option<&'a str>>(text);}
} } };
const _: () = { fn traits<'a>(it: practice::Answer<'a>) -> impl Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + Clone + Copy + std::fmt::Debug { it } };
const _: () = { fn same(it: &practice::Switch) { is::<std::collections::BTreeMap<&'static str, String>>(it) } };
const _: () = { fn shape(it: &practice::Verdict) { match it {
    practice::Verdict { correct, messages, step, options, nearer, figures, unreadable } => {is::<bool>(correct); is::<Vec<message::Message>>(messages); is::<Option<usize>>(step); is::<Vec<practice::Switch>>(options); is::<Option<practice::Switch>>(nearer); is::<Vec<trace::Figure>>(figures); is::<Option<trace::Error>>(unreadable);}
} } };
const _: () = { fn traits(it: practice::Verdict) -> impl Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + Clone + std::fmt::Debug + Default + serde::Serialize { it } };
const _: () = { fn call(a0: &trace::Scenario, a1: practice::Answer<'_>) -> Result<practice::Verdict, trace::Error> { practice::check(a0, a1) } };
const _: () = { fn shape(it: &practice::PracticeError) { match it {
    practice::PracticeError::NothingToAnswer => {}
    practice::PracticeError::AnswerNotText => {}
    practice::PracticeError::NotAVerdict { found } => {is::<String>(found);}
    practice::PracticeError::TooLongToPlay { count, limit } => {is::<usize>(count); is::<usize>(limit);}
    practice::PracticeError::NotPlayable => {}
    practice::PracticeError::NoSuchTask { topic, found, known } => {is::<&'static str>(topic); is::<&'static str>(found); is::<String>(known);}
    practice::PracticeError::CannotRequire { found, topic, task } => {is::<&'static str>(found); is::<&'static str>(topic); is::<&'static str>(task);}
    practice::PracticeError::NoExercise => {}
    practice::PracticeError::BadSeed { found, limit } => {is::<String>(found); is::<u32>(limit);}
    practice::PracticeError::NotAnExerciseLink => {}
    practice::PracticeError::VariantCount { found, limit } => {is::<usize>(found); is::<usize>(limit);}
    practice::PracticeError::OwnInputHasNoVariants => {}
    practice::PracticeError::TooFewExercises { found } => {is::<usize>(found);}
    _ => {}
} } };
const _: () = { fn traits(it: practice::PracticeError) -> impl Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + Clone + std::fmt::Debug + PartialEq + Eq + serde::Serialize + std::error::Error + std::fmt::Display { it } };
const _: () = { fn shape(it: &practice::Block) { match it {
    practice::Block::Sentence { 0: f0 } => {is::<message::Message>(f0);}
    practice::Block::Data { 0: f0 } => {is::<String>(f0);}
    practice::Block::Steps { 0: f0 } => {is::<Vec<message::Message>>(f0);}
    practice::Block::Table { 0: f0 } => {is::<trace::Table>(f0);}
    practice::Block::Strip { 0: f0 } => {is::<trace::Strip>(f0);}
    practice::Block::Trees { 0: f0 } => {is::<Vec<practice::Captioned>>(f0);}
} } };
const _: () = { fn traits(it: practice::Block) -> impl Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + Clone + std::fmt::Debug + PartialEq + serde::Serialize { it } };
const _: () = { fn shape(it: &practice::Captioned) { match it {
    practice::Captioned { figure, caption } => {is::<trace::Figure>(figure); is::<Option<message::Message>>(caption);}
} } };
const _: () = { fn traits(it: practice::Captioned) -> impl Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + Clone + std::fmt::Debug + PartialEq + serde::Serialize { it } };
const _: () = { fn shape(it: &practice::Difficulty) { match it {
    practice::Difficulty::Easy => {}
    practice::Difficulty::Medium => {}
    practice::Difficulty::Hard => {}
} } };
const _: () = { assert!(practice::Difficulty::Easy as isize == 0 && practice::Difficulty::Medium as isize == 1 && practice::Difficulty::Hard as isize == 2); };
const _: () = { fn traits(it: practice::Difficulty) -> impl Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + serde::Serialize + Clone + Copy + std::fmt::Debug + Default + PartialEq + Eq + std::hash::Hash + choice::Choice + std::fmt::Display { it } };
const _: () = { fn traits<'de>(it: practice::Difficulty) -> impl serde::Deserialize<'de> { it } };
const _: () = { fn shape(it: &practice::Exercise) { match it {
    practice::Exercise { link, scenario, statement, key, answer } => {is::<String>(link); is::<trace::Scenario>(scenario); is::<Vec<practice::Block>>(statement); is::<Vec<practice::Block>>(key); is::<String>(answer);}
} } };
const _: () = { fn call(a0: &practice::Recipe) -> Result<practice::Exercise, trace::Error> { <practice::Exercise>::new(a0) } };
const _: () = { fn traits(it: practice::Exercise) -> impl Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + Clone + std::fmt::Debug + serde::Serialize { it } };
const _: () = { fn shape(it: &practice::Layout) { match it {
    practice::Layout::Pages => {}
    practice::Layout::Compact => {}
} } };
const _: () = { assert!(practice::Layout::Pages as isize == 0 && practice::Layout::Compact as isize == 1); };
const _: () = { fn traits(it: practice::Layout) -> impl Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + serde::Serialize + Clone + Copy + std::fmt::Debug + Default + PartialEq + Eq + std::hash::Hash + choice::Choice + std::fmt::Display { it } };
const _: () = { fn traits<'de>(it: practice::Layout) -> impl serde::Deserialize<'de> { it } };
const _: () = { const _: usize = practice::MAX_VARIANTS; };
const _: () = { fn shape(it: &practice::Recipe) { match it {
    practice::Recipe { .. } => {}
} } };
const _: () = { fn call<'a>(a0: impl IntoIterator<Item = (&'a str, &'a str)>) -> Result<practice::Recipe, trace::Error> { <practice::Recipe>::new(a0) } };
const _: () = { fn call(a0: &str) -> Result<practice::Recipe, trace::Error> { <practice::Recipe>::from_link(a0) } };
const _: () = { fn constant() -> &'static str { <practice::Recipe>::PATH } };
const _: () = { fn call<'this>(a0: &'this practice::Recipe) -> practice::Topic { <practice::Recipe>::topic(a0) } };
const _: () = { fn call<'this>(a0: &'this practice::Recipe) -> Vec<(&'static str, String)> { <practice::Recipe>::parameters(a0) } };
const _: () = { fn traits(it: practice::Recipe) -> impl Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + Clone + std::fmt::Debug + PartialEq + Eq + std::fmt::Display { it } };
const _: () = { fn shape(it: &practice::Requirement) { match it {
    practice::Requirement::Nothing => {}
    practice::Requirement::NoTies => {}
    practice::Requirement::Swap => {}
    practice::Requirement::UndefinedCode => {}
} } };
const _: () = { assert!(practice::Requirement::Nothing as isize == 0 && practice::Requirement::NoTies as isize == 1 && practice::Requirement::Swap as isize == 2 && practice::Requirement::UndefinedCode as isize == 3); };
const _: () = { fn traits(it: practice::Requirement) -> impl Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + serde::Serialize + Clone + Copy + std::fmt::Debug + Default + PartialEq + Eq + std::hash::Hash + choice::Choice + std::fmt::Display { it } };
const _: () = { fn traits<'de>(it: practice::Requirement) -> impl serde::Deserialize<'de> { it } };
const _: () = { fn shape(it: &practice::Side) { match it {
    practice::Side::Sheet => {}
    practice::Side::Key => {}
} } };
const _: () = { assert!(practice::Side::Sheet as isize == 0 && practice::Side::Key as isize == 1); };
const _: () = { fn call(a0: practice::Side, a1: usize) -> message::Message { <practice::Side>::heading(a0, a1) } };
const _: () = { fn call(a0: practice::Side, a1: &practice::Exercise) -> (&[practice::Block], Option<&[practice::Block]>) { <practice::Side>::sections(a0, a1) } };
const _: () = { fn traits(it: practice::Side) -> impl Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + serde::Serialize + Clone + Copy + std::fmt::Debug + Default + PartialEq + Eq + std::hash::Hash + choice::Choice + std::fmt::Display { it } };
const _: () = { fn traits<'de>(it: practice::Side) -> impl serde::Deserialize<'de> { it } };
const _: () = { fn shape(it: &practice::Task) { match it {
    practice::Task::Encode => {}
    practice::Task::Weights => {}
    practice::Task::Classify => {}
    practice::Task::Decode => {}
} } };
const _: () = { assert!(practice::Task::Encode as isize == 0 && practice::Task::Weights as isize == 1 && practice::Task::Classify as isize == 2 && practice::Task::Decode as isize == 3); };
const _: () = { fn traits(it: practice::Task) -> impl Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + serde::Serialize + Clone + Copy + std::fmt::Debug + Default + PartialEq + Eq + std::hash::Hash + choice::Choice + std::fmt::Display { it } };
const _: () = { fn traits<'de>(it: practice::Task) -> impl serde::Deserialize<'de> { it } };
const _: () = { fn shape(it: &practice::Topic) { match it {
    practice::Topic::Huffman => {}
    practice::Topic::Adaptive => {}
    practice::Topic::Code => {}
    practice::Topic::Lzw => {}
    practice::Topic::Rle => {}
} } };
const _: () = { assert!(practice::Topic::Huffman as isize == 0 && practice::Topic::Adaptive as isize == 1 && practice::Topic::Code as isize == 2 && practice::Topic::Lzw as isize == 3 && practice::Topic::Rle as isize == 4); };
const _: () = { fn call(a0: practice::Topic) -> &'static trace::View { <practice::Topic>::view(a0) } };
const _: () = { fn call(a0: practice::Topic) -> message::Message { <practice::Topic>::title(a0) } };
const _: () = { fn call(a0: practice::Topic) -> &'static [practice::Task] { <practice::Topic>::tasks(a0) } };
const _: () = { fn call(a0: practice::Topic, a1: practice::Task) -> Option<practice::Requirement> { <practice::Topic>::requirement(a0, a1) } };
const _: () = { fn call(a0: practice::Topic) -> impl Iterator<Item = &'static trace::Parameter> { <practice::Topic>::parameters(a0) } };
const _: () = { fn traits(it: practice::Topic) -> impl Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + serde::Serialize + Clone + Copy + std::fmt::Debug + Default + PartialEq + Eq + std::hash::Hash + choice::Choice + std::fmt::Display { it } };
const _: () = { fn traits<'de>(it: practice::Topic) -> impl serde::Deserialize<'de> { it } };
const _: () = { fn shape(it: &practice::Worksheet) { match it {
    practice::Worksheet { title, exercises } => {is::<message::Message>(title); is::<Vec<practice::Exercise>>(exercises);}
} } };
const _: () = { fn call<'this>(a0: &'this practice::Worksheet, a1: practice::Side, a2: practice::Layout, a3: &message::Wording) -> Result<String, export::ExportError> { <practice::Worksheet>::latex(a0, a1, a2, a3) } };
const _: () = { fn call(a0: &practice::Recipe, a1: usize) -> Result<practice::Worksheet, trace::Error> { <practice::Worksheet>::new(a0, a1) } };
const _: () = { fn traits(it: practice::Worksheet) -> impl Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + Clone + std::fmt::Debug + serde::Serialize { it } };
const _: () = { fn shape(it: &practice::Ask) { match it {
    practice::Ask::Pair { among, optional } => {is::<Vec<usize>>(among); is::<bool>(optional);}
    practice::Ask::Fields { fields } => {is::<Vec<practice::Field>>(fields);}
    practice::Ask::YesNo => {}
} } };
const _: () = { fn traits(it: practice::Ask) -> impl Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + Clone + std::fmt::Debug + PartialEq + serde::Serialize { it } };
const _: () = { fn shape(it: &practice::Board) { match it {
    practice::Board { turn, turns, unaided, messages, ask, feedback, scene } => {is::<usize>(turn); is::<usize>(turns); is::<usize>(unaided); is::<Vec<message::Message>>(messages); is::<Option<practice::Ask>>(ask); is::<Option<practice::Feedback>>(feedback); is::<trace::Scene>(scene);}
} } };
const _: () = { fn traits(it: practice::Board) -> impl Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + Clone + std::fmt::Debug + serde::Serialize { it } };
const _: () = { fn shape(it: &practice::Feedback) { match it {
    practice::Feedback { tone, messages } => {is::<practice::Tone>(tone); is::<Vec<message::Message>>(messages);}
} } };
const _: () = { fn traits(it: practice::Feedback) -> impl Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + Clone + std::fmt::Debug + PartialEq + serde::Serialize { it } };
const _: () = { fn shape(it: &practice::Field) { match it {
    practice::Field { label, numeric } => {is::<message::Message>(label); is::<bool>(numeric);}
} } };
const _: () = { fn traits(it: practice::Field) -> impl Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + Clone + std::fmt::Debug + PartialEq + serde::Serialize { it } };
const _: () = { fn shape(it: &practice::Game) { match it {
    practice::Game { .. } => {}
} } };
const _: () = { fn call(a0: &trace::Scenario) -> Result<practice::Game, trace::Error> { <practice::Game>::new(a0) } };
const _: () = { fn call<'this>(a0: &'this mut practice::Game, a1: &[&str]) -> Option<practice::Tone> { <practice::Game>::reply(a0, a1) } };
const _: () = { fn call<'this>(a0: &'this mut practice::Game) -> Option<practice::Tone> { <practice::Game>::help(a0) } };
const _: () = { fn call<'this>(a0: &'this practice::Game) -> Option<Vec<String>> { <practice::Game>::solution(a0) } };
const _: () = { fn call<'this>(a0: &'this practice::Game) -> practice::Board { <practice::Game>::board(a0) } };
const _: () = { fn traits(it: practice::Game) -> impl Unpin { it } };
const _: () = { const _: usize = practice::MAX_TURNS; };
const _: () = { fn shape(it: &practice::Tone) { match it {
    practice::Tone::Right => {}
    practice::Tone::Reason => {}
    practice::Tone::Hint => {}
    practice::Tone::Answer => {}
} } };
const _: () = { assert!(practice::Tone::Right as isize == 0 && practice::Tone::Reason as isize == 1 && practice::Tone::Hint as isize == 2 && practice::Tone::Answer as isize == 3); };
const _: () = { fn traits(it: practice::Tone) -> impl Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + Clone + Copy + std::fmt::Debug + PartialEq + Eq + serde::Serialize { it } };
const _: () = { use hufflab::compare as _; };
const _: () = { fn shape(it: &compare::Chart) { match it {
    compare::Chart { kind, symbols, bytes_used, x, series } => {is::<compare::ChartKind>(kind); is::<symbol::SymbolKind>(symbols); is::<usize>(bytes_used); is::<Vec<usize>>(x); is::<Vec<compare::Series>>(series);}
} } };
const _: () = { fn call(a0: compare::ChartKind, a1: &[u8], a2: compare::Clock<'_>) -> compare::Chart { <compare::Chart>::new(a0, a1, a2) } };
const _: () = { fn call<'this>(a0: &'this compare::Chart) -> Vec<Vec<trace::Cell>> { <compare::Chart>::rows(a0) } };
const _: () = { fn traits(it: compare::Chart) -> impl Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + Clone + std::fmt::Debug + PartialEq + serde::Serialize { it } };
const _: () = { fn traits<'de>(it: compare::Chart) -> impl serde::Deserialize<'de> { it } };
const _: () = { fn shape(it: &compare::ChartKind) { match it {
    compare::ChartKind::Size => {}
    compare::ChartKind::Ratio => {}
    compare::ChartKind::CompressTime => {}
    compare::ChartKind::DecompressTime => {}
    compare::ChartKind::Cost => {}
    compare::ChartKind::TotalCost => {}
    compare::ChartKind::Swaps => {}
    compare::ChartKind::SwapsByLeaf => {}
} } };
const _: () = { assert!(compare::ChartKind::Size as isize == 0 && compare::ChartKind::Ratio as isize == 1 && compare::ChartKind::CompressTime as isize == 2 && compare::ChartKind::DecompressTime as isize == 3 && compare::ChartKind::Cost as isize == 4 && compare::ChartKind::TotalCost as isize == 5 && compare::ChartKind::Swaps as isize == 6 && compare::ChartKind::SwapsByLeaf as isize == 7); };
const _: () = { fn traits(it: compare::ChartKind) -> impl Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + serde::Serialize + Clone + Copy + std::fmt::Debug + Default + PartialEq + Eq + std::hash::Hash + choice::Choice + std::fmt::Display { it } };
const _: () = { fn traits<'de>(it: compare::ChartKind) -> impl serde::Deserialize<'de> { it } };
const _: () = { fn shape(it: &compare::Series) { match it {
    compare::Series { name, values, updates, break_even } => {is::<String>(name); is::<Vec<Option<f64>>>(values); is::<Option<Vec<u64>>>(updates); is::<Option<usize>>(break_even);}
} } };
const _: () = { fn traits(it: compare::Series) -> impl Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + Clone + std::fmt::Debug + PartialEq + serde::Serialize { it } };
const _: () = { fn traits<'de>(it: compare::Series) -> impl serde::Deserialize<'de> { it } };
const _: () = { fn shape(it: &compare::Comparison) { match it {
    compare::Comparison { .. } => {}
} } };
const _: () = { fn call() -> compare::Comparison { <compare::Comparison>::new() } };
const _: () = { fn call() -> compare::Comparison { <compare::Comparison>::with_outside_gzip() } };
const _: () = { fn call<'this>(a0: &'this mut compare::Comparison, a1: &[u8]) { <compare::Comparison>::push(a0, a1) } };
const _: () = { fn call<'this>(a0: &'this mut compare::Comparison, a1: &[u8]) { <compare::Comparison>::push_gzip(a0, a1) } };
const _: () = { fn call(a0: compare::Comparison, a1: &str, a2: Option<compare::Clock<'_>>) -> compare::Report { <compare::Comparison>::finish(a0, a1, a2) } };
const _: () = { fn traits(it: compare::Comparison) -> impl Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + Default { it } };
const _: () = { const _: usize = compare::SAMPLE_LENGTH; };
const _: () = { fn call(a0: &str, a1: &[u8], a2: Option<compare::Clock<'_>>) -> compare::Report { compare::compare(a0, a1, a2) } };
const _: () = { fn shape(it: &compare::Contender) { match it {
    compare::Contender::Huffman => {}
    compare::Contender::HuffmanChars => {}
    compare::Contender::Fgk => {}
    compare::Contender::Vitter => {}
    compare::Contender::Lzw => {}
    compare::Contender::Rle => {}
    compare::Contender::Z => {}
    compare::Contender::Gz => {}
    compare::Contender::Gzip => {}
} } };
const _: () = { assert!(compare::Contender::Huffman as isize == 0 && compare::Contender::HuffmanChars as isize == 1 && compare::Contender::Fgk as isize == 2 && compare::Contender::Vitter as isize == 3 && compare::Contender::Lzw as isize == 4 && compare::Contender::Rle as isize == 5 && compare::Contender::Z as isize == 6 && compare::Contender::Gz as isize == 7 && compare::Contender::Gzip as isize == 8); };
const _: () = { fn call(a0: compare::Contender) -> Option<file::Options> { <compare::Contender>::options(a0) } };
const _: () = { fn traits(it: compare::Contender) -> impl Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + serde::Serialize + Clone + Copy + std::fmt::Debug + Default + PartialEq + Eq + std::hash::Hash + choice::Choice + std::fmt::Display { it } };
const _: () = { fn traits<'de>(it: compare::Contender) -> impl serde::Deserialize<'de> { it } };
const _: () = { fn shape(it: &compare::Statistics) { match it {
    compare::Statistics { count, distinct, entropy } => {is::<u64>(count); is::<usize>(distinct); is::<f64>(entropy);}
} } };
const _: () = { fn call(a0: impl Iterator<Item = u64>) -> compare::Statistics { <compare::Statistics>::of(a0) } };
const _: () = { fn traits(it: compare::Statistics) -> impl Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + Clone + Copy + std::fmt::Debug + PartialEq + serde::Serialize { it } };
const _: () = { fn traits<'de>(it: compare::Statistics) -> impl serde::Deserialize<'de> { it } };
const _: () = { fn shape(it: &compare::MethodResult) { match it {
    compare::MethodResult { method, size, payload, verified, speed } => {is::<compare::Contender>(method); is::<compare::Size>(size); is::<u64>(payload); is::<bool>(verified); is::<Option<compare::Speed>>(speed);}
} } };
const _: () = { fn traits(it: compare::MethodResult) -> impl Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + Clone + std::fmt::Debug + PartialEq + serde::Serialize { it } };
const _: () = { fn traits<'de>(it: compare::MethodResult) -> impl serde::Deserialize<'de> { it } };
const _: () = { fn shape(it: &compare::Reference) { match it {
    compare::Reference { reference, size } => {is::<compare::ReferenceKind>(reference); is::<compare::Size>(size);}
} } };
const _: () = { fn traits(it: compare::Reference) -> impl Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + Clone + std::fmt::Debug + PartialEq + serde::Serialize { it } };
const _: () = { fn traits<'de>(it: compare::Reference) -> impl serde::Deserialize<'de> { it } };
const _: () = { fn shape(it: &compare::ReferenceKind) { match it {
    compare::ReferenceKind::Original => {}
    compare::ReferenceKind::Ascii7 => {}
    compare::ReferenceKind::Entropy => {}
    compare::ReferenceKind::EntropyChars => {}
} } };
const _: () = { assert!(compare::ReferenceKind::Original as isize == 0 && compare::ReferenceKind::Ascii7 as isize == 1 && compare::ReferenceKind::Entropy as isize == 2 && compare::ReferenceKind::EntropyChars as isize == 3); };
const _: () = { fn traits(it: compare::ReferenceKind) -> impl Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + serde::Serialize + Clone + Copy + std::fmt::Debug + Default + PartialEq + Eq + std::hash::Hash + choice::Choice + std::fmt::Display { it } };
const _: () = { fn traits<'de>(it: compare::ReferenceKind) -> impl serde::Deserialize<'de> { it } };
const _: () = { fn shape(it: &compare::Report) { match it {
    compare::Report { name, bytes, characters, references, methods, timed_bytes } => {is::<String>(name); is::<compare::Statistics>(bytes); is::<Option<compare::Statistics>>(characters); is::<Vec<compare::Reference>>(references); is::<Vec<compare::MethodResult>>(methods); is::<usize>(timed_bytes);}
} } };
const _: () = { fn call<'this>(a0: &'this compare::Report, a1: compare::Contender) -> Option<&'this compare::MethodResult> { <compare::Report>::result(a0, a1) } };
const _: () = { fn traits(it: compare::Report) -> impl Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + Clone + std::fmt::Debug + PartialEq + serde::Serialize { it } };
const _: () = { fn traits<'de>(it: compare::Report) -> impl serde::Deserialize<'de> { it } };
const _: () = { fn shape(it: &compare::Size) { match it {
    compare::Size { bytes, ratio, bits_per_symbol, bits_per_character } => {is::<u64>(bytes); is::<Option<f64>>(ratio); is::<Option<f64>>(bits_per_symbol); is::<Option<f64>>(bits_per_character);}
} } };
const _: () = { fn traits(it: compare::Size) -> impl Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + Clone + Copy + std::fmt::Debug + PartialEq + serde::Serialize { it } };
const _: () = { fn traits<'de>(it: compare::Size) -> impl serde::Deserialize<'de> { it } };
const _: () = { fn shape(it: &compare::Speed) { match it {
    compare::Speed { compress, decompress } => {is::<f64>(compress); is::<f64>(decompress);}
} } };
const _: () = { fn traits(it: compare::Speed) -> impl Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + Clone + Copy + std::fmt::Debug + PartialEq + serde::Serialize { it } };
const _: () = { fn traits<'de>(it: compare::Speed) -> impl serde::Deserialize<'de> { it } };
const _: () = { fn shape(it: &compare::Recipe) { match it {
    compare::Recipe { source, length, alphabet, seed } => {is::<compare::Source>(source); is::<u32>(length); is::<u32>(alphabet); is::<u32>(seed);}
} } };
const _: () = { fn call(a0: compare::Recipe) -> Result<Vec<u8>, compare::RecipeError> { <compare::Recipe>::generate(a0) } };
const _: () = { fn traits(it: compare::Recipe) -> impl Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + Clone + Copy + std::fmt::Debug + PartialEq + Eq + serde::Serialize + Default { it } };
const _: () = { fn traits<'de>(it: compare::Recipe) -> impl serde::Deserialize<'de> where compare::Recipe: Default { it } };
const _: () = { fn shape(it: &compare::RecipeError) { match it {
    compare::RecipeError::SourceTooLong { length, most } => {is::<u32>(length); is::<u32>(most);}
    compare::RecipeError::SourceAlphabet { alphabet } => {is::<u32>(alphabet);}
    _ => {}
} } };
const _: () = { fn traits(it: compare::RecipeError) -> impl Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + Clone + std::fmt::Debug + PartialEq + Eq + serde::Serialize + std::error::Error + std::fmt::Display { it } };
const _: () = { fn shape(it: &compare::Source) { match it {
    compare::Source::Skewed => {}
    compare::Source::Uniform => {}
    compare::Source::Fibonacci => {}
    compare::Source::Runs => {}
    compare::Source::Drifting => {}
} } };
const _: () = { assert!(compare::Source::Skewed as isize == 0 && compare::Source::Uniform as isize == 1 && compare::Source::Fibonacci as isize == 2 && compare::Source::Runs as isize == 3 && compare::Source::Drifting as isize == 4); };
const _: () = { fn traits(it: compare::Source) -> impl Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + serde::Serialize + Clone + Copy + std::fmt::Debug + Default + PartialEq + Eq + std::hash::Hash + choice::Choice + std::fmt::Display { it } };
const _: () = { fn traits<'de>(it: compare::Source) -> impl serde::Deserialize<'de> { it } };
const _: () = { fn call(a0: &compare::Chart, a1: &message::Wording) -> String { compare::chart_csv(a0, a1) } };
const _: () = { fn call(a0: &[compare::Report], a1: &message::Wording) -> String { compare::reports_csv(a0, a1) } };
const _: () = { fn same<'a>(it: &compare::Clock<'a>) { is::<&'a (dyn Fn() -> f64)>(it) } };
const _: () = { use hufflab::file as _; };
const _: () = { use hufflab::file::z as _; };
const _: () = { fn shape(it: &file::z::Decoder) { match it {
    file::z::Decoder { .. } => {}
} } };
const _: () = { fn call() -> file::z::Decoder { <file::z::Decoder>::new() } };
const _: () = { fn call<'this>(a0: &'this mut file::z::Decoder, a1: &[u8], a2: &mut Vec<u8>) -> Result<usize, file::z::Error> { <file::z::Decoder>::push(a0, a1, a2) } };
const _: () = { fn call(a0: file::z::Decoder, a1: &mut Vec<u8>) -> Result<(), file::z::Error> { <file::z::Decoder>::finish(a0, a1) } };
const _: () = { fn traits(it: file::z::Decoder) -> impl Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + Default { it } };
const _: () = { fn shape(it: &file::z::Error) { match it {
    file::z::Error::ZMagic => {}
    file::z::Error::ZCutHeader => {}
    file::z::Error::ZReservedFlag => {}
    file::z::Error::ZReadWidth { width } => {is::<u32>(width);}
    file::z::Error::ZWriteWidth { width } => {is::<u32>(width);}
    file::z::Error::ZImpossibleCode { code, position, highest } => {is::<u32>(code); is::<u64>(position); is::<u32>(highest);}
} } };
const _: () = { fn traits(it: file::z::Error) -> impl Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::fmt::Debug + Clone + PartialEq + serde::Serialize + std::error::Error + std::fmt::Display { it } };
const _: () = { fn traits(it: file::Error) -> impl From<file::z::Error> { it } };
const _: () = { const _: [u8; 2] = file::z::MAGIC; };
const _: () = { fn shape(it: &file::z::Encoder) { match it {
    file::z::Encoder { .. } => {}
} } };
const _: () = { fn call(a0: u32) -> Result<file::z::Encoder, file::z::Error> { <file::z::Encoder>::new(a0) } };
const _: () = { fn call<'this>(a0: &'this mut file::z::Encoder, a1: &[u8], a2: &mut Vec<u8>) { <file::z::Encoder>::push(a0, a1, a2) } };
const _: () = { fn call(a0: file::z::Encoder, a1: &mut Vec<u8>) { <file::z::Encoder>::finish(a0, a1) } };
const _: () = { fn traits(it: file::z::Encoder) -> impl Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + Default { it } };
const _: () = { fn shape(it: &file::Breakdown) { match it {
    file::Breakdown { original, container, code_header, payload, blocks, stored_blocks } => {is::<u64>(original); is::<u64>(container); is::<u64>(code_header); is::<u64>(payload); is::<u64>(blocks); is::<u64>(stored_blocks);}
} } };
const _: () = { fn call<'this>(a0: &'this file::Breakdown) -> u64 { <file::Breakdown>::compressed(a0) } };
const _: () = { fn traits(it: file::Breakdown) -> impl Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + Clone + Copy + std::fmt::Debug + Default + PartialEq + Eq + serde::Serialize { it } };
const _: () = { fn shape(it: &file::Decoder) { match it {
    file::Decoder { .. } => {}
} } };
const _: () = { fn call() -> file::Decoder { <file::Decoder>::new() } };
const _: () = { fn call(a0: u64) -> file::Decoder { <file::Decoder>::with_limit(a0) } };
const _: () = { fn call<'this>(a0: &'this mut file::Decoder, a1: &[u8], a2: &mut Vec<u8>) -> Result<usize, file::Error> { <file::Decoder>::push(a0, a1, a2) } };
const _: () = { fn call<'this>(a0: &'this mut file::Decoder, a1: &mut Vec<u8>) -> Result<file::Breakdown, file::Error> { <file::Decoder>::finish(a0, a1) } };
const _: () = { fn call<'this>(a0: &'this file::Decoder) -> Option<file::Options> { <file::Decoder>::options(a0) } };
const _: () = { fn traits(it: file::Decoder) -> impl Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + Default { it } };
const _: () = { fn shape(it: &file::Encoder) { match it {
    file::Encoder { .. } => {}
} } };
const _: () = { fn call(a0: file::Options) -> file::Encoder { <file::Encoder>::new(a0) } };
const _: () = { fn call<'this>(a0: &'this mut file::Encoder, a1: &[u8], a2: &mut Vec<u8>) { <file::Encoder>::push(a0, a1, a2) } };
const _: () = { fn call(a0: file::Encoder, a1: &mut Vec<u8>) -> file::Breakdown { <file::Encoder>::finish(a0, a1) } };
const _: () = { fn call(a0: file::Encoder, a1: &[u8], a2: &mut Vec<u8>) -> file::Breakdown { <file::Encoder>::finish_with(a0, a1, a2) } };
const _: () = { fn traits(it: file::Encoder) -> impl Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe { it } };
const _: () = { fn shape(it: &file::Error) { match it {
    file::Error::MethodNotInFormat { format, method, only } => {is::<file::Format>(format); is::<file::Method>(method); is::<file::Method>(only);}
    file::Error::CharsNeedHuffman => {}
    file::Error::MaxWidthNeedsLzw => {}
    file::Error::MaxWidthOutOfRange { width, least, most } => {is::<u32>(width); is::<u32>(least); is::<u32>(most);}
    file::Error::FileEmpty => {}
    file::Error::FileNotCompressed => {}
    file::Error::FileOtherFormat { format } => {is::<&'static str>(format);}
    file::Error::FileTruncated { length } => {is::<u64>(length);}
    file::Error::FileTrailingGarbage { position } => {is::<u64>(position);}
    file::Error::FileLengthMismatch { stated, actual } => {is::<u64>(stated); is::<u64>(actual);}
    file::Error::OutputLimit { limit } => {is::<u64>(limit);}
    file::Error::OutOfMemory { length } => {is::<u64>(length);}
    file::Error::HlabVersion { version } => {is::<u8>(version);}
    file::Error::HlabMethod { method, setting } => {is::<u8>(method); is::<u8>(setting);}
    file::Error::HlabBadLength { position } => {is::<u64>(position);}
    file::Error::HlabBadBlock { block, position, cause } => {is::<u64>(block); is::<u64>(position); is::<String>(cause);}
    file::Error::HlabChecksum { block, position } => {is::<u64>(block); is::<u64>(position);}
    file::Error::GzBadHeader { position } => {is::<u64>(position);}
    file::Error::GzBadData { position } => {is::<u64>(position);}
    file::Error::GzChecksum { position } => {is::<u64>(position);}
    file::Error::Z { 0: f0 } => {is::<file::z::Error>(f0);}
    _ => {}
} } };
const _: () = { fn traits(it: file::Error) -> impl Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::fmt::Debug + Clone + PartialEq + serde::Serialize + std::error::Error + std::fmt::Display + From<file::z::Error> { it } };
const _: () = { fn traits(it: std::io::Error) -> impl From<file::Error> { it } };
const _: () = { fn shape(it: &file::LengthScan) { match it {
    file::LengthScan { .. } => {}
} } };
const _: () = { fn call<'this>(a0: &'this mut file::LengthScan, a1: &[u8]) -> Option<u64> { <file::LengthScan>::look(a0, a1) } };
const _: () = { fn call<'this>(a0: &'this file::LengthScan) -> u64 { <file::LengthScan>::length(a0) } };
const _: () = { fn traits(it: file::LengthScan) -> impl Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::fmt::Debug + Default { it } };
const _: () = { const _: usize = file::IDENTIFY_LENGTH; };
const _: () = { fn call(a0: &[u8]) -> Result<file::Format, file::Error> { file::identify(a0) } };
const _: () = { fn shape(it: &file::Format) { match it {
    file::Format::Hlab => {}
    file::Format::Z => {}
    file::Format::Gz => {}
} } };
const _: () = { assert!(file::Format::Hlab as isize == 0 && file::Format::Z as isize == 1 && file::Format::Gz as isize == 2); };
const _: () = { fn traits(it: file::Format) -> impl Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + serde::Serialize + Clone + Copy + std::fmt::Debug + Default + PartialEq + Eq + std::hash::Hash + choice::Choice + std::fmt::Display { it } };
const _: () = { fn traits<'de>(it: file::Format) -> impl serde::Deserialize<'de> { it } };
const _: () = { fn traits(it: file::Options) -> impl From<file::Format> { it } };
const _: () = { fn shape(it: &file::Method) { match it {
    file::Method::Huffman => {}
    file::Method::Fgk => {}
    file::Method::Vitter => {}
    file::Method::Lzw => {}
    file::Method::Rle => {}
} } };
const _: () = { assert!(file::Method::Huffman as isize == 0 && file::Method::Fgk as isize == 1 && file::Method::Vitter as isize == 2 && file::Method::Lzw as isize == 3 && file::Method::Rle as isize == 4); };
const _: () = { fn traits(it: file::Method) -> impl Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + serde::Serialize + Clone + Copy + std::fmt::Debug + Default + PartialEq + Eq + std::hash::Hash + choice::Choice + std::fmt::Display { it } };
const _: () = { fn traits<'de>(it: file::Method) -> impl serde::Deserialize<'de> { it } };
const _: () = { fn traits(it: file::Options) -> impl From<file::Method> { it } };
const _: () = { fn shape(it: &file::Options) { match it {
    file::Options { .. } => {}
} } };
const _: () = { fn call() -> Vec<file::Options> { <file::Options>::all() } };
const _: () = { fn call(a0: file::Options, a1: file::Method) -> Result<file::Options, file::Error> { <file::Options>::with_method(a0, a1) } };
const _: () = { fn call(a0: file::Options, a1: symbol::SymbolKind) -> Result<file::Options, file::Error> { <file::Options>::with_symbols(a0, a1) } };
const _: () = { fn call(a0: file::Options, a1: u32) -> Result<file::Options, file::Error> { <file::Options>::with_max_width(a0, a1) } };
const _: () = { fn call(a0: file::Options) -> file::Format { <file::Options>::format(a0) } };
const _: () = { fn call(a0: file::Options) -> file::Method { <file::Options>::method(a0) } };
const _: () = { fn call(a0: file::Options) -> symbol::SymbolKind { <file::Options>::symbols(a0) } };
const _: () = { fn call(a0: file::Options) -> Option<u32> { <file::Options>::max_width(a0) } };
const _: () = { fn traits(it: file::Options) -> impl Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + Clone + Copy + std::fmt::Debug + PartialEq + Eq + std::hash::Hash + serde::Serialize + Default + From<file::Method> + From<file::Format> { it } };
const _: () = { fn shape<R>(it: &file::Reader<R>) { match it {
    file::Reader { .. } => {}
} } };
const _: () = { fn call<R: std::io::Read>(a0: R) -> file::Reader<R> { <file::Reader<R>>::new(a0) } };
const _: () = { fn call<R: std::io::Read>(a0: R, a1: u64) -> file::Reader<R> { <file::Reader<R>>::with_limit(a0, a1) } };
const _: () = { fn call<'this, R: std::io::Read>(a0: &'this file::Reader<R>) -> Option<file::Options> { <file::Reader<R>>::options(a0) } };
const _: () = { fn call<'this, R: std::io::Read>(a0: &'this file::Reader<R>) -> Option<file::Breakdown> { <file::Reader<R>>::breakdown(a0) } };
const _: () = { fn traits<R>(it: file::Reader<R>) -> impl Send where R: Send { it } };
const _: () = { fn traits<R>(it: file::Reader<R>) -> impl Sync where R: Sync { it } };
const _: () = { fn traits<R>(it: file::Reader<R>) -> impl Unpin where R: Unpin { it } };
const _: () = { fn traits<R>(it: file::Reader<R>) -> impl std::panic::UnwindSafe where R: std::panic::UnwindSafe { it } };
const _: () = { fn traits<R>(it: file::Reader<R>) -> impl std::panic::RefUnwindSafe where R: std::panic::RefUnwindSafe { it } };
const _: () = { fn traits<R: std::io::Read>(it: file::Reader<R>) -> impl std::io::BufRead + std::io::Read { it } };
const _: () = { fn shape<W>(it: &file::Writer<W>) { match it {
    file::Writer { .. } => {}
} } };
const _: () = { fn call<W: std::io::Write>(a0: W, a1: file::Options) -> file::Writer<W> { <file::Writer<W>>::new(a0, a1) } };
const _: () = { fn call<W: std::io::Write>(a0: file::Writer<W>) -> std::io::Result<(W, file::Breakdown)> { <file::Writer<W>>::finish(a0) } };
const _: () = { fn traits<W>(it: file::Writer<W>) -> impl Send where W: Send { it } };
const _: () = { fn traits<W>(it: file::Writer<W>) -> impl Sync where W: Sync { it } };
const _: () = { fn traits<W>(it: file::Writer<W>) -> impl Unpin where W: Unpin { it } };
const _: () = { fn traits<W>(it: file::Writer<W>) -> impl std::panic::UnwindSafe where W: std::panic::UnwindSafe { it } };
const _: () = { fn traits<W>(it: file::Writer<W>) -> impl std::panic::RefUnwindSafe where W: std::panic::RefUnwindSafe { it } };
const _: () = { fn traits<W: std::io::Write>(it: file::Writer<W>) -> impl std::io::Write { it } };
const _: () = { fn call(a0: &[u8], a1: file::Options) -> Vec<u8> { file::compress(a0, a1) } };
const _: () = { fn call(a0: &[u8]) -> Result<Vec<u8>, file::Error> { file::decompress(a0) } };
const _: () = { fn call(a0: &[u8], a1: u64) -> Result<Vec<u8>, file::Error> { file::decompress_within(a0, a1) } };
#[cfg(feature = "wasm-full")] const _: () = { use hufflab::wasm as _; };
#[cfg(feature = "wasm-full")] const _: () = { use hufflab::wasm::files as _; };
#[cfg(feature = "wasm-full")] const _: () = { fn call(a0: &js_sys::Uint8Array, a1: wasm_bindgen::JsValue) -> Result<js_sys::Uint8Array, wasm_bindgen::JsValue> { wasm::files::compress(a0, a1) } };
#[cfg(feature = "wasm-full")] const _: () = { fn call(a0: &js_sys::Uint8Array, a1: wasm_bindgen::JsValue) -> Result<js_sys::Uint8Array, wasm_bindgen::JsValue> { wasm::files::decompress(a0, a1) } };
#[cfg(feature = "wasm-full")] const _: () = { fn call() -> f64 { wasm::files::default_output_limit() } };
#[cfg(feature = "wasm-full")] const _: () = { fn call(a0: &js_sys::Uint8Array) -> Result<wasm_bindgen::JsValue, wasm_bindgen::JsValue> { wasm::files::identify(a0) } };
#[cfg(feature = "wasm-full")] const _: () = { fn shape(it: &wasm::files::LengthScan) { match it {
    wasm::files::LengthScan { .. } => {}
} } };
#[cfg(feature = "wasm-full")] const _: () = { fn call() -> wasm::files::LengthScan { <wasm::files::LengthScan>::new() } };
#[cfg(feature = "wasm-full")] const _: () = { fn call<'this>(a0: &'this mut wasm::files::LengthScan, a1: &js_sys::Uint8Array, a2: f64) -> Result<Option<f64>, wasm_bindgen::JsValue> { <wasm::files::LengthScan>::look(a0, a1, a2) } };
#[cfg(feature = "wasm-full")] const _: () = { fn traits(it: wasm::files::LengthScan) -> impl Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + Default { it } };
#[cfg(feature = "wasm-full")] const _: () = { fn traits(it: wasm_bindgen::JsValue) -> impl From<wasm::files::LengthScan> { it } };
#[cfg(feature = "wasm-full")] const _: () = { fn shape(it: &wasm::files::Compressor) { match it {
    wasm::files::Compressor { .. } => {}
} } };
#[cfg(feature = "wasm-full")] const _: () = { fn call(a0: wasm_bindgen::JsValue) -> Result<wasm::files::Compressor, wasm_bindgen::JsValue> { <wasm::files::Compressor>::new(a0) } };
#[cfg(feature = "wasm-full")] const _: () = { fn call<'this>(a0: &'this mut wasm::files::Compressor, a1: &js_sys::Uint8Array) -> Result<js_sys::Uint8Array, wasm_bindgen::JsValue> { <wasm::files::Compressor>::push(a0, a1) } };
#[cfg(feature = "wasm-full")] const _: () = { fn call<'this>(a0: &'this mut wasm::files::Compressor) -> Result<js_sys::Uint8Array, wasm_bindgen::JsValue> { <wasm::files::Compressor>::finish(a0) } };
#[cfg(feature = "wasm-full")] const _: () = { fn call<'this>(a0: &'this wasm::files::Compressor) -> Result<wasm_bindgen::JsValue, wasm_bindgen::JsValue> { <wasm::files::Compressor>::report(a0) } };
#[cfg(feature = "wasm-full")] const _: () = { fn traits(it: wasm::files::Compressor) -> impl Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe { it } };
#[cfg(feature = "wasm-full")] const _: () = { fn traits(it: wasm_bindgen::JsValue) -> impl From<wasm::files::Compressor> { it } };
#[cfg(feature = "wasm-full")] const _: () = { fn shape(it: &wasm::files::Decompressor) { match it {
    wasm::files::Decompressor { .. } => {}
} } };
#[cfg(feature = "wasm-full")] const _: () = { fn call(a0: wasm_bindgen::JsValue) -> Result<wasm::files::Decompressor, wasm_bindgen::JsValue> { <wasm::files::Decompressor>::new(a0) } };
#[cfg(feature = "wasm-full")] const _: () = { fn call<'this>(a0: &'this mut wasm::files::Decompressor, a1: &js_sys::Uint8Array) -> Result<(), wasm_bindgen::JsValue> { <wasm::files::Decompressor>::push(a0, a1) } };
#[cfg(feature = "wasm-full")] const _: () = { fn call<'this>(a0: &'this mut wasm::files::Decompressor) -> Result<Option<js_sys::Uint8Array>, wasm_bindgen::JsValue> { <wasm::files::Decompressor>::read(a0) } };
#[cfg(feature = "wasm-full")] const _: () = { fn call<'this>(a0: &'this mut wasm::files::Decompressor) -> Result<js_sys::Uint8Array, wasm_bindgen::JsValue> { <wasm::files::Decompressor>::finish(a0) } };
#[cfg(feature = "wasm-full")] const _: () = { fn call<'this>(a0: &'this wasm::files::Decompressor) -> Result<wasm_bindgen::JsValue, wasm_bindgen::JsValue> { <wasm::files::Decompressor>::options(a0) } };
#[cfg(feature = "wasm-full")] const _: () = { fn call<'this>(a0: &'this wasm::files::Decompressor) -> Result<wasm_bindgen::JsValue, wasm_bindgen::JsValue> { <wasm::files::Decompressor>::report(a0) } };
#[cfg(feature = "wasm-full")] const _: () = { fn traits(it: wasm::files::Decompressor) -> impl Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe { it } };
#[cfg(feature = "wasm-full")] const _: () = { fn traits(it: wasm_bindgen::JsValue) -> impl From<wasm::files::Decompressor> { it } };
#[cfg(feature = "wasm-full")] const _: () = { fn shape(it: &wasm::Trace) { match it {
    wasm::Trace { .. } => {}
} } };
#[cfg(feature = "wasm-full")] const _: () = { fn call<'this>(a0: &'this wasm::Trace, a1: usize, a2: &wasm_bindgen::JsValue) -> Result<String, wasm_bindgen::JsValue> { <wasm::Trace>::export_step(a0, a1, a2) } };
#[cfg(feature = "wasm-full")] const _: () = { fn call<'this>(a0: &'this wasm::Trace, a1: usize, a2: Option<String>) -> Result<String, wasm_bindgen::JsValue> { <wasm::Trace>::sentence(a0, a1, a2) } };
#[cfg(feature = "wasm-full")] const _: () = { fn call(a0: &js_sys::Object) -> Result<wasm::Trace, wasm_bindgen::JsValue> { <wasm::Trace>::new(a0) } };
#[cfg(feature = "wasm-full")] const _: () = { fn call<'this>(a0: &'this wasm::Trace, a1: Option<bool>) -> Result<wasm_bindgen::JsValue, wasm_bindgen::JsValue> { <wasm::Trace>::summary(a0, a1) } };
#[cfg(feature = "wasm-full")] const _: () = { fn call<'this>(a0: &'this wasm::Trace) -> usize { <wasm::Trace>::step_count(a0) } };
#[cfg(feature = "wasm-full")] const _: () = { fn call<'this>(a0: &'this wasm::Trace) -> Result<wasm_bindgen::JsValue, wasm_bindgen::JsValue> { <wasm::Trace>::outline(a0) } };
#[cfg(feature = "wasm-full")] const _: () = { fn call<'this>(a0: &'this wasm::Trace) -> wasm_bindgen::JsValue { <wasm::Trace>::fault(a0) } };
#[cfg(feature = "wasm-full")] const _: () = { fn call<'this>(a0: &'this wasm::Trace, a1: usize, a2: Option<js_sys::Object>) -> Result<wasm_bindgen::JsValue, wasm_bindgen::JsValue> { <wasm::Trace>::snapshot(a0, a1, a2) } };
#[cfg(feature = "wasm-full")] const _: () = { fn traits(it: wasm::Trace) -> impl Unpin { it } };
#[cfg(feature = "wasm-full")] const _: () = { fn traits(it: wasm_bindgen::JsValue) -> impl From<wasm::Trace> { it } };
#[cfg(feature = "wasm-full")] const _: () = { fn call(a0: &js_sys::Object, a1: Option<usize>) -> Result<String, wasm_bindgen::JsValue> { wasm::format_link(a0, a1) } };
#[cfg(feature = "wasm-full")] const _: () = { fn call(a0: &str) -> Result<wasm_bindgen::JsValue, wasm_bindgen::JsValue> { wasm::parse_link(a0) } };
