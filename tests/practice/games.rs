use hufflab::{
    practice::{Ask, Board, Game, Tone},
    trace::VIEWS,
};
use proptest::{prelude::*, sample::Index};

use super::*;

fn game(link: &str) -> Game {
    Game::new(&scenario(link)).unwrap()
}

/// The board, all of whose sentences have a wording.
fn board(game: &Game) -> Board {
    let board = game.board();
    said(board.messages.iter().chain(board.feedback.iter().flat_map(|it| &it.messages)));
    if let Some(Ask::Fields { fields }) = &board.ask {
        said(fields.iter().map(|field| &field.label));
    }
    board
}

fn feedback(game: &Game) -> String {
    said(&board(game).feedback.unwrap().messages)
}

fn reply(game: &mut Game, reply: &[String]) -> Option<Tone> {
    game.reply(&reply.iter().map(String::as_str).collect::<Vec<_>>())
}

fn solve(game: &mut Game, turns: usize) {
    for _ in 0..turns {
        let solution = game.solution().unwrap();
        assert_eq!(reply(game, &solution), Some(Tone::Right), "{solution:?}: {}", feedback(game));
        board(game);
    }
}

/// What a wrong reply is told, after so many right ones.
fn reason(link: &str, turns: usize, reply: &[&str]) -> String {
    let mut game = game(link);
    solve(&mut game, turns);
    assert_eq!(game.reply(reply), Some(Tone::Reason), "{reply:?}");
    feedback(&game)
}

const AWKWARD: [&str; 4] = [
    "huffman?text=a",
    "lzw?text=%C3%A9+%0A%C3%A9+%0A&alphabet=bytes",
    "rle?text=++a%0A%0A",
    "adaptive?text=%23+%23%C3%A9&symbols=bytes",
];

fn playable() -> Vec<Scenario> {
    let examples = VIEWS
        .iter()
        .flat_map(|view| view.examples)
        .filter(|it| !["many-readings", "stuck"].contains(&it.name));
    let kinds = every_kind().into_iter().filter(|kind| kind.ends_with("medium&words=fr"));
    (examples.map(|example| Scenario::example(example.name).unwrap()))
        .chain(AWKWARD.map(scenario))
        .chain(kinds.map(|kind| exercise(&kind).scenario))
        .collect()
}

#[test]
fn a_game_on_awkward_symbols_is_won_by_its_own_solutions() {
    for link in AWKWARD {
        let mut game = game(link);
        while board(&game).ask.is_some() {
            solve(&mut game, 1);
        }
        assert!(board(&game).unaided > 0, "{link}");
        assert_eq!(game.reply(&[]), None);
    }
}

#[test]
fn a_wrong_move_gets_a_reason_then_a_hint_then_the_answer() {
    for scenario in playable() {
        let mut game = Game::new(&scenario).unwrap();
        while let Board { turn, ask: Some(_), .. } = board(&game) {
            for (tone, behind) in
                [(Tone::Reason, turn), (Tone::Hint, turn), (Tone::Answer, turn + 1)]
            {
                assert_eq!(game.reply(&["?"]), Some(tone), "{scenario:?}");
                assert_eq!(board(&game).turn, behind);
                assert!(!feedback(&game).is_empty());
            }
        }
        assert_eq!(board(&game).unaided, 0);
    }
}

#[test]
fn reasons_fit_the_mistake() {
    let (huffman, adaptive) = ("huffman?weights=a:5+b:1+c:2", "adaptive?text=abb&literal=letters5");
    for (link, turns, reply, expected) in [
        (huffman, 0, &["1", "0"][..], "a (5) must wait"),
        (huffman, 2, &["00"], "00 leads to b, not to a"),
        (huffman, 2, &["0"], "stop before they reach a leaf"),
        (huffman, 5, &["12"], "too many"),
        (adaptive, 1, &["0"], "still has to learn which"),
        (adaptive, 1, &["1"], "must first lead the decoder to #"),
        (adaptive, 1, &["000010"], "does not spell b"),
        (adaptive, 3, &["0000001"], "b already has a leaf"),
        (adaptive, 4, &[], "cannot gain 1 where it stands"),
        ("lzw?text=ababab", 2, &["a", "0", "ab"], "so is a longer phrase"),
        ("lzw?text=ababab", 2, &["aba", "2", "abab"], "aba is not in the dictionary yet"),
        ("lzw?text=ababab", 2, &["ab", "3", "aba"], "another code"),
        ("lzw?text=ababab", 2, &["ab", "2", "abb"], "All is right but the new entry"),
        ("example/lzw-decode", 3, &["abb", "abb"], "the very entry being made"),
        ("example/preorder", 0, &["k"], "k has the code 101"),
        ("rle?text=aaab", 0, &["a", "2"], "The run goes on"),
        ("rle?text=aaab&format=packbits", 0, &["03 61"], "The header is wrong"),
        ("example/two-readings", 2, &["011"], "one way only"),
    ] {
        let told = reason(link, turns, reply);
        assert!(told.contains(expected), "{link}, {reply:?}: {told}");
    }
}

