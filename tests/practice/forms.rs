//! Answers and inputs as students, programs and handouts write them.

use hufflab::{
    input::decode_text,
    practice::{Assessment, Outcome::*, Submission, assess},
};

use super::*;

pub const ABRACADABRA: &str = "huffman?text=abracadabra";
const TABLE: &str = "a=0 b=110 r=111 c=100 d=101";

pub fn marks_on(scenario: &Scenario, given: &Submission) -> Assessment {
    let marks = assess(scenario, given).unwrap();
    said(marks.file.iter().flat_map(|file| &file.fields).map(|field| &field.message));
    assert!(!said(&marks.verdict.messages).is_empty());
    marks
}

pub fn typed(link: &str, answer: &str) -> Assessment {
    marks_on(&scenario(link), &Submission::new(Answer::Typed(answer)))
}

pub fn file(link: &str, bytes: &[u8], layout: &str) -> Assessment {
    let text = decode_text(bytes).ok().map(|(text, _)| text);
    let mut given = Submission::new(Answer::File { bytes, text: text.as_deref() });
    given.layout = layout;
    marks_on(&scenario(link), &given)
}

/// The outcome, then that of each part: `Partial code:Right size:Wrong`.
pub fn summary(marks: &Assessment) -> String {
    let parts = marks.parts.iter().map(|part| format!(" {}:{:?}", part.name, part.outcome));
    format!("{:?}{}", marks.outcome, parts.collect::<String>())
}

/// Reports every answer that is not marked as `expected` starts, not only the first.
#[track_caller]
fn assert_marked(link: &str, expected: &str, answers: &[&str]) {
    let marked = answers.iter().map(|answer| (answer, typed(link, answer)));
    let wrong: Vec<_> = marked
        .filter(|(_, marks)| !summary(marks).starts_with(expected))
        .map(|(answer, it)| {
            format!(
                "{answer:?}: {} {} {:?}",
                summary(&it),
                said(&it.verdict.messages),
                it.verdict.unreadable
            )
        })
        .collect();
    assert!(wrong.is_empty(), "expected {expected}, but\n{}", wrong.join("\n"));
}

#[track_caller]
pub fn assert_says(marks: &Assessment, words: &str) {
    let sentences = said(&marks.verdict.messages);
    assert!(sentences.contains(words), "{sentences}");
}

fn result(view: &str, parameters: &[(&str, &str)], key: &str) -> String {
    let trace = Scenario::new(view, parameters.iter().copied()).unwrap().run();
    let trace = trace.unwrap_or_else(|error| panic!("{parameters:?}: {error}"));
    assert!(trace.fault().is_none(), "{parameters:?}");
    said(&trace.outline().notes);
    trace.summary()[key].to_string().replace('"', "")
}

const TREES: [&str; 30] = [
    "Noeud(('',7), Noeud(('',3), Noeud(('b',1),Vide,Vide), Noeud(('c',2),Vide,Vide)), Noeud(('a',4),Vide,Vide))",
    "Node{left=Node{left=Leaf{c=b}, right=Leaf{c=c}}, right=Leaf{c=a}}",
    "(((leaf b 1) (leaf c 2) (b c) 3) (leaf a 4) (b c a) 7)",
    "((b:1, c:2), a:4)",
    "**bca",
    "IILbLcLa",
    "7\n├── 3\n│   ├── b\n│   └── c\n└── a",
    "digraph { n7 -> a [label=1]; n7 -> n3 [label=0]; n3 -> b; n3 -> c; a [label=\"a:4\"] }",
    r"\begin{forest} [7 [3 [b] [c]] [a]] \end{forest}",
    "((b,c),a)",
    "((b c) a)",
    "[['b', 'c'], 'a']",
    "N (N (F 'b', F 'c'), F 'a')",
    "val t : arbre = Noeud (7, Noeud (3, Feuille (1, 'b'), Feuille (2, 'c')), Feuille (4, 'a'))",
    "Node 7 (Node 3 (Leaf 'b' 1) (Leaf 'c' 2)) (Leaf 'a' 4)",
    "N(N(F b, F c), F a)",
    "(7, (3, (1, b), (2, c)), (4, a))",
    "(7, ((3, ((1, 'b'), (2, 'c'))), (4, 'a')))",
    "((('b', 1), ('c', 2)), ('a', 4))",
    "('bca', 7, ('bc', 3, ('b', 1), ('c', 2)), ('a', 4))",
    "Node(char=None, freq=7, left=Node(char=None, freq=3, left=Node(char='b', freq=1, left=None, right=None), right=Node(char='c', freq=2, left=None, right=None)), right=Node(char='a', freq=4, left=None, right=None))",
    "{ right: { symbol: 'a' }, left: { left: { symbol: 'b' }, right: { symbol: 'c' } } }",
    "{\"0\": {\"0\": \"b\", \"1\": \"c\"}, \"1\": \"a\"}",
    "['#'; '#'; '*'; 'b'; '*'; 'c'; '*'; 'a']",
    "001b1c1a",
    "1b1c01a0",
    "0 0 1 01100010 1 01100011 1 01100001",
    "Preorder: ##*b*c*a",
    "((b:1,c:2):3,a:4);",
    "((b:1,c:2):3,a:4):7;",
];

