use hufflab::{
    choice::Choice,
    practice::{Answer, Ask, Block, Difficulty, Exercise, Game, Recipe, Tone, check},
    trace::{Link, View},
};

use crate::{examples, well_formed::say};

/// Every task, with and without its requirement, at every difficulty.
fn drawn() -> Vec<Exercise> {
    let mut exercises = Vec::new();
    for view in View::all() {
        assert_eq!(view.tasks().is_empty(), !view.capabilities().exercises);
        for task in view.tasks() {
            for require in ["nothing"].into_iter().chain(task.requirement) {
                for difficulty in Difficulty::names() {
                    let recipe = [
                        ("topic", view.name),
                        ("task", task.name),
                        ("require", require),
                        ("difficulty", difficulty),
                    ];
                    exercises.push(Exercise::new(&Recipe::new(recipe).unwrap()).unwrap());
                }
            }
        }
    }
    exercises
}

/// Every example that can be done by hand, as an exercise. Each topic must have one.
fn from_the_gallery() -> Vec<Exercise> {
    let playable = examples().filter(|(_, scenario)| {
        scenario.view().capabilities().exercises && Game::new(scenario).is_ok()
    });
    let exercises: Vec<Exercise> = playable
        .map(|(_, scenario)| {
            let mut recipe = vec![("topic", scenario.view().name)];
            recipe.extend(scenario.parameters());
            Exercise::new(&Recipe::new(recipe).unwrap()).unwrap()
        })
        .collect();
    for view in View::all().filter(|view| view.capabilities().exercises) {
        assert!(exercises.iter().any(|it| it.scenario.view().name == view.name), "{}", view.name);
    }
    exercises
}

#[test]
fn every_exercise_is_worded_and_comes_back_from_its_link() {
    for exercise in [drawn(), from_the_gallery()].concat() {
        assert!(!exercise.statement.is_empty() && !exercise.key.is_empty());
        for block in exercise.statement.iter().chain(&exercise.key) {
            match block {
                Block::Sentence(message) => _ = say(message),
                Block::Steps(steps) => steps.iter().for_each(|step| _ = say(step)),
                Block::Trees(trees) => {
                    trees.iter().flat_map(|it| &it.caption).for_each(|it| _ = say(it))
                }
                Block::Data(_) | Block::Table(_) | Block::Strip(_) => {}
            }
        }
        let again = Exercise::new(&Recipe::from_link(&exercise.link).unwrap()).unwrap();
        assert_eq!((again.scenario, again.key), (exercise.scenario, exercise.key));
    }
}

#[test]
fn a_topics_own_answer_passes_its_checker_and_half_of_it_does_not() {
    for Exercise { link, scenario, answer, .. } in [drawn(), from_the_gallery()].concat() {
        let half: String = answer.chars().take(answer.chars().count() / 2).collect();
        for (typed, is_right) in [(answer, true), (half, false)] {
            let verdict = check(&scenario, Answer::Typed(&typed)).unwrap();
            let said: Vec<String> = verdict.messages.iter().map(say).collect();
            assert!(verdict.correct == is_right && !said.is_empty(), "{link}, {typed}: {said:?}");
        }
    }
}

#[test]
fn every_game_is_won_by_its_own_solutions() {
    let examples = examples().map(|(_, scenario)| scenario).filter(|it| Game::new(it).is_ok());
    for scenario in examples.chain(drawn().into_iter().map(|exercise| exercise.scenario)) {
        let mut game = Game::new(&scenario).unwrap();
        let link = Link { scenario, step: None };
        while let Some(solution) = game.solution() {
            let reply: Vec<&str> = solution.iter().map(String::as_str).collect();
            assert_eq!(game.reply(&reply), Some(Tone::Right), "{link}: {reply:?}");
            let board = game.board();
            board
                .messages
                .iter()
                .chain(&board.feedback.unwrap().messages)
                .for_each(|it| _ = say(it));
            if let Some(Ask::Fields { fields }) = board.ask {
                fields.iter().for_each(|field| _ = say(&field.label));
            }
        }
        let end = game.board();
        assert!(end.turns > 0 && end.unaided == end.turns, "{link}");
    }
}
