//! Bindings that check answers, play games and make exercises.

mod paper;

use std::collections::BTreeMap;

use serde::Deserialize;
use serde_json::json;
use tsify::Tsify;
use wasm_bindgen::prelude::*;

use super::{
    argument::Argument,
    scenario::{read_parameters, read_scenario},
    typed::to_js,
    value::{throw, via_json},
};
use crate::{
    message::{Language, Wording},
    practice::{self, Answer, Exercise, Layout, QuizFormat, Recipe, Side, Submission, Worksheet},
    trace::View,
};

#[wasm_bindgen(typescript_custom_section)]
const TYPES: &str = r#"
/** The parameters of a link to an exercise: `{ topic, seed: 7, difficulty: "hard" }`. */
export type ExerciseRecipe = Record<string, string | number | undefined>;
export interface TopicInfo {
  name: Topic;
  /** Its tasks, the default first, each with what can be required of it. */
  tasks: { name: Task; requirement: Requirement | null }[];
  parameters: ViewInfo["parameters"];
}
export interface LatexOptions { variants: number; side?: Side; layout?: Layout; lang?: Language; site?: string }
"#;

/// What goes with an answer.
#[derive(Deserialize, Tsify)]
#[serde(rename_all = "camelCase", deny_unknown_fields)]
struct CheckOptions {
    /// Parts that were given apart, by name: `{ size: "23" }`.
    #[serde(default)]
    #[tsify(type = "Record<string, string>")]
    parts: BTreeMap<String, String>,
    /// Whether it answers an exercise, which may ask for more than one part.
    #[serde(default)]
    is_exercise: bool,
    /// Which reading to take, among the `readings` of an `unreadable` answer.
    #[serde(default)]
    reading: String,
    /// What is known of a file's layout, such as `bit-order=low payload-at=32`.
    #[serde(default)]
    layout: String,
}

/// Checks a typed answer to the question that a scenario asks.
#[wasm_bindgen(unchecked_return_type = "Assessment")]
pub fn check(
    #[wasm_bindgen(unchecked_param_type = "Scenario")] scenario: &JsValue,
    #[wasm_bindgen(unchecked_param_type = "string")] answer: &JsValue,
    #[wasm_bindgen(unchecked_optional_param_type = "CheckOptions")] options: JsValue,
) -> Result<JsValue, JsValue> {
    assess(scenario, Answer::Typed(&Argument::new("answer", answer).text()?), &options)
}

/// Checks an answer in a file. `text` is its content, if that is valid in its encoding.
#[wasm_bindgen(js_name = checkFile, unchecked_return_type = "Assessment")]
pub fn check_file(
    #[wasm_bindgen(unchecked_param_type = "Scenario")] scenario: &JsValue,
    #[wasm_bindgen(unchecked_param_type = "Uint8Array | number[]")] bytes: &JsValue,
    #[wasm_bindgen(unchecked_optional_param_type = "string | null")] text: JsValue,
    #[wasm_bindgen(unchecked_optional_param_type = "CheckOptions")] options: JsValue,
) -> Result<JsValue, JsValue> {
    let bytes = Argument::new("bytes", bytes).bytes_or_numbers()?;
    let text = Argument::new("text", &text).given().map(|text| text.text()).transpose()?;
    assess(scenario, Answer::File { bytes: &bytes, text: text.as_deref() }, &options)
}

fn assess(scenario: &JsValue, answer: Answer, options: &JsValue) -> Result<JsValue, JsValue> {
    let CheckOptions { parts, is_exercise, reading, layout } =
        Argument::new("options", options).read_options()?;
    let parts: Vec<_> = parts.iter().map(|(name, text)| (name.as_str(), text.as_str())).collect();
    let given = Submission {
        parts: &parts,
        is_exercise,
        reading: &reading,
        layout: &layout,
        ..Submission::new(answer)
    };
    via_json(&practice::assess(&read_scenario(scenario)?, &given)?)
}

/// Every topic, with what a recipe for it may hold.
#[wasm_bindgen(unchecked_return_type = "TopicInfo[]")]
pub fn topics() -> Result<JsValue, JsValue> {
    let describe = |view: &View| {
        let parameters: Vec<_> = view.exercise_parameters().collect();
        json!({ "name": view.name, "tasks": view.tasks(), "parameters": parameters })
    };
    to_js(
        &View::all().filter(|view| view.capabilities().exercises).map(describe).collect::<Vec<_>>(),
    )
}