#[test]
fn a_tree_in_any_notation_is_an_answer_and_an_input() {
    assert_marked("huffman?text=aaaabcc", "Right code:Right", &TREES);
    for tree in TREES {
        assert_eq!(
            result("huffman", &[("tree", tree), ("decode", "[0; 1; 1; 0; 0]")], "text"),
            "cab",
            "{tree}"
        );
    }
    assert_eq!(result("huffman", &[("table", TREES[0]), ("text", "cab")], "bits"), "01100");
    assert_marked("huffman?text=aaaabcc", "Right", &["N (N (F 98, F 99), F 97)"]);
    assert_marked("huffman?text=1111233", "Right", &["((2,3),1)", "(('2','3'),'1')"]);
    assert_marked("huffman?text=aaaabcc", "Wrong", &["((a,c),b)"]);
    assert_marked(
        "huffman?text=aaaabcc",
        "Unreadable",
        &["(a,(b,c),(d,e))", "{'a': '1', 'b': '02', 'c': '01'}"],
    );
}

#[test]
fn the_weights_on_a_tree_are_marked() {
    let tree = "(1, (0.4, (0.2, (0.1, A), (0.1, R)), (0.2, E)), (0.6, (0.3, C), (0.3, H)))";
    assert_marked(
        "huffman?text=CHERCHECHA",
        "Right code:Right weights:Right",
        &[tree, &tree.replace('.', ",")],
    );
    let slip = typed("huffman?text=CHERCHECHA", &tree.replace("0.4", "0.5"));
    assert_eq!(summary(&slip), "Partial code:Right weights:Wrong");
    assert_says(&slip, "The node above A, R, E should weigh 4");
    let newick = typed("huffman?text=aaaabcc", "((b:1,c:2):4,a:4);");
    assert_eq!(summary(&newick), "Partial code:Right weights:Wrong");
    let trace = scenario("huffman?tree=(8,(3,(1,b),(2,c)),(4,a))").run().unwrap();
    assert!(said(&trace.outline().notes).contains("add up to 7"));
}

#[test]
fn tables_are_read_however_their_symbols_are_named() {
    assert_marked(
        "huffman?text=aaaabcc",
        "Right",
        &[
            "{'a': [1], 'b': [0, 0], 'c': [0, 1]}",
            "[('a', [true]); ('b', [false; false]); ('c', [false; true])]",
            "{97: '1', 98: '00', 99: '01'}",
            "map[97:1 98:00 99:01]",
            "[7, ['a','1'], ['b','00'], ['c','01']]",
            "[[7, ['a','1'], ['b','00'], ['c','01']]]",
            "Lettre : a b c\nEffectif : 4 1 2\nCode : 1 00 01",
            "Symbol: a Code: 1\nSymbol: b Code: 00\nSymbol: c Code: 01",
        ],
    );
    assert_eq!(
        result("huffman", &[("table", "{97: '1', 98: '00', 99: '01'}"), ("text", "cab")], "bits"),
        "01100"
    );
    assert_marked(
        ABRACADABRA,
        "Right code:Right counts:Right",
        &[include_str!("../inputs/own-export.csv"), include_str!("../inputs/count-code.csv")],
    );
    assert_marked(ABRACADABRA, "Right", &[&format!("{TABLE}.")]);
    let capitals = typed(ABRACADABRA, &TABLE.to_uppercase());
    assert_eq!(capitals.outcome, Right);
    assert_says(&capitals, "only in case");
    assert_marked(
        "huffman?text=This+is+a+test!",
        "Right",
        &[include_str!("../inputs/java-map-space.txt")],
    );
    let colons = include_str!("../inputs/colon-space-codes.txt");
    for space in [" ", "Espace", "SPACE", "sp", "<space>", "' '"] {
        assert_marked(
            "huffman?text=ces+chasseresses",
            "Right",
            &[&colons.replace("\n :", &format!("\n{space}:"))],
        );
    }
}

