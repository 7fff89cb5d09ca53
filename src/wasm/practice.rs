//! Bindings that check answers, play games and make exercises.

use std::collections::BTreeMap;

use js_sys::Object;
use serde::Deserialize;
use serde_json::json;
use wasm_bindgen::prelude::*;

use super::{
    trace::{read_pairs, read_scenario},
    value::{from_js, throw, to_js},
};
use crate::{
    choice::Choice,
    message::{Language, Wording},
    practice::{self, Answer, Exercise, Layout, Recipe, Side, Topic, Worksheet},
};

#[wasm_bindgen(typescript_custom_section)]
const TYPES: &str = r#"
/** The parameters of a link to an exercise: `{ topic: "lzw", seed: 7, require: "undefined-code" }`. */
export type ExerciseRecipe = Record<string, string | number | undefined>;
export interface TopicInfo {
  name: Topic;
  /** Its tasks, the default first, each with what can be required of it. */
  tasks: { name: Task; requirement: Requirement | null }[];
  parameters: ViewInfo["parameters"];
}
export interface LatexOptions { variants: number; side?: Side; layout?: Layout; lang?: Language }
"#;

/// Checks a typed answer to the question that a scenario asks.
#[wasm_bindgen(unchecked_return_type = "Verdict")]
pub fn check(
    #[wasm_bindgen(unchecked_param_type = "Scenario")] scenario: &Object,
    answer: &str,
) -> Result<JsValue, JsValue> {
    to_js(&practice::check(&read_scenario(scenario)?, Answer::Typed(answer))?)
}

/// Checks an answer in a file. `text` is its content, if that is valid in its encoding.
#[wasm_bindgen(js_name = checkFile, unchecked_return_type = "Verdict")]
pub fn check_file(
    #[wasm_bindgen(unchecked_param_type = "Scenario")] scenario: &Object,
    bytes: &[u8],
    text: Option<String>,
) -> Result<JsValue, JsValue> {
    let answer = Answer::File { bytes, text: text.as_deref() };
    to_js(&practice::check(&read_scenario(scenario)?, answer)?)
}

/// Every topic, with what a recipe for it may hold.
#[wasm_bindgen(unchecked_return_type = "TopicInfo[]")]
pub fn topics() -> Result<JsValue, JsValue> {
    let describe = |&topic: &Topic| {
        let task = |&task| json!({ "name": task, "requirement": topic.requirement(task) });
        let tasks: Vec<_> = topic.tasks().iter().map(task).collect();
        json!({ "name": topic, "tasks": tasks, "parameters": topic.parameters().collect::<Vec<_>>() })
    };
    to_js(&Topic::ALL.iter().map(describe).collect::<Vec<_>>())
}

/// The recipe that a link to `#/practice` stands for.
#[wasm_bindgen(js_name = parseRecipe, unchecked_return_type = "ExerciseRecipe")]
pub fn parse_recipe(link: &str) -> Result<JsValue, JsValue> {
    to_js(&BTreeMap::from_iter(Recipe::from_link(link)?.parameters()))
}

/// The exercise that a recipe gives.
#[wasm_bindgen(unchecked_return_type = "Exercise")]
pub fn exercise(
    #[wasm_bindgen(unchecked_param_type = "ExerciseRecipe")] recipe: &Object,
) -> Result<JsValue, JsValue> {
    to_js(&Exercise::new(&read_recipe(recipe)?)?)
}

/// So many different variants of an exercise.
#[wasm_bindgen(unchecked_return_type = "Worksheet")]
pub fn worksheet(
    #[wasm_bindgen(unchecked_param_type = "ExerciseRecipe")] recipe: &Object,
    variants: usize,
) -> Result<JsValue, JsValue> {
    to_js(&Worksheet::new(&read_recipe(recipe)?, variants)?)
}

#[derive(Deserialize, Default)]
#[serde(default, deny_unknown_fields)]
struct LatexOptions {
    variants: usize,
    side: Side,
    layout: Layout,
    lang: Language,
}

/// A worksheet, or its answer key, as a LaTeX document.
#[wasm_bindgen(js_name = worksheetLatex)]
pub fn worksheet_latex(
    #[wasm_bindgen(unchecked_param_type = "ExerciseRecipe")] recipe: &Object,
    #[wasm_bindgen(unchecked_param_type = "LatexOptions")] options: &JsValue,
) -> Result<String, JsValue> {
    let LatexOptions { variants, side, layout, lang } = from_js(options)?;
    Worksheet::new(&read_recipe(recipe)?, variants)?
        .latex(side, layout, &Wording::new(lang))
        .map_err(throw)
}

/// A scenario that a student works through.
#[wasm_bindgen]
pub struct Game(practice::Game);

#[wasm_bindgen]
impl Game {
    /// Starts on a scenario, which must be short enough to do by hand.
    #[wasm_bindgen(constructor)]
    pub fn new(
        #[wasm_bindgen(unchecked_param_type = "Scenario")] scenario: &Object,
    ) -> Result<Game, JsValue> {
        Ok(Self(practice::Game::new(&read_scenario(scenario)?)?))
    }

    /// Plays a reply, in the form that the board's `ask` gives.
    pub fn reply(&mut self, reply: Vec<String>) {
        self.0.reply(&reply.iter().map(String::as_str).collect::<Vec<_>>());
    }

    /// Gives the hint or, after that, the answer.
    pub fn help(&mut self) {
        self.0.help();
    }

    /// What to show now.
    #[wasm_bindgen(unchecked_return_type = "Board")]
    pub fn board(&self) -> Result<JsValue, JsValue> {
        to_js(&self.0.board())
    }
}

fn read_recipe(recipe: &Object) -> Result<Recipe, JsValue> {
    let pairs = read_pairs(recipe)?;
    Ok(Recipe::new(pairs.iter().map(|(name, value)| (name.as_str(), value.as_str())))?)
}
