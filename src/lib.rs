//! Huffman, adaptive Huffman, prefix codes, LZW and RLE: exact, step by step, and on real files.
//!
//! # Where to start
//!
//! | To | Use |
//! | --- | --- |
//! | learn an algorithm, or get a course's exact bits | [`huffman`], [`adaptive`], [`prefix`], [`lzw`], [`rle`] |
//! | compress bytes or streams | [`file`](mod@file) |
//! | run what a link or the command runs, with narrated steps | [`trace`] |
//! | read weights and codes as people type them | [`input`] |
//! | check an answer, or make an exercise | [`practice`] |
//! | write a tree as TikZ or DOT, or a table as CSV | [`export`] |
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
//! | `wasm-full` | every view, and all the bindings |
#![deny(missing_docs)]

// Each group uses only itself and the groups above it.
pub mod bits;
pub mod choice;
pub mod literal;
pub mod message;
mod order;
pub mod symbol;

pub mod adaptive;
pub mod huffman;
pub mod lzw;
pub mod prefix;
pub mod rle;

pub mod input;
pub mod trace;

pub mod export;
pub mod practice;

pub mod compare;
pub mod file;

#[cfg(feature = "wasm")]
pub mod wasm;

#[cfg(doctest)]
#[doc = include_str!("../README.md")]
struct Readme;
