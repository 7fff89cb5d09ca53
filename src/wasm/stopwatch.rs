//! The clock that speeds are measured with.

use std::cell::OnceCell;

use js_sys::{Function, Reflect};
use wasm_bindgen::prelude::*;
use web_sys::Performance;

use super::argument::Argument;
use crate::compare;

/// The caller's function that gives milliseconds, or else the platform's `performance.now`.
pub struct Stopwatch {
    now: Option<Argument>,
    /// The first thing that went wrong in the caller's function, to be thrown afterwards.
    failure: OnceCell<JsValue>,
}

impl Stopwatch {
    pub fn new(now: &JsValue) -> Result<Self, JsValue> {
        match Argument::new("now", now).given() {
            Some(now) if !now.value.is_function() => Err(now.must_be("a function")),
            now => Ok(Self { now, failure: OnceCell::new() }),
        }
    }

    pub fn is_the_callers(&self) -> bool {
        self.now.is_some()
    }

    /// Does some work with a clock that gives seconds.
    pub fn timing<T>(self, work: impl FnOnce(compare::Clock) -> T) -> Result<T, JsValue> {
        let result = match &self.now {
            Some(now) => work(&|| self.ask(now) / 1000.0),
            None => {
                // Windows, workers and Node all have it, under the same name.
                let performance: Performance =
                    Reflect::get(&js_sys::global(), &"performance".into())?.unchecked_into();
                work(&|| performance.now() / 1000.0)
            }
        };
        self.failure.into_inner().map_or(Ok(result), Err)
    }

    fn ask(&self, now: &Argument) -> f64 {
        let ask = || {
            let time = now.value.unchecked_ref::<Function>().call0(&JsValue::UNDEFINED)?;
            time.as_f64().ok_or_else(|| Argument::new("now()", &time).must_be("a number"))
        };
        match self.failure.get() {
            Some(_) => 0.0,
            None => ask().map_err(|failure| self.failure.set(failure)).unwrap_or(0.0),
        }
    }
}