#[test]
fn each_part_of_an_answer_is_marked() {
    let with = |rest: &str| format!("{TABLE}{rest}");
    let sized = [
        "\ntaille : 23 bits",
        "\nTotal: 23",
        ", size = 23",
        "\n23",
        "\nTotal 23 bits",
        "\nCost = 5×1 + 6×3 = 23",
        "\nSize: 3 bytes",
    ]
    .map(with);
    assert_marked(
        ABRACADABRA,
        "Right code:Right size:Right",
        &sized.each_ref().map(String::as_str),
    );
    assert_marked(
        ABRACADABRA,
        "Partial code:Right size:Wrong",
        &[&with("\nTotal: 24"), &format!("Size: 24\n{TABLE}")],
    );
    assert_marked(
        ABRACADABRA,
        "Partial code:Wrong size:Right",
        &["b=0 a=10 r=110 c=1110 d=1111\nsize: 23"],
    );
    assert_marked(
        ABRACADABRA,
        "Partial size:Right code:Missing",
        &["23", "23 bits", "Taille : 23"],
    );
    assert_marked(ABRACADABRA, "Wrong size:Wrong", &["24", "22 bits"]);
    assert_marked(
        ABRACADABRA,
        "Partial ratio:Right",
        &["26%", "0,26", "23/88", "3.83:1", "taux de compression : 74 %"],
    );
    assert_marked(ABRACADABRA, "Wrong ratio:Wrong", &["45%"]);
    assert_marked(
        ABRACADABRA,
        "Partial counts:Right code:Missing",
        &["{'r':2, 'b':2, 'd':1, 'c':1, 'a':5}", "Counts: a:5 b:2 r:2 c:1 d:1\nTotal: 11"],
    );
    assert_marked(ABRACADABRA, "Wrong counts:Wrong", &["a:4 b:2 r:2 c:1 d:1"]);
    assert_marked(ABRACADABRA, "Partial lengths:Right", &["a:1 b:3 r:3 c:3 d:3"]);
    let bits = "01101110100010101101110";
    assert_marked(
        ABRACADABRA,
        "Right",
        &[
            &with(&format!("\n{bits}")),
            &format!(
                "Text: abracadabra\nHuffman codes:\n{TABLE}\nEncoded: {bits}\nOriginal size: 88 bits\nCompressed size: 23 bits"
            ),
            &format!("('{bits}', {{'a': '0', 'b': '110', 'r': '111', 'c': '100', 'd': '101'}})"),
        ],
    );
    assert_marked(
        ABRACADABRA,
        "Partial code:Right bits:Wrong",
        &[&with("\nBits: 01111100100010101111100")],
    );
    assert_marked(
        "huffman?weights=a:0.5+b:0.25+c:0.25",
        "Right code:Right cost:Right",
        &["a=0 b=10 c=11\ncoût : 1,5"],
    );
    assert_marked("huffman?weights=size:5+cost:2", "Right code:Right", &["size: 0\ncost: 1"]);
    assert_marked("lzw?text=barbapapabap", "Partial size:Right codes:Missing", &["26"]);
}

