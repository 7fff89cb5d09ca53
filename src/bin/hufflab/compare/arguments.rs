//! The flags of `compare`.

use std::path::PathBuf;

use hufflab::compare::{ChartKind, Recipe, Source};

use crate::{files::arguments::one_of, language};

#[derive(clap::Subcommand)]
pub enum Command {
    /// Try every method on files, a text or a generated source, beside the entropy and gzip
    #[command(after_help = "\
Examples:
  hufflab compare book.txt photo.bmp            a table for each file
  hufflab compare --text abracadabra            why tiny inputs grow
  hufflab compare --source runs --length 5000   no file needed
  hufflab compare --csv *.txt > sizes.csv       one table for a spreadsheet
  hufflab compare --export latex book.txt       the table, for slides or a handout
  hufflab compare --chart size book.txt         from which length each method pays
  hufflab compare --chart swaps --csv book.txt  a chart's data, to plot")]
    Compare(Compare),
}

#[derive(clap::Args)]
#[command(arg = language::flag().display_order(100))]
pub struct Compare {
    /// The files to compare on; - or no input at all is standard input
    #[arg(value_name = "FILE")]
    pub files: Vec<PathBuf>,
    /// Compare on this text, as UTF-8; may be repeated
    #[arg(long, allow_hyphen_values = true)]
    pub text: Vec<String>,
    /// Compare on a generated source; may be repeated
    #[arg(long, value_parser = one_of::<Source>(), value_delimiter = ',')]
    pub source: Vec<Source>,
    /// How many symbols a generated source has
    #[arg(long, value_name = "N", requires = "source", default_value_t = Recipe::default().length)]
    pub length: u32,
    /// How many different ones: 1 to 256
    #[arg(long, value_name = "N", requires = "source", default_value_t = Recipe::default().alphabet)]
    pub alphabet: u32,
    /// Another seed gives another draw
    #[arg(long, value_name = "N", requires = "source", default_value_t = Recipe::default().seed)]
    pub seed: u32,
    /// Print the data of a chart of one input instead
    #[arg(long, value_parser = one_of::<ChartKind>())]
    pub chart: Option<ChartKind>,
    /// Measure no speed, so that every run prints the same
    #[arg(long, conflicts_with = "chart")]
    pub no_speed: bool,
    /// Print JSON: a list with one report for each input, or the chart
    #[arg(long, conflicts_with = "csv")]
    pub json: bool,
    /// Print CSV; in French, with semicolons and decimal commas
    #[arg(long)]
    pub csv: bool,
    /// Print the tables for a document, with the methods' full names, or as CSV
    #[arg(long, value_name = "FORMAT", conflicts_with_all = ["json", "csv", "chart"])]
    pub export: Option<Export>,
}

#[derive(Clone, Copy, clap::ValueEnum)]
pub enum Export {
    Latex,
    Markdown,
    Csv,
}
