//! What the later topics' checkers and games accept, and what they say of a slip.

use hufflab::{
    message::{Language, Wording},
    practice::{Answer, Game, Tone, Verdict, check},
};

use crate::later_views::scenario;

/// The verdict, and its sentences in English once they are known to have French.
pub fn verdict(link: &str, answer: &str) -> (Verdict, String) {
    thread_local!(static WORDINGS: [Wording; 2] = [Language::French, Language::English].map(Wording::new));
    let verdict = check(&scenario(link), Answer::Typed(answer)).unwrap();
    let say =
        |message| WORDINGS.with(|both| both.each_ref().map(|it| it.try_say(message).unwrap()));
    let said = verdict.messages.iter().map(|message| say(message)[1].clone()).collect::<Vec<_>>();
    (verdict.clone(), said.join(" "))
}

const ABAB: &str = "lz77?text=ababcbababaa";
const BACB: &str = "arithmetic?text=BACB&weights=A:.3 B:.5 C:.2";
const REGISTERS: &str = "arithmetic?text=1321&weights=1:40 2:1 3:9&precision=8";
const MAGIC: &str = "bwt?text=ABRACADABRA!";
const COIN: &str = "entropy?weights=a:.1 b:.9&block=3";

#[test]
fn whatever_is_really_right_is_accepted() {
    for (link, answer, part) in [
        (ABAB, "(0,0,a) (0,0,b) (2,2,c) (4,3,a) (8,2,a)", "another of the longest"),
        (ABAB, "(0,0,a) (0,0,b) (2,2,c) (3,4,a) (2,2,a)", "length before"),
        ("lz77?text=abab", "(0,0,a) (0,0,b) (2,2,$)", "goes to the end"),
        ("lz77?text=a a b", "(0,0,a) (0,0,_) (2,2,b)\nSize: 66 bits", "size is right"),
        ("lz77?text=aaaa&tokens=lzss", "a(1,3)", "2 tokens"),
        ("lz77?decode=(0,0,a) (1,2,b)", "aaab\n", "4 symbols"),
        ("lz78?text=aba", "(0,a) (0,b) (1,$)", "3 tokens"),
        ("lz78?text=1011010100010", "1 00 011 101 1000 0100 0010", "21 bits"),
        ("mtf?text=banana", "[1, 1, 2, 1, 1, 1]", "6 ranks"),
        ("mtf?text=banana", "112111", "6 ranks"),
        (MAGIC, "ARD!RCAAAABB 3", "row is right"),
        (MAGIC, "3\nARD!RCAAAABB\n", "row is right"),
        (MAGIC, "('ARD!RCAAAABB', 3)", "row is right"),
        (MAGIC, "L = ARD!RCAAAABB, row = 3", "row is right"),
        (MAGIC, "A R D ! R C A A A A B B", "also needs"),
        ("bwt?text=1213", "3211 0", "row is right"),
        ("bwt?text=abab", "bbaa 1", "row is right"),
        ("bwt?text=a b", "ab_ 1", "row is right"),
        ("bwt?decode=annb$aa&sentinel=$", "banana$", "Right"),
        (BACB, "01101111", "“midpoint”"),
        (BACB, "0110111", "“interval”"),
        (BACB, "0.0111", "“point”"),
        (BACB, "0,429", "lower end"),
        (BACB, "Number: 0.4365", "exact midpoint"),
        (BACB, "10/23", "No usual rule"),
        (BACB, "[0,429 ; 0,444[", "interval is right"),
        (BACB, "[.429, .444) 0111", "“point”"),
        (REGISTERS, "1100010010000000", "“low”"),
        ("arithmetic?decode=0111&weights=A:.3 B:.5 C:.2&end=C", "BA", "Right"),
        (COIN, "0,47", "entropy is right"),
        (COIN, "Entropy: 0.469 bits\nMean length: 1", "mean length is right"),
        (COIN, "H = 0.469\nEfficiency: 47%", "Efficiency: right"),
        (COIN, "1, 0.645, 0.53", "every block size"),
    ] {
        let (verdict, said) = verdict(link, answer);
        assert!(verdict.correct && said.contains(part), "{link}, {answer}: {said}");
    }
}

