use std::{collections::BTreeSet, fs, path::Path};

use hufflab::{
    choice::Choice,
    export::{self, Format},
    message::{Language, Wording},
    trace::{Kind, Link, Scenario, View, Windows},
};
use serde_json::Value;

use crate::{examples, well_formed::*};

#[test]
fn every_example_runs_and_each_of_its_steps_is_worded_and_drawn() {
    let mut names = BTreeSet::new();
    for (name, scenario) in examples() {
        assert!(names.insert(name), "two examples are called {name}");
        term(&format!("example-{name}"));
        let trace = scenario.run().unwrap();
        assert!(trace.fault().is_none() && trace.step_count() > 1, "{name}");
        check_every_step(&trace);
    }
}

#[test]
fn the_first_example_runs_under_every_value_of_every_option() {
    for view in View::all() {
        for parameter in view.parameters {
            let Kind::Choice(values) = parameter.kind else { continue };
            for value in values() {
                let mut scenario = Scenario::example(view.examples[0].name).unwrap();
                scenario.set(parameter.name, value).unwrap();
                check_every_step(&scenario.run().unwrap());
            }
        }
    }
}

#[test]
fn an_empty_input_is_shown_or_refused() {
    for view in View::all() {
        let inputs = view.parameters.iter().filter(|it| matches!(it.kind, Kind::Input));
        for (index, input) in inputs.enumerate() {
            match Scenario::new(view.name, [(input.name, "")]).unwrap().run() {
                Ok(trace) => {
                    check_every_step(&trace);
                    assert_eq!(trace.summary()["bitCount"].as_u64().unwrap_or(0), 0);
                }
                // Emptying the main box is how everyone starts.
                Err(error) => assert!(index > 0, "{}: {error}", view.name),
            }
        }
    }
}

#[test]
fn every_link_comes_back() {
    for (name, scenario) in examples() {
        let link = Link { scenario, step: Some(1) };
        assert_eq!(Link::parse(&link.to_string()).unwrap(), link);
        assert_eq!(Link::parse(&format!("#/example/{name}?step=1")).unwrap(), link);
    }
}

#[test]
fn every_result_is_exported_in_every_format() {
    let wordings = [Language::English, Language::French].map(Wording::new);
    for (name, scenario) in examples() {
        let trace = scenario.run().unwrap();
        let last = trace.step_count() - 1;
        let scene = trace.plain_scene(last, &Windows::whole()).unwrap();
        for (&format, wording) in
            Format::ALL.iter().flat_map(|it| wordings.iter().map(move |w| (it, w)))
        {
            let exported = export::step(&trace, last, format, None, wording);
            if matches!(format, Format::Tikz | Format::Dot) && scene.figures.is_empty() {
                assert_eq!(exported.unwrap_err().kind(), "no-tree-to-export");
                continue;
            }
            let exported = exported.unwrap_or_else(|error| panic!("{name} as {format}: {error}"));
            assert!(
                exported.lines().count() > 1 && !exported.contains("no wording"),
                "{name} as {format}"
            );
            if format == Format::Markdown {
                let rows: usize = scene.tables.iter().map(|table| table.total + 2).sum();
                assert_eq!(
                    exported.lines().filter(|it| it.starts_with('|')).count(),
                    rows,
                    "{name}"
                );
            }
        }
    }
}

#[test]
fn what_only_the_page_draws_comes_as_tables_too() {
    for (name, scenario) in examples() {
        let trace = scenario.run().unwrap();
        for step in 1..trace.step_count() {
            let drawn = snapshot(&trace, step).scene;
            let plain = trace.plain_scene(step, &Windows::default()).unwrap();
            assert_eq!(
                plain.tables.len() > drawn.tables.len(),
                drawn.extra.is_some(),
                "{name}, step {step}"
            );
        }
    }
}

/// A tab's box is filled from the first example's result, or else with its sample.
#[test]
fn every_tab_of_the_page_opens() {
    for view in View::all() {
        let mut options = Scenario::example(view.examples[0].name).unwrap();
        let summary = options.run().unwrap().summary();
        view.parameters
            .iter()
            .filter(|it| matches!(it.kind, Kind::Input))
            .for_each(|it| options.remove(it.name));
        let described = serde_json::to_value(view).unwrap();
        for tab in described["tabs"].as_array().unwrap() {
            let started = match &summary[tab["start"].as_str().unwrap_or_default()] {
                Value::Null => tab["sample"].as_str().unwrap().to_owned(),
                value => typed(value),
            };
            let mut scenario = options.clone();
            scenario.set(tab["input"].as_str().unwrap(), &started).unwrap();
            texts(&tab["carries"])
                .for_each(|key| scenario.set(key, &typed(&summary[key])).unwrap());
            texts(&tab["optional"]).for_each(|name| _ = view.parameter(name).unwrap());
            let trace = scenario.run().unwrap_or_else(|error| panic!("{tab}: {error}"));
            check_every_step(&trace);
            if trace.guide().decodes {
                assert_eq!(trace.summary()["text"], summary["text"], "{tab}");
            }
        }
        texts(&described["unfolded"]).for_each(|name| _ = view.parameter(name).unwrap());
    }
}

/// `wording::both_languages_define_each_message_once`, in the `trace` tests, covers the French.
#[test]
fn the_page_has_the_words_that_a_topic_asks_of_it() {
    let folder = fs::read_dir(Path::new(env!("CARGO_MANIFEST_DIR")).join("locales/en")).unwrap();
    let words: String =
        folder.map(|file| fs::read_to_string(file.unwrap().path()).unwrap()).collect();
    let assert_has =
        |id: &str| assert!(words.lines().any(|line| line.starts_with(&format!("{id} ="))), "{id}");
    for (name, scenario) in examples() {
        let (view, question) = (scenario.view(), scenario.run().unwrap().guide().question);
        assert_eq!(question.is_some(), view.capabilities().check, "{name}");
        let described = serde_json::to_value(view).unwrap();
        let forms = question.map(|it| (it.form, "hint"));
        for (id, suffix) in texts(&described["why"]).map(|id| (id, "text")).chain(forms) {
            assert_has(id);
            assert_has(&format!("{id}-{suffix}"));
        }
        say(&view.title());
    }
}

fn typed(value: &Value) -> String {
    value.as_str().map_or_else(|| value.to_string(), String::from)
}

fn texts(list: &Value) -> impl Iterator<Item = &str> {
    list.as_array().unwrap().iter().map(|item| item.as_str().unwrap())
}