#[test]
fn a_line_after_the_code_is_no_entry_of_it() {
    let marked = |lines: &str| {
        summary(&typed("huffman?text=aaaabcc", &format!("a -> 0\nb -> 10\nc -> 11\n{lines}")))
    };
    for bits in
        ["Donc 0000101111", "So we get: 0000101111.", "aaaabcc -> 0000101111", "0 0 0 0 10 11 11"]
    {
        assert_eq!(marked(bits), "Right code:Right bits:Right", "{bits}");
    }
    assert_eq!(marked("Donc 0000101110"), "Partial code:Right bits:Wrong");
    assert_eq!(marked("0000101111\n10"), "Right code:Right bits:Right size:Right");
    for mean in ["L = 10/7", "L ≈ 1,43 bits", "L(C) = 1.43"] {
        assert_eq!(marked(mean), "Right code:Right average:Right", "{mean}");
    }
    assert_eq!(marked("L = 1.43\nH(X) = 1.38"), "Right code:Right average:Right entropy:Right");
    assert_eq!(marked("L = 1.5"), "Partial code:Right average:Wrong");
    assert_marked(
        "huffman?weights=a:30 b:10 c:11",
        "Right code:Right",
        &["a b c\n30 10 11\n0 10 11"],
    );
    assert_marked("huffman?text=HALL", "Right code:Right", &["A = 00\nH = 01\nL = 1"]);
    assert_marked("huffman?text=a%20bb", "Right code:Right", &["b 0\na 10\nEspace 11"]);
}

#[test]
fn words_around_a_right_answer_are_left_aside() {
    let before = [
        "1) ",
        "b) ",
        "1.\n",
        "Q2 : ",
        "Exercice 1\n",
        "Réponse : ",
        "Donc ",
        "J’ai trouvé ",
        "So the result is ",
        "Nom : Dupont\nQuestion 1 :\n",
        "$ python lab.py\n",
    ];
    let after = [
        ".",
        " soit 8 valeurs",
        "\nMerci",
        "\nKraft = 1",
        "\n- : unit = ()",
        "\nProcess finished with exit code 0\n",
    ];
    for (link, right, wrong) in [
        ("huffman?text=aaaabcc", "a=0\nb=10\nc=11", "a=10\nb=0\nc=11"),
        ("lzw?text=barbapapabap", "1 0 3 4 2 0 8 7", "1 0 3 4 2 0 8 7 1"),
        ("rle?text=aaaabcc", "a4b1c2", "a4b1c2d1"),
        ("adaptive?text=abb&variant=vitter", "0110000100110001011", "01100001001100010111"),
        ("bwt?text=banana", "nnbaaa 3", "nnbaaab 3"),
    ] {
        let around = |answer| -> Vec<String> {
            let led = before.iter().map(|it| format!("{it}{answer}"));
            led.chain(after.iter().map(|it| format!("{answer}{it}"))).collect()
        };
        assert_marked(link, "Right", &Vec::from_iter(around(right).iter().map(String::as_str)));
        for answer in around(wrong) {
            assert_ne!(typed(link, &answer).outcome, Right, "{answer:?}");
        }
    }
    let marks = typed("huffman?text=aaaabcc", "Exercice 1\na=0 b=10 c=11\nTaille : 12\nMerci");
    assert_eq!(summary(&marks), "Partial code:Right size:Wrong");
    assert_says(&marks, "“Exercice 1” was not checked");
    assert_marked(
        "huffman?text=aaaabcc",
        "Right code:Right size:Right",
        &["a=0 / b=10 / c=11\nRéponse : 10 bits", "**a**: 0\n**b**: 10\n**c**: 11\n10"],
    );
    assert_marked(
        "bwt?text=banana",
        "Right column:Right row:Right",
        &["nnbaaa (ligne 3)", "La dernière colonne est nnbaaa et la ligne est 3."],
    );
    assert_ne!(typed("code?code=a=0 b=10 c=11", "ambiguous\nprefix").outcome, Right);
    assert_marked("rle?text=aaaabcc", "Right", &["4 a, 1 b et 2 c", "So (a,4), (b,1), and (c,2)."]);
    let decoding = "rle?decode=(a,2)(b,1)";
    assert_marked(decoding, "Right", &["Donc aab", "1) aab"]);
    assert_marked(decoding, "Wrong", &["aab\nxyz"]);
}

