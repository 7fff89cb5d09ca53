//! Bindings for the views, and for a scenario's run and steps.

use js_sys::Object;
use serde::Serialize;
use wasm_bindgen::prelude::*;

use super::{
    argument::Argument,
    scenario::read_scenario,
    value::{throw, via_json},
};
use crate::trace::{self, Capabilities, Detail, View, Windows};

#[wasm_bindgen(typescript_custom_section)]
const TYPES: &str = r#"
/** What is thrown: `message` is the English sentence, and the other keys are its facts. */
export interface Fault { kind: string; message: string; [fact: string]: unknown }
export interface SnapshotOptions {
  /** By table or strip id: the size of its pages, if it is longer than one usual page. */
  sizes?: Record<string, number>;
  /** A glyph's id. Tables that `windows` does not name turn to that symbol's row. */
  symbol?: number;
  /** By table id: the text that rows must hold, and the column, from 0, to sort by. */
  tables?: Record<string, { search?: string; sort?: number; descending?: boolean }>;
}
/** Each view's summary, by the view's name. The build adds an entry for each type `…Summary`. */
export interface Summaries {}
/** The summary of one view, or with `string` of any: keys then go unchecked. */
export type Summary<View extends string = string> =
  View extends keyof Summaries ? Summaries[View] : Record<string, any>;
export interface Trace {
  /**
   * The results, as `hufflab --json` prints them. `brief` leaves out what grows with the text.
   * Name the view to have its keys checked: `trace.summary<"lzw">().codeCount`.
   */
  summary<View extends string = string>(brief?: boolean | null): Summary<View>;
}
export interface ViewInfo {
  name: string;
  parameters: { name: string; kind: "input" | "number" | "word" | string[] }[];
  examples: { name: string }[];
  /** The menu that lists it, if it has no tab of its own. */
  group: string | null;
  tabs: Tab[];
  /** The options to show above the stage. */
  unfolded: string[];
  /** The titles of "Why it works". */
  why: string[];
  capabilities: Capabilities;
  /** Whether this module can run it. */
  runs: boolean;
}
"#;

/// A scenario that has been run.
#[wasm_bindgen]
pub struct Trace {
    pub(super) run: trace::Trace,
}

#[wasm_bindgen]
impl Trace {
    /// Runs a scenario.
    #[wasm_bindgen(constructor)]
    pub fn new(
        #[wasm_bindgen(unchecked_param_type = "Scenario")] scenario: &Object,
    ) -> Result<Trace, JsValue> {
        Ok(Self { run: read_scenario(scenario)?.run()? })
    }

    #[doc(hidden)]
    #[wasm_bindgen(js_name = summary, skip_typescript)]
    pub fn js_summary(&self, brief: JsValue) -> Result<JsValue, JsValue> {
        let is_brief = Argument::new("brief", &brief).flag()?;
        via_json(&self.run.summary_json(if is_brief { Detail::Brief } else { Detail::Full }))
    }

    /// The number of steps. The last one is the result.
    #[wasm_bindgen(js_name = stepCount)]
    pub fn step_count(&self) -> usize {
        self.run.step_count()
    }

    /// The phases, findings and notes, with the pseudocode and the kind of question.
    #[wasm_bindgen(unchecked_return_type = "Outline & Guide")]
    pub fn outline(&self) -> Result<JsValue, JsValue> {
        via_json(&Both { one: self.run.outline(), other: self.run.guide() })
    }

    /// What stopped the run early, if anything did.
    #[wasm_bindgen(unchecked_return_type = "Fault | undefined")]
    pub fn fault(&self) -> JsValue {
        self.run.fault().map_or(JsValue::UNDEFINED, |fault| fault.clone().into())
    }

    /// A step, from 0. `windows` maps a table's or strip's id to an index that it should show.
    #[doc(hidden)]
    #[wasm_bindgen(js_name = snapshot, unchecked_return_type = "Snapshot")]
    pub fn js_snapshot(
        &self,
        #[wasm_bindgen(unchecked_param_type = "number")] step: &JsValue,
        #[wasm_bindgen(unchecked_optional_param_type = "Record<string, number>")] windows: JsValue,
        #[wasm_bindgen(unchecked_optional_param_type = "SnapshotOptions")] options: JsValue,
    ) -> Result<JsValue, JsValue> {
        let step = Argument::new("step", step).index()?;
        let mut shown = read_windows(&Argument::new("options", &options))?;
        for (id, index) in Argument::new("windows", &windows).options()? {
            shown = shown.showing(&id, index.index()?);
        }
        via_json(&self.run.snapshot(step, &shown).map_err(throw)?)
    }
}

/// Every view, with its parameters and examples.
#[wasm_bindgen(unchecked_return_type = "ViewInfo[]")]
pub fn views() -> Result<JsValue, JsValue> {
    #[derive(Serialize)]
    struct InThisBuild {
        capabilities: Capabilities,
        runs: bool,
    }
    let describe = |view: &'static View| Both {
        one: view,
        other: InThisBuild { capabilities: view.capabilities(), runs: view.runs() },
    };
    via_json(&View::all().map(describe).collect::<Vec<_>>())
}

/// One object with the keys of two.
#[derive(Serialize)]
struct Both<A, B> {
    #[serde(flatten)]
    one: A,
    #[serde(flatten)]
    other: B,
}

/// Reads `SnapshotOptions` without serde, whose messages would add to the page's first download.
fn read_windows(options: &Argument) -> Result<Windows, JsValue> {
    let mut windows = Windows::default();
    for (key, option) in options.options()? {
        match key.as_str() {
            "symbol" => windows = windows.showing_symbol(option.index()?),
            "sizes" => {
                for (id, size) in option.entries()? {
                    windows = windows.paging(&id, size.index()?);
                }
            }
            "tables" => {
                for (id, query) in option.entries()? {
                    windows = read_query(windows, &id, &query)?;
                }
            }
            _ => return Err(option.refusal("is unknown: expected sizes, symbol or tables")),
        }
    }
    Ok(windows)
}

fn read_query(mut windows: Windows, id: &str, query: &Argument) -> Result<Windows, JsValue> {
    let (mut column, mut descending) = (None, false);
    for (key, option) in query.entries()? {
        match key.as_str() {
            "search" => windows = windows.searching(id, &option.text()?),
            "sort" => column = Some(option.index()?),
            "descending" => descending = option.flag()?,
            _ => return Err(option.refusal("is unknown: expected search, sort or descending")),
        }
    }
    Ok(match column {
        Some(column) => windows.sorting(id, column, descending),
        None => windows,
    })
}
