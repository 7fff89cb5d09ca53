//! The algorithms of a course on lossless compression: exact, step by step, and on real files.
//!
//! # Where to start
//!
//! | To | Use |
//! | --- | --- |
//! | learn an algorithm, or get a course's exact bits | [`huffman`], [`adaptive`], [`prefix`], [`entropy`], [`arithmetic`], [`lz77`], [`lz78`], [`lzw`], [`rle`], [`bwt`], [`mtf`] |
//! | compress bytes or streams | [`file`](mod@file) |
//! | run what a link or the command runs, with narrated steps | [`trace`] |
//! | read weights and codes as people type them | [`input`] |
//! | check an answer, make an exercise or a paper, or mark a class | [`practice`] |
//! | write a tree as SVG, TikZ or DOT, a table as CSV, or steps as slides | [`export`] |
//! | account for every bit of a gzip, zip, PNG, GIF or JPEG | [`inspect`] |
//! | measure every method on one input | [`compare`] |
//!
//! Each algorithm has a plain implementation that reads like its specification. Files go through
//! the `fast` module beside it, which property tests hold to the same bits.
//!
//! # Conventions are options
//!
//! Courses agree on the ideas and differ on the details, so each detail is a typed
//! [`Choice`](choice::Choice), spelt the same in links, flags and JavaScript.
//!
//! ```
//! use hufflab::adaptive::{self, Literal, Options, Variant};
//! use hufflab::symbol::SymbolKind;
//!
//! let text = SymbolKind::Chars.split("aardvark");
//! let textbook = Options { variant: Variant::Fgk, literal: Literal::Sayood, ..Options::default() };
//! let bits = adaptive::encode(&text, textbook)?;
//! assert_eq!(bits, "00000 1 010001 0000011 0001011 0 10 110001010".parse()?);
//! assert_eq!(adaptive::decode(&bits, textbook)?, text);
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```
//!
//! # Errors carry their facts
//!
//! An error displays as an English sentence, and serialises as a `kind` with the symbols and
//! positions that it is about. Positions count from 1, and steps from 0.
//!
//! # Features
//!
//! | Feature | Adds |
//! | --- | --- |
//! | `cli` (default) | the `hufflab` command, and `wording` |
//! | `wording` | sentences in English and French |
//! | `wasm` | JavaScript bindings for links and the two Huffman views |
//! | `wasm-files` | the bindings for files, the inspector and comparisons |
//! | `wasm-full` | every view, and all the bindings |
#![deny(missing_docs)]

// Each group uses only itself and the groups above it.
pub mod bits;
pub mod choice;
pub mod literal;
pub mod message;
mod order;
mod suffix_array;
pub mod symbol;
mod tally;

pub mod adaptive;
pub mod arithmetic;
pub mod bwt;
mod bzip2;
mod deflate;
pub mod entropy;
pub mod huffman;
pub mod lz77;
pub mod lz78;
pub mod lzw;
pub mod mtf;
pub mod prefix;
pub mod rle;

pub mod input;

mod kit;

mod released;
mod topics;

pub mod compare;
pub mod export;
pub mod file;
pub mod inspect;
pub mod practice;
pub mod trace;

#[cfg(feature = "wasm")]
pub mod wasm;

#[cfg(doctest)]
#[doc = include_str!("../README.md")]
struct Readme;