#[test]
fn what_a_program_prints_around_its_answer_is_left_aside() {
    assert_marked(
        "huffman?text=aaaabcc",
        "Right",
        &[
            "a: 1\rb: 00\rc: 01\rsize: 10\r",
            "Enter a text: a: 1\nb: 00\nc: 01",
            "\x1b[32ma\x1b[0m: 1\nb: 00\nc: 01",
            "Le code de a est 1\nLe code de b est 00\nLe code de c est 01",
            "code['a'] = 1\ncode['b'] = 00\ncode['c'] = 01",
            "a: 1 (1 bit)\nb: 00 (2 bits)\nc: 01 (2 bits)",
            "{'a': 4, 'b': 1, 'c': 2}\n{'a': '1', 'b': '00', 'c': '01'}\n1111000101\naaaabcc",
        ],
    );
    for (size, marks) in
        [(10, "Right code:Right size:Right"), (12, "Partial code:Right size:Wrong")]
    {
        let ends = [
            " (# bits)",
            ", soit # bits",
            "\nLe texte fait # bits.",
            "\nTaille : # bits au lieu de 56",
        ];
        let answers =
            ends.map(|end| format!("a=1 b=00 c=01{}", end.replace('#', &size.to_string())));
        assert_marked("huffman?text=aaaabcc", marks, &answers.each_ref().map(String::as_str));
    }
    assert_marked(
        "lzw?text=abab",
        "Right",
        &["([0, 1, 2], {'a': 0, 'b': 1, 'ab': 2})", "0 1 2\nabab", "Lu;Sortie\na;0\nb;1\nab;2"],
    );
    assert_marked(
        "lzw?text=abab",
        "Wrong",
        &["([0, 1, 3], {'a': 0, 'b': 1, 'ab': 2})", "Lu;Sortie\na;0\nb;1\nab;3"],
    );
    assert_marked(
        "rle?text=aaabccd",
        "Right",
        &[
            "a3bc2d",
            "a³bc²d",
            "3a1b2c1d\naaabccd",
            "[Many (3, 'a'); One 'b'; Many (2, 'c'); One 'd']",
        ],
    );
}

#[test]
fn weights_are_found_among_other_columns_and_words() {
    for weights in [
        "a appears 4 times\nb appears 1 time\nc appears 2 times",
        "freq[a] = 4\nfreq[b] = 1\nfreq[c] = 2",
        "a (97): 4\nb (98): 1\nc (99): 2",
        "1. a: 4\n2. b: 1\n3. c: 2",
        "char symbols[] = {'a','b','c'};\nint counts[] = {4,1,2};",
        "Map.of('a', 4, 'b', 1, 'c', 2)",
        "[[4, ['a', '']], [1, ['b', '']], [2, ['c', '']]]",
        "symbol,count,code\ra,4,1\rb,1,00\rc,2,01\r",
        "```csv\nsymbol,count,code\na,4,1\nb,1,00\nc,2,01\n```\n",
        "Total: 7\na: 4\nb: 1\nc: 2",
        "P(X=a)=4, P(X=b)=1, P(X=c)=2",
    ] {
        assert_eq!(
            result("huffman", &[("weights", weights)], "entries"),
            "[[a,4],[b,1],[c,2]]",
            "{weights}"
        );
    }
}

#[test]
fn an_exercise_asks_for_its_size_too() {
    let (scenario, mut given) = (scenario(ABRACADABRA), Submission::new(Answer::Typed(TABLE)));
    given.is_exercise = true;
    let code_alone = marks_on(&scenario, &given);
    assert_eq!(summary(&code_alone), "Partial code:Right size:Missing");
    assert!(code_alone.verdict.correct && !said(&code_alone.verdict.messages).contains("23"));
    given.parts = &[("size", "23")];
    assert_eq!(summary(&marks_on(&scenario, &given)), "Right code:Right size:Right");
    given.parts = &[("size", "25")];
    assert!(!marks_on(&scenario, &given).verdict.correct);
}