#[test]
fn the_lighter_tree_goes_on_the_stated_side_whichever_is_picked_first() {
    for (first, due) in [("left", "b (1) and c (2)"), ("right", "c (2) and b (1)")] {
        for picked in [["1", "2"], ["2", "1"]] {
            let mut game = game(&format!("huffman?weights=a:5+b:1+c:2&first={first}"));
            assert!(said(&board(&game).messages).contains(&format!("go on the {first}.")));
            assert_eq!(game.reply(&picked), Some(Tone::Right));
            assert!(feedback(&game).starts_with(due), "{}", feedback(&game));
            let rest = board(&game).turns - 1;
            solve(&mut game, rest);
            assert!(said(&board(&game).messages).contains("what the current conventions give"));
        }
    }
}

#[test]
fn a_stated_rule_for_ties_is_kept() {
    let link = "huffman?weights=a:1+b:1+c:2+d:2&ties=newest";
    assert!(reason(link, 1, &["2", "3"]).starts_with("d (2) must wait: the rule for ties"));
    let mut game = game(link);
    let turns = board(&game).turns;
    solve(&mut game, turns);
    assert!(said(&board(&game).messages).contains("what the current conventions give"));
}

#[test]
fn the_board_does_not_give_the_answer_away() {
    let announced =
        ["0+1", "0+01", "0+00"].map(|code| board(&game(&format!("code?code={code}"))).turns);
    assert_eq!(announced, [3; 3]);
    let scene = board(&game("example/preorder")).scene;
    assert!(scene.tables.is_empty() && scene.figures[0].nodes.iter().all(|it| it.note.is_none()));
    assert!(
        scene.strips[0].items.iter().all(|it| it.glyphs.is_empty() && it.parts[0].text.len() == 1)
    );
}

#[test]
fn what_cannot_be_done_by_hand_is_refused() {
    let refusal = |link: &str| Game::new(&scenario(link)).err().unwrap().kind().to_owned();
    assert_eq!(refusal(&format!("adaptive?text={}", "ab".repeat(61))), "too-long-to-play");
    assert_eq!(refusal("example/many-readings"), "not-playable");
    assert_eq!(refusal("lzw?text="), "nothing-to-answer");
}

fn weight(board: &Board, id: usize) -> u32 {
    board.scene.figures[0]
        .nodes
        .iter()
        .find(|node| node.id == id)
        .unwrap()
        .weight
        .as_ref()
        .unwrap()
        .parse()
        .unwrap()
}

proptest! {
    #![proptest_config(ProptestConfig::with_cases(64))]

    #[test]
    fn exactly_the_legal_joins_are_taken_and_any_of_them_ends_well(
        text in "[a-f]{2,14}",
        choices in prop::collection::vec(any::<Index>(), 5),
    ) {
        let link = format!("huffman?text={text}");
        let (mut played, mut moves) = (game(&link), Vec::<[String; 2]>::new());
        while let Board { ask: Some(Ask::Pair { among, .. }), .. } = board(&played) {
            let shown = board(&played);
            let mut weights: Vec<u32> = among.iter().map(|&root| weight(&shown, root)).collect();
            weights.sort();
            let mut legal = Vec::new();
            for (&one, &other) in among.iter().flat_map(|one| among.iter().map(move |other| (one, other))) {
                let is_legal = one != other && weight(&shown, one) + weight(&shown, other) == weights[0] + weights[1];
                let (mut trial, pair) = (game(&link), [one, other].map(|id| id.to_string()));
                moves.iter().for_each(|earlier| _ = reply(&mut trial, earlier));
                prop_assert_eq!(reply(&mut trial, &pair) == Some(Tone::Right), is_legal);
                legal.extend(is_legal.then_some(pair));
            }
            moves.push(choices[moves.len()].get(&legal).clone());
            reply(&mut played, &moves[moves.len() - 1]);
        }
        let left = board(&played).turns - moves.len();
        solve(&mut played, left);
        prop_assert!(said(&board(&played).messages).starts_with("Right: your code is optimal"));
    }

    #[test]
    fn the_student_is_asked_for_every_swap_on_the_tree_as_it_is_drawn(
        text in "[a-e]{1,14}",
        variant in "level|fgk|vitter",
    ) {
        let link = format!("adaptive?text={text}&variant={variant}");
        let (mut game, mut swaps) = (game(&link), 0);
        while let Some(solution) = game.solution() {
            if let [node, other] = &solution[..] {
                let [node, other] = [node, other].map(|id| weight(&board(&game), id.parse().unwrap()));
                // Only Vitter's inner nodes slide past heavier leaves.
                prop_assert!(node == other || variant == "vitter" && node + 1 == other);
                swaps += 1;
            }
            solve(&mut game, 1);
        }
        prop_assert_eq!(&scenario(&link).run().unwrap().summary()["swaps"], swaps);
    }
}