#[test]
fn a_slip_is_traced_to_its_step() {
    for (link, answer, step, part) in [
        (ABAB, "(0,0,a) (0,0,b) (2,1,b) (0,0,c)", 3, "longer match"),
        (ABAB, "(0,0,a) (0,0,b) (2,2,c) (4,3,a) (3,2,a)", 5, "does not match"),
        (ABAB, "(0,0,a) (0,0,b) (3,2,c)", 3, "outside the window"),
        (ABAB, "(0,0,a) (0,0,b)", 3, "stops too soon"),
        ("lz78?text=ABBABB", "(0,A) (0,B) (1,A) (2,B)", 3, "token 3"),
        ("lz78?text=ABBABB", "(1,A) (1,B) (3,A) (3,B)", 1, "1 too high"),
        ("mtf?text=banana", "1 1 2 0 1 1", 4, "rank 4"),
        (MAGIC, "ARD!CRAAAABB 3", 18, "symbol 5"),
        (MAGIC, "!AAAAABBCDRR", 14, "first column"),
        (MAGIC, "ARD!RCAAAABB 7", 13, "not in row 7"),
        ("bwt?decode=annb$aa&sentinel=$", "bnaana", 6, "symbol 2"),
        (BACB, "0.444", 4, "part of C"),
        (BACB, "0101", 3, "symbol 3"),
        (BACB, "[0.42, 0.435)", 4, "symbol 4"),
        (REGISTERS, "1100011111", 3, "symbol 3"),
        (COIN, "0.325", 3, "natural logarithm"),
        (COIN, "1 1.29 1.598", 5, "bits per block"),
    ] {
        let (verdict, said) = verdict(link, answer);
        let is_traced = !verdict.correct && verdict.step == Some(step) && said.contains(part);
        assert!(is_traced, "{link}, {answer}: step {:?}, {said}", verdict.step);
    }
}

#[test]
fn another_courses_answer_gets_its_options() {
    for (link, answer, options) in [
        ("lz77?text=aaaaab", "(0,0,a) (1,1,a) (2,2,b)", "overlap=no"),
        ("lz77?text=abcabcabab", "a b c (3,5) (2,2)", "tokens=lzss"),
        ("lz77?text=aaaaaab&max-match=4", "(0,0,a) (1,3,a) (1,1,b)", "max-match=3"),
        ("lz77?text=abcabd&window=8", "(0,0,a) (0,0,b) (0,0,c) (5,2,d)", "pointer=position"),
        ("lz78?text=aba", "(0,a) (0,b) (0,a)", "last=pair"),
        ("mtf?text=banana", "1 1 13 1 1 1", "alphabet=a-z"),
        (MAGIC, "ARD!RCAAAABB 4", "first-row=1"),
        ("bwt?text=banana", "annb$aa", "sentinel=$"),
        ("bwt?text=banana&sentinel=$", "bnn$aaa", "sentinel-order=last"),
        ("arithmetic?text=abaaba", "0.37", "model=adaptive"),
    ] {
        let (verdict, said) = verdict(link, answer);
        assert!(
            !verdict.correct && said.contains(&format!("({options})")),
            "{link}, {answer}: {said}"
        );
    }
}

#[test]
fn a_game_takes_any_right_move_and_explains_a_wrong_one() {
    for (link, skipped, wrong, reason, right) in [
        (ABAB, 4, &["2", "1", "a"][..], "longer match", &["8", "2", "a"][..]),
        ("lz77?text=aaaa&tokens=lzss", 1, &["a"], "longer match", &["1, 3"]),
        ("lz77?decode=(0,0,a) (1,2,b)", 1, &["ab"], "not what", &["aab"]),
        ("lz78?text=ABBABB", 2, &["0", "B"], "longer one", &["2", "A"]),
        ("mtf?text=banana", 0, &["2"], "from 0", &["1"]),
        ("bwt?text=banana", 0, &["1"], "sorts before", &["abanan"]),
        ("bwt?decode=nnbaaa&row=3", 0, &["1"], "another one", &["0"]),
        (BACB, 1, &["0.3", "0.5"], "not the upper", &["3/10", "0,45"]),
        (BACB, 4, &["0110"], "symbol 3", &["0111"]),
        (REGISTERS, 0, &["0", "204"], "not the upper", &["0", "203"]),
        (COIN, 1, &["2.30"], "natural", &["3,32"]),
    ] {
        let mut game = Game::new(&scenario(link)).unwrap();
        (0..2 * skipped).for_each(|_| _ = game.help());
        assert_eq!(game.reply(wrong), Some(Tone::Reason), "{link}");
        assert_eq!(game.reply(wrong), Some(Tone::Hint), "{link}");
        let said = |language| {
            let (wording, messages) =
                (Wording::new(language), game.board().feedback.unwrap().messages);
            messages.iter().map(|it| wording.try_say(it).unwrap()).collect::<String>()
        };
        assert!(said(Language::English).contains(reason), "{link}: {}", said(Language::French));
        assert_ne!(said(Language::English), said(Language::French));
        assert_eq!(game.reply(right), Some(Tone::Right), "{link}");
    }
}