#[test]
fn padding_is_allowed_and_a_stray_bit_is_named() {
    assert_says(
        &typed(ABRACADABRA, "01101110 10001010 11011100"),
        "last bit was taken for padding",
    );
    assert_marked(
        ABRACADABRA,
        "Right",
        &["01101110 10001010 11011100", "6E 8A DC", r"b'n\x8a\xdc'"],
    );
    let stray = typed("huffman?text=CHERCHECHA&ties=newest&left=1", "01001011001001001001111");
    assert!(said(&stray.verdict.messages).starts_with("Your answer has one bit too many"));
    assert_eq!(stray.outcome, Wrong);
}

#[test]
fn coders_are_followed_in_the_notations_that_programs_print() {
    assert_marked(
        "adaptive?text=abb&variant=vitter",
        "Right",
        &["Encoded: 0110000100110001011", "a 0b 11", "'a' 0'b' 11"],
    );
    assert_marked(
        "lzw?text=barbapapabap",
        "Right",
        &["Codes: 1 0 3 4 2 0 8 7", "- : int list = [1; 0; 3; 4; 2; 0; 8; 7]"],
    );
    let mixed = [
        "['T', 'O', 'B', 'E', 'O', 'R', 'N', 'O', 'T', 256, 258, 260, 265, 259, 261, 263]",
        "T O B E O R N O T <256> <258> <260> <265> <259> <261> <263>",
        "TOBEORNOT<256><258><260><265><259><261><263>",
    ];
    assert_marked("lzw?text=TOBEORNOTTOBEORTOBEORNOT&alphabet=bytes", "Right", &mixed);
    assert_says(
        &typed("lzw?text=TOBEORNOTTOBEORTOBEORNOT", mixed[0]),
        "right under other options (alphabet=bytes)",
    );
    assert_eq!(
        result("lzw", &[("decode", mixed[1]), ("alphabet", "octets")], "text"),
        "TOBEORNOTTOBEORTOBEORNOT"
    );
    assert_marked("rle?text=1111100011100000", "Right", &["5(1)3(0)3(1)5(0)"]);
    assert_marked("rle?text=22233", "Right", &["(3,2) (2,3)", "(2,3) (3,2)"]);
    assert_marked("example/preorder", "Right", &["Text: haka", "'haka'"]);
    assert_says(
        &typed("lzw?text=barbapapabap%0A", "1 0 3 4 2 0 8 7"),
        "right for the text without its last line break",
    );
}

#[test]
fn lzw_answers_name_the_options_that_give_them() {
    let link = "lzw?text=ABRACADABRABRABRA";
    assert_says(
        &typed(link, "65 66 82 65 67 65 68 257 259 258 264 65 256"),
        "(alphabet=bytes, reserved=stop)",
    );
    assert_says(
        &typed(link, "41 42 52 41 43 41 44 81 83 82 88 41 80"),
        "(alphabet=ascii, base=hex, reserved=stop)",
    );
    let packed = file(link, include_bytes!("../inputs/lzw-12-bit-stop.bin"), "");
    assert_says(&packed, "(alphabet=bytes, max-entries=4096, reserved=stop, width=fixed)");
}

#[test]
fn the_further_options_give_the_courses_results() {
    let codes = |parameters: &[(&str, &str)]| result("lzw", parameters, "codes");
    assert_eq!(
        codes(&[("text", "YO! YOU! YOUR YOYO!"), ("alphabet", "ascii")]),
        "[89,79,33,32,128,85,130,132,82,131,79,128,33]"
    );
    assert_eq!(
        codes(&[("text", "-----A---B"), ("alphabet", "bytes"), ("reserved", "clear-stop")]),
        "[256,45,258,258,65,259,66,257]"
    );
    assert_eq!(
        codes(&[("text", "ABRACADABRA"), ("alphabet", "A=1 B=2 C=3 D=4 R=5")]),
        "[1,2,5,1,3,1,4,6,8]"
    );
    assert_eq!(codes(&[("text", "ab"), ("first-code", " 1")]), "[1,2]");
    let hex = [
        ("alphabet", "ascii"),
        ("reserved", "stop"),
        ("base", "hex"),
        ("decode", "41 42 52 41 43 41 44 81 83 82 88 41 80"),
    ];
    assert_eq!(result("lzw", &hex, "text"), "ABRACADABRABRABRA");
    assert_eq!(
        result("huffman", &[("text", "ab ab cab"), ("end", "eof")], "bits"),
        "1011001011000101011011"
    );
    let padded = [("text", "ab ab cab"), ("end", "eof"), ("decode", "1011001011000101011011 00")];
    assert_eq!(result("huffman", &padded, "text"), "ab ab cab");
}