/// The recipe that a link to `#/practice` stands for.
#[wasm_bindgen(js_name = parseRecipe, unchecked_return_type = "ExerciseRecipe")]
pub fn parse_recipe(
    #[wasm_bindgen(unchecked_param_type = "string")] link: &JsValue,
) -> Result<JsValue, JsValue> {
    let link = Argument::new("link", link).text()?;
    to_js(&BTreeMap::from_iter(Recipe::from_link(&link)?.parameters()))
}

/// The exercise that a recipe gives.
#[wasm_bindgen(unchecked_return_type = "Exercise")]
pub fn exercise(
    #[wasm_bindgen(unchecked_param_type = "ExerciseRecipe")] recipe: &JsValue,
) -> Result<JsValue, JsValue> {
    via_json(&Exercise::new(&read_recipe(recipe)?)?)
}

/// So many different variants of an exercise.
#[wasm_bindgen(unchecked_return_type = "Worksheet")]
pub fn worksheet(
    #[wasm_bindgen(unchecked_param_type = "ExerciseRecipe")] recipe: &JsValue,
    #[wasm_bindgen(unchecked_param_type = "number")] variants: &JsValue,
) -> Result<JsValue, JsValue> {
    let variants = Argument::new("variants", variants).index()?;
    via_json(&Worksheet::new(&read_recipe(recipe)?, variants)?)
}

#[derive(Deserialize, Default)]
#[serde(default, deny_unknown_fields)]
struct LatexOptions {
    variants: usize,
    side: Side,
    layout: Layout,
    lang: Language,
    site: String,
}

/// A worksheet, or its answer key, as a LaTeX document. `site` is the address for its links.
#[wasm_bindgen(js_name = worksheetLatex)]
pub fn worksheet_latex(
    #[wasm_bindgen(unchecked_param_type = "ExerciseRecipe")] recipe: &JsValue,
    #[wasm_bindgen(unchecked_param_type = "LatexOptions")] options: &JsValue,
) -> Result<String, JsValue> {
    let LatexOptions { variants, side, layout, lang, site } =
        Argument::new("options", options).read_options()?;
    Worksheet::new(&read_recipe(recipe)?, variants)?
        .on_site(&site)
        .latex(side, layout, &Wording::new(lang))
        .map_err(throw)
}

/// What a worksheet's question bank holds.
#[derive(Deserialize, Tsify)]
#[serde(deny_unknown_fields)]
struct QuizOptions {
    variants: usize,
    #[serde(default)]
    format: QuizFormat,
    #[serde(default)]
    lang: Language,
    /// The address for the links in its feedback.
    #[serde(default)]
    site: String,
}

/// A worksheet as a question bank for Moodle.
#[wasm_bindgen(js_name = worksheetQuiz)]
pub fn worksheet_quiz(
    #[wasm_bindgen(unchecked_param_type = "ExerciseRecipe")] recipe: &JsValue,
    #[wasm_bindgen(unchecked_param_type = "QuizOptions")] options: &JsValue,
) -> Result<String, JsValue> {
    let recipe = read_recipe(recipe)?;
    let QuizOptions { variants, format, lang, site } =
        Argument::new("options", options).read_options()?;
    Ok(Worksheet::quiz(&recipe, variants, format, &site, &Wording::new(lang))?)
}

/// A scenario that a student works through.
#[wasm_bindgen]
pub struct Game(practice::Game);

#[wasm_bindgen]
impl Game {
    /// Starts on a scenario, which must be short enough to do by hand.
    #[wasm_bindgen(constructor)]
    pub fn new(
        #[wasm_bindgen(unchecked_param_type = "Scenario")] scenario: &JsValue,
    ) -> Result<Game, JsValue> {
        Ok(Self(practice::Game::new(&read_scenario(scenario)?)?))
    }

    /// Plays a reply, in the form that the board's `ask` gives.
    pub fn reply(
        &mut self,
        #[wasm_bindgen(unchecked_param_type = "string[]")] reply: &JsValue,
    ) -> Result<(), JsValue> {
        let reply = Argument::new("reply", reply).list(Argument::text)?;
        self.0.reply(&reply.iter().map(String::as_str).collect::<Vec<_>>());
        Ok(())
    }

    /// Gives the hint or, after that, the answer.
    pub fn help(&mut self) {
        self.0.help();
    }

    /// What to show now.
    #[wasm_bindgen(unchecked_return_type = "Board")]
    pub fn board(&self) -> Result<JsValue, JsValue> {
        via_json(&self.0.board())
    }
}

fn read_recipe(recipe: &JsValue) -> Result<Recipe, JsValue> {
    let pairs = read_parameters(&Argument::new("recipe", recipe))?;
    Ok(Recipe::new(pairs.iter().map(|(name, value)| (name.as_str(), value.as_str())))?)
}
