//! Bindings for papers: their files and links, their documents, and marking.

use serde::Deserialize;
use serde_json::json;
use tsify::Tsify;
use wasm_bindgen::prelude::*;

use crate::{
    message::{Language, Wording},
    practice::{
        self, AnswerFile, HandMark, Layout, QuizFormat, Side,
        paper::{Draft, Entry, Section},
    },
    wasm::{
        argument::Argument,
        value::{throw, via_json},
    },
};

#[wasm_bindgen(typescript_custom_section)]
const TYPES: &str = r#"
/** The keys of a paper's file, right or wrong. Only `answer` may be a list. */
export interface PaperDraft {
  settings: Record<string, string>;
  questions: (Record<string, string | string[] | undefined> & { answer?: string[] })[];
}
export interface PaperOutline { title: string; heading: string; variants: number; marks: number }
export interface PaperMarks { marks: ClassMarks; csv: string; mistakesCsv: string }
"#;

/// Which of a paper's documents to write.
#[derive(Deserialize, Tsify)]
#[serde(deny_unknown_fields)]
struct PaperLatexOptions {
    #[serde(default)]
    side: Side,
    #[serde(default)]
    layout: Layout,
    #[serde(default)]
    lang: Language,
}

/// What one student hands in.
#[derive(Deserialize, Tsify)]
#[serde(deny_unknown_fields)]
struct PaperAnswers {
    name: String,
    variant: usize,
    /// For each question, its answer and then any part that its `form` asks for besides.
    answers: Vec<Vec<String>>,
    #[serde(default)]
    lang: Language,
}

/// A CSV file of answers.
#[derive(Deserialize, Tsify)]
struct PaperAnswerFile {
    name: String,
    text: String,
}

/// What goes with a class's files.
#[derive(Deserialize, Tsify)]
#[serde(rename_all = "camelCase", deny_unknown_fields)]
struct MarkOptions {
    /// The teacher's own marks, which replace the checker's.
    #[serde(default)]
    by_hand: Vec<HandMark>,
    #[serde(default)]
    lang: Language,
}

/// A paper: questions on any topics, with marks, in numbered variants.
#[wasm_bindgen]
pub struct Paper(practice::Paper);

#[wasm_bindgen]
impl Paper {
    /// Reads a paper's TOML. `site` is the address for its links.
    #[wasm_bindgen(constructor)]
    pub fn new(
        #[wasm_bindgen(unchecked_param_type = "string")] source: &JsValue,
        #[wasm_bindgen(unchecked_optional_param_type = "string")] site: JsValue,
    ) -> Result<Paper, JsValue> {
        let source = Argument::new("source", source).text()?;
        let site = Argument::new("site", &site).given().map(|site| site.text()).transpose()?;
        Ok(Self(
            practice::Paper::from_toml(&source).map_err(throw)?.on_site(&site.unwrap_or_default()),
        ))
    }

    /// The keys of a paper's TOML, which are not checked.
    #[wasm_bindgen(js_name = parseToml, unchecked_return_type = "PaperDraft")]
    pub fn parse_toml(
        #[wasm_bindgen(unchecked_param_type = "string")] source: &JsValue,
    ) -> Result<JsValue, JsValue> {
        draft_to_js(&Draft::from_toml(&Argument::new("source", source).text()?).map_err(throw)?)
    }

    /// The same, from a link to `#/paper`.
    #[wasm_bindgen(js_name = parseLink, unchecked_return_type = "PaperDraft")]
    pub fn parse_link(
        #[wasm_bindgen(unchecked_param_type = "string")] link: &JsValue,
    ) -> Result<JsValue, JsValue> {
        draft_to_js(&Draft::from_link(&Argument::new("link", link).text()?).map_err(throw)?)
    }

    /// The TOML of these keys.
    #[wasm_bindgen(js_name = formatToml)]
    pub fn format_toml(
        #[wasm_bindgen(unchecked_param_type = "PaperDraft")] draft: &JsValue,
    ) -> Result<String, JsValue> {
        let mut read = Draft::default();
        for (name, field) in Argument::new("draft", draft).entries()? {
            match name.as_str() {
                "settings" => read.settings = read_section(&field)?,
                "questions" => read.questions = field.list(read_section)?,
                _ => return Err(field.refusal("is unknown")),
            }
        }
        Ok(read.toml())
    }

    /// Its title, heading, number of variants and marks.
    #[wasm_bindgen(unchecked_return_type = "PaperOutline")]
    pub fn outline(&self) -> Result<JsValue, JsValue> {
        let Self(paper) = self;
        let (variants, marks) = (paper.variant_count(), paper.marks());
        via_json(
            &json!({ "title": paper.title(), "heading": paper.heading(), "variants": variants, "marks": marks }),
        )
    }

    /// The link to the whole paper, with its expected answers.
    pub fn link(&self) -> String {
        self.0.link()
    }

    /// The link at which students answer, without the free questions' answers.
    #[wasm_bindgen(js_name = studentLink)]
    pub fn student_link(
        &self,
        #[wasm_bindgen(unchecked_optional_param_type = "number")] variant: JsValue,
    ) -> Result<String, JsValue> {
        let variant =
            Argument::new("variant", &variant).given().map(|it| it.index()).transpose()?;
        self.0.student_link(variant).map_err(throw)
    }

