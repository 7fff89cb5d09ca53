//! What must not outlive the command, even on Ctrl-C.

use std::{
    process,
    sync::{Mutex, MutexGuard, Once, PoisonError},
};

use tempfile::{TempDir, TempPath};

use crate::family::Family;

/// Dropping each of these ends it or removes it. The processes go before their folder.
#[derive(Default)]
pub struct Unfinished {
    pub family: Option<Family>,
    pub folder: Option<TempDir>,
    pub file: Option<TempPath>,
}

static UNFINISHED: Mutex<Unfinished> =
    Mutex::new(Unfinished { family: None, folder: None, file: None });

/// Hold this while making a thing and noting it here, so that no interruption falls in between.
pub fn unfinished() -> MutexGuard<'static, Unfinished> {
    static HANDLER: Once = Once::new();
    // This declines if a signal is being ignored, so that `nohup` keeps its effect.
    HANDLER.call_once(|| {
        let _ = ctrlc::try_set_handler(|| {
            let mut unfinished = lock();
            *unfinished = Unfinished::default();
            process::exit(130);
        });
    });
    lock()
}

fn lock() -> MutexGuard<'static, Unfinished> {
    UNFINISHED.lock().unwrap_or_else(PoisonError::into_inner)
}
