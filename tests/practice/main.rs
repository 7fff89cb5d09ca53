//! The checker, the games, the exercises and their commands.
#![cfg(all(not(target_arch = "wasm32"), feature = "cli"))]

mod codes;
mod command;
mod exercises;
mod forms;
mod games;
mod garbled;
mod huffman;
mod marking;
mod packed;
mod papers;
mod quizzes;
mod read_back;
mod stepwise;
mod worksheets;

use hufflab::{
    choice::Choice,
    message::{Language, Message, Wording},
    practice::{self, Answer, Difficulty, Exercise, Recipe, Topic, Verdict},
    trace::{Link, Scenario},
};

thread_local! {
    static WORDINGS: [Wording; 2] = [Language::English, Language::French].map(Wording::new);
}

/// The scenario of a link, given from after its `#/`.
fn scenario(link: &str) -> Scenario {
    Link::parse(link).unwrap().scenario
}

/// The messages in English. They must have a wording in French too.
fn said<'a>(messages: impl IntoIterator<Item = &'a Message>) -> String {
    let say = |message| {
        WORDINGS.with(|[english, french]| french.try_say(message).and(english.try_say(message)))
    };
    messages.into_iter().map(|message| say(message).unwrap()).collect::<Vec<_>>().join(" ")
}

fn verdict_on(scenario: &Scenario, answer: Answer) -> Verdict {
    let verdict = practice::check(scenario, answer).unwrap();
    assert!(!said(&verdict.messages).is_empty());
    verdict
}

fn check(link: &str, answer: &str) -> Verdict {
    verdict_on(&scenario(link), Answer::Typed(answer))
}

#[track_caller]
fn assert_right(link: &str, answer: &str) {
    let verdict = check(link, answer);
    assert!(verdict.correct, "{answer}: {}", said(&verdict.messages));
}

#[track_caller]
fn assert_wrong(link: &str, answer: &str, reason: &str) -> Verdict {
    let verdict = check(link, answer);
    let sentences = said(&verdict.messages);
    assert!(!verdict.correct && sentences.contains(reason), "{answer}: {sentences}");
    verdict
}

fn recipe(query: &str) -> Recipe {
    Recipe::from_link(&format!("#/practice?{query}")).unwrap()
}

fn exercise(query: &str) -> Exercise {
    Exercise::new(&recipe(query)).unwrap_or_else(|error| panic!("{query}: {error}"))
}

/// Every topic, task, requirement, difficulty and language of words, as a link's query.
fn every_kind() -> Vec<String> {
    let mut queries = Vec::new();
    for &topic in Topic::ALL {
        for &task in topic.tasks() {
            for require in [Default::default()].into_iter().chain(topic.requirement(task)) {
                for difficulty in Difficulty::ALL {
                    queries.extend(Language::ALL.iter().map(|words| {
                        format!("topic={topic}&task={task}&require={require}&difficulty={difficulty}&words={words}")
                    }));
                }
            }
        }
    }
    queries
}