#[test]
fn an_input_with_two_readings_names_them_and_takes_a_pick() {
    let languages = include_str!("../inputs/letters-languages.csv");
    for (weights, readings, pick, entries) in [
        (languages, r#"["French","German"]"#, "German", "[[a,6.516%],[b,1.886%],[q,0],[ß,0.307%]]"),
        ("1 2\n3 4", r#"["rows","columns"]"#, "columns", "[[1,3],[2,4]]"),
        ("a:1,250 b:300", r#"["thousands","decimals"]"#, "thousands", "[[a,1,250],[b,300]]"),
    ] {
        let error = Scenario::new("huffman", [("weights", weights)]).unwrap().run().err().unwrap();
        assert!(error.facts().get().contains(readings), "{error}");
        assert_eq!(
            result("huffman", &[("weights", weights), ("reading", pick)], "entries"),
            entries
        );
    }
    assert_eq!(
        result("huffman", &[("weights", "a:1,250 b:300"), ("reading", "decimals")], "cost"),
        "301.25"
    );
    let digits = scenario("rle?decode=4,+3,+3,+3").run().unwrap();
    assert!(
        said(&digits.outline().notes)
            .contains("Lengths alone, with no symbols, are another format")
    );
    assert_eq!(
        result("rle", &[("decode", "4, 3, 3, 3"), ("reading", "count-first")], "text"),
        "3333333"
    );
}

#[test]
fn a_kind_is_read_from_a_sentence_and_its_proof_is_marked() {
    assert_marked(
        "example/two-readings",
        "Right",
        &[
            "non préfixe, ambigu",
            "pas décodable",
            "not uniquely decodable",
            "ni préfixe ni décodable",
            "Prefix: no\nUniquely decodable: no",
            "ambiguous: 01110011",
            r#"{"prefixFree": false, "uniquelyDecodable": false}"#,
        ],
    );
    assert_marked(
        "example/not-prefix",
        "Right",
        &[
            "uniquely decodable but not prefix",
            "non préfixe mais non ambigu",
            "it isn’t a prefix code, but it is not ambiguous",
            "not prefix (0 is a prefix of 01), but decodable",
        ],
    );
    assert_marked(
        "example/not-prefix",
        "Partial prefix:Right decodable:Missing",
        &["not a prefix code"],
    );
    assert_marked(
        "code?code=0+10+11",
        "Wrong",
        &["not a prefix code", "uniquely decodable but not prefix"],
    );
    let given = Submission::new(Answer::Typed("ambiguous: 11"));
    assert_eq!(
        summary(&marks_on(&exercise("topic=code&seed=1").scenario, &given)),
        "Partial kind:Right proof:Wrong"
    );
}

#[test]
fn wrong_adaptive_bits_point_to_the_updates_before_them() {
    let marks = typed("adaptive?text=abbb&variant=vitter", "01100001 001100010 11 0");
    assert_says(&marks, "The update after symbol 3, b (step 3), changed it from 11 to 1.");
}

#[test]
fn a_huge_answer_or_list_is_refused_unread() {
    let list = "1 ".repeat(3_000_000);
    assert_eq!(typed("lzw?text=ab", &list).verdict.unreadable.unwrap().kind(), "answer-too-long");
    let scenario = Scenario::new("lzw", [("decode", list.as_str()), ("alphabet", "ab")]).unwrap();
    assert_eq!(scenario.run().err().unwrap().kind(), "list-too-long");
}

#[test]
fn an_address_is_named_as_one() {
    for printed in ["&{7 0xc000 0xc001}", "<__main__.Node object at 0x7f3a>", "Node@1b6d3586"] {
        let fault = typed(ABRACADABRA, printed).verdict.unreadable.unwrap();
        assert_eq!(fault.kind(), "not-printed", "{printed}");
    }
}
