//! A progress bar that appears only once the work proves long, and leaves no trace.

use std::time::Duration;

use indicatif::{ProgressBar, ProgressDrawTarget, ProgressStyle};

use crate::{console, language};

const PATIENCE: Duration = Duration::from_millis(500);

pub struct Progress(ProgressBar);

impl Progress {
    /// A pipe has no `length`, and gets a count without a bar.
    pub fn new(name: &str, length: Option<u64>) -> Self {
        let template = match length {
            Some(_) => "{msg} {wide_bar} {percent:>3}%  {bytes_per_sec}, {eta} {prefix}",
            None => "{msg} {bytes}, {bytes_per_sec}",
        };
        let style = ProgressStyle::with_template(template).expect("the templates are well formed");
        let bar = ProgressBar::with_draw_target(length, ProgressDrawTarget::hidden());
        let bar = bar.with_style(style).with_prefix(language::wording().term("command-left"));
        Self(bar.with_message(console::harmless(name)))
    }

    pub fn advance(&self, bytes: usize) {
        if self.0.is_hidden() && self.0.elapsed() > PATIENCE {
            self.0.set_draw_target(ProgressDrawTarget::stderr());
        }
        self.0.inc(bytes as u64);
    }
}

impl Drop for Progress {
    fn drop(&mut self) {
        self.0.finish_and_clear();
    }
}