    /// A remark on each question that has fewer exercises than the paper has variants.
    #[wasm_bindgen(unchecked_return_type = "Message[]")]
    pub fn notes(&self) -> Result<JsValue, JsValue> {
        via_json(&self.0.notes().map_err(throw)?)
    }

    /// The variants from `first` to `last`, which count from 1.
    #[wasm_bindgen(unchecked_return_type = "PaperVariant[]")]
    pub fn variants(
        &self,
        #[wasm_bindgen(unchecked_param_type = "number")] first: &JsValue,
        #[wasm_bindgen(unchecked_param_type = "number")] last: &JsValue,
    ) -> Result<JsValue, JsValue> {
        let numbers =
            Argument::new("first", first).index()?..=Argument::new("last", last).index()?;
        via_json(&self.0.variants(numbers).map_err(throw)?)
    }

    /// Every variant, or their key, as a LaTeX document.
    pub fn latex(
        &self,
        #[wasm_bindgen(unchecked_optional_param_type = "PaperLatexOptions")] options: JsValue,
    ) -> Result<String, JsValue> {
        let PaperLatexOptions { side, layout, lang } =
            Argument::new("options", &options).read_options()?;
        let variants = self.0.variants(1..=self.0.variant_count()).map_err(throw)?;
        self.0.latex(&variants, side, layout, &Wording::new(lang)).map_err(throw)
    }

    /// Its question bank for Moodle.
    pub fn quiz(
        &self,
        #[wasm_bindgen(unchecked_param_type = "QuizFormat")] format: &JsValue,
        #[wasm_bindgen(unchecked_optional_param_type = "Language")] lang: JsValue,
    ) -> Result<String, JsValue> {
        let format: QuizFormat = Argument::new("format", format).read()?;
        self.0.quiz(format, &wording(&lang)?).map_err(throw)
    }

    /// A blank sheet of answers, as CSV.
    #[wasm_bindgen(js_name = answerSheet)]
    pub fn answer_sheet(
        &self,
        #[wasm_bindgen(unchecked_optional_param_type = "Language")] lang: JsValue,
    ) -> Result<String, JsValue> {
        self.0.answer_sheet(&wording(&lang)?).map_err(throw)
    }

    /// One student's answers, as a CSV file that `mark` reads.
    #[wasm_bindgen(js_name = handIn)]
    pub fn hand_in(
        &self,
        #[wasm_bindgen(unchecked_param_type = "PaperAnswers")] given: &JsValue,
    ) -> Result<String, JsValue> {
        let PaperAnswers { name, variant, answers, lang } =
            Argument::new("given", given).read_options()?;
        self.0.hand_in(&name, variant, &answers, &Wording::new(lang)).map_err(throw)
    }

    /// Marks each row of these files.
    #[wasm_bindgen(unchecked_return_type = "PaperMarks")]
    pub fn mark(
        &self,
        #[wasm_bindgen(unchecked_param_type = "PaperAnswerFile[]")] files: &JsValue,
        #[wasm_bindgen(unchecked_optional_param_type = "MarkOptions")] options: JsValue,
    ) -> Result<JsValue, JsValue> {
        let files: Vec<PaperAnswerFile> = Argument::new("files", files).list(Argument::read)?;
        let MarkOptions { by_hand, lang } = Argument::new("options", &options).read_options()?;
        let files: Vec<_> =
            files.iter().map(|file| AnswerFile::new(&file.name, &file.text)).collect();
        let (marks, wording) = (self.0.mark_with(&files, &by_hand)?, Wording::new(lang));
        via_json(
            &json!({ "csv": marks.csv(&wording), "mistakesCsv": marks.mistakes_csv(&wording), "marks": marks }),
        )
    }
}

fn wording(lang: &JsValue) -> Result<Wording, JsValue> {
    let language: Option<Language> = Argument::new("lang", lang).read()?;
    Ok(Wording::new(language.unwrap_or_default()))
}

fn read_section(object: &Argument) -> Result<Section, JsValue> {
    let entry = |(key, field): (String, Argument)| {
        let values = match field.numeral() {
            Some(number) => vec![number],
            None if field.is_array() => field.list(Argument::text)?,
            None => vec![field.text()?],
        };
        Ok(Entry::new(&key, values))
    };
    Ok(Section {
        line: None,
        entries: object.entries()?.into_iter().map(entry).collect::<Result<_, JsValue>>()?,
    })
}

/// By way of JSON text, so that the keys keep their order.
fn draft_to_js(draft: &Draft) -> Result<JsValue, JsValue> {
    #[derive(serde::Serialize)]
    struct Keys<'a> {
        settings: &'a Section,
        questions: &'a [Section],
    }
    via_json(&Keys { settings: &draft.settings, questions: &draft.questions })
}

impl serde::Serialize for Section {
    fn serialize<S: serde::Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.collect_map(self.entries.iter().map(|Entry { key, values, .. }| {
            match &values[..] {
                [only] if key != "answer" => (key, json!(only)),
                _ => (key, json!(values)),
            }
        }))
    }
}
