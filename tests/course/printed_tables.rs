//! Tables and lists as programs print them and spreadsheets save them.

use hufflab::{
    input::{parse_alphabet, parse_code, parse_hex, parse_numbers, parse_runs, parse_weights},
    symbol::SymbolKind,
};

use crate::kind_of;

/// Reports every text that does not give `expected`, not only the first.
#[track_caller]
fn assert_all(read: fn(&str) -> String, expected: &str, texts: &[&str]) {
    let wrong = texts.iter().map(|text| (text, read(text))).filter(|(_, found)| found != expected);
    let wrong: Vec<_> = wrong.map(|(text, found)| format!("{text:?} gave {found:?}")).collect();
    assert!(wrong.is_empty(), "expected {expected:?}, but\n{}", wrong.join("\n"));
}

fn weights(text: &str) -> String {
    parse_weights(text).map_or_else(
        |error| kind_of(&error),
        |table| table.entries.iter().map(|it| format!("{}={};", it.label, it.typed)).collect(),
    )
}

fn code(text: &str) -> String {
    parse_code(text).map_or_else(
        |error| kind_of(&error),
        |table| table.entries.iter().map(|it| format!("{}={};", it.label, it.word)).collect(),
    )
}

fn runs(text: &str) -> String {
    parse_runs(text).map_or_else(
        |error| kind_of(&error),
        |runs| runs.iter().map(|(symbol, count)| symbol.to_string().repeat(*count)).collect(),
    )
}

#[test]
fn weights_are_found_inside_any_printed_value() {
    assert_all(
        weights,
        "a=4;b=1;c=2;",
        &[
            "Counter({'a': 4, 'b': 1, 'c': 2})",
            "dict_items([('a', 4), ('b', 1), ('c', 2)])",
            "defaultdict(<class 'int'>, {'a': 4, 'b': 1, 'c': 2})",
            "defaultdict(<function <lambda> at 0x7f2a>, {'a': 4, 'b': 1, 'c': 2})",
            "Out[3]: defaultdict(int, {'a': 4, 'b': 1, 'c': 2})",
            "OrderedDict([('a', 4), ('b', 1), ('c', 2)])",
            "{'a': np.int64(4), 'b': np.int64(1), 'c': np.int64(2)}",
            "{b'a': 4, b'b': 1, b'c': 2}",
            "[(4, 'a'), (1, 'b'), (2, 'c')]",
            "[Leaf(char='a', freq=4), Leaf(char='b', freq=1), Leaf(freq=2, char='c')]",
            "[['a', 'b', 'c'], [4, 1, 2]]",
            "[['letter', 'count'], ['a', 4], ['b', 1], ['c', 2]]",
            "- : (char * int) list = [('a', 4); ('b', 1); ('c', 2)]",
            "val occ : (char * int) array = [|('a', 4); ('b', 1); ('c', 2)|]",
            "let t = ['a', 4; 'b', 1; 'c', 2];;",
            "fromList [('a',4),('b',1),('c',2)]",
            "{a=4, b=1, c=2}",
            "[a=4, b=1, c=2]",
            "Map(3) { 'a' => 4, 'b' => 1, 'c' => 2 }",
            "[Object: null prototype] { a: 4, b: 1, c: 2 }",
            "(3) [['a', 4], ['b', 1], ['c', 2]]",
            "[\n  { symbol: 'a', count: 4 },\n  { symbol: 'b', count: 1 },\n  { symbol: 'c', count: 2 }\n]",
            "struct entry table[3] = {{'a', 4}, {'b', 1}, {'c', 2}};",
            "{['a'] = 4, ['b'] = 1, ['c'] = 2}",
            "map[a:4 b:1 c:2]",
            "map[string]int{\"a\":4, \"b\":1, \"c\":2}",
            "[{a 4} {b 1} {c 2}]",
            "Exercise 3\nFrequencies:\n{'a': 4,\n 'b': 1,\n 'c': 2}\n",
            "[a(4), b(1), c(2)]",
            "(a,4) (b,1) (c,2)",
            "{'a': 4, 'b': 1, 'c': 2",
            "a=4, b=1 et c=2.",
        ],
    );
    assert_all(
        weights,
        " =3;a=4;,=2;",
        &[
            "{ =3, a=4, ,=2}",
            "map[ :3 a:4 ,:2]",
            "{'\\x20': 3, '\\097': 4, ',': 2}",
            "      3  \n      4 a\n      2 ,\n",
            "  3\na 4\n, 2",
            " : 3\na: 4\n,: 2",
            "symbol,count\n ,3\na,4\n,,2",
            "symbol,count\n\" \",3\na,4\n\",\",2",
            "Espace 3\na 4\n',' 2",
        ],
    );
    assert_all(
        weights,
        "a=0,3;b=0,7;",
        &["[(a, 0,3), (b, 0,7)]", "{a: 0,3; b: 0,7}", "a,0,3\nb,0,7"],
    );
    assert_all(weights, "a=1/3;b=2/3;", &["{'a': Fraction(1, 3), 'b': Fraction(2, 3)}"]);
    assert_all(weights, "missing-value", &["Map(2) { 'a' => 4, 'b' }", "Counter({'a': 4, 'b'})"]);
}

#[test]
fn comments_and_leading_words_are_no_part_of_a_table() {
    assert_all(
        weights,
        "a=4;b=1;c=2;",
        &[
            "{\n  'a': 4,  # most\n  'b': 1,\n  # the last\n  'c': 2  # twice, in 7\n}",
            "{ // counts\r\n  a: 4, // most\r\n  b: 1, /* once */ c: 2 }",
            "[('a', 4); (* le plus fréquent *) ('b', 1); ('c', 2)]",
            "a 4 # most\nb 1\nc 2\n# end",
            "a    4\nb    1\nc    2\nName: count, dtype: int64",
            "The weights are a=4, b=1 and c=2.",
        ],
    );
    assert_all(
        code,
        "a=0;b=1;",
        &["{'a': '0', # left\n'b': '1' # right\n}", "Le code est a=0, b=1"],
    );
    assert_all(
        weights,
        "a=4;#=1;c=2;",
        &["a 4 # 1 c 2", "a 4\n# 1\nc 2", "a # c\n4 1 2", "{a: 4, #: 1, c: 2}"],
    );
    let notes = parse_weights("a 4 # most\nb 1").unwrap().notes;
    assert_eq!(Vec::from_iter(notes.iter().map(|note| note.kind)), ["input-comment"]);
    for stray in ["{'a': 4, #x\n'b': 1}", "{'a': 4, -- 'b': 1}", "{a: 4, %most\nb: 1}"] {
        assert!(parse_weights(stray).is_err(), "{stray:?} gave {}", weights(stray));
    }
}

#[test]
fn code_words_may_be_lists_of_bits() {
    assert_all(
        code,
        "a=1;b=00;c=01;",
        &[
            "{'a': [1], 'b': [0, 0], 'c': [0, 1]}",
            "[('a', [true]); ('b', [false; false]); ('c', [false; true])]",
            "[('a', [D]); ('b', [G; G]); ('c', [G; D])]",
            "{'a': bitarray('1'), 'b': bitarray('00'), 'c': bitarray('01')}",
            "{'a': (1,), 'b': (0, 0), 'c': (0, 1)}",
            "a: [1]\nb: [0, 0]\nc: [0, 1]",
            "a [1]\nb [0, 0]\nc [0, 1]",
            "map[a:[1] b:[0 0] c:[0 1]]",
            "codebook: [['a', '1'], ['b', '00'], ['c', '01']]",
            "{'1': 'a', '00': 'b', '01': 'c'}",
            "{\"bitCount\": 10, \"codes\": {\"a\": \"1\", \"b\": \"00\", \"c\": \"01\"}}",
            "a: 0b1\nb: 0b00\nc: 0b01",
            "a=1, b=00, c=01.",
        ],
    );
}

#[test]
fn columns_are_told_apart_by_headings_and_contents() {
    let tables = [
        "symbol,count,code\na,4,1\nb,1,00\nc,2,01",
        "a,4,1\nb,1,00\nc,2,01",
        "a 4 1\nb 1 00\nc 2 01",
        "a (4): 1\nb (1): 00\nc (2): 01",
        "code;lettre;effectif\n1;a;4\n00;b;1\n01;c;2\n;Total;7",
        "Lettre;Effectif;Code\na;4;1\nb;1;00\nc;2;01\nTotal;7;",
        ",char,freq,code\n0,a,4,1\n1,b,1,00\n2,c,2,01",
        "a 4 0.571 1 1 4\nb 1 0.143 00 2 2\nc 2 0.286 01 2 4",
        "Symbol: a Count: 4 Code: 1\nSymbol: b Count: 1 Code: 00\nSymbol: c Count: 2 Code: 01",
        "Lettre a b c\nFréquence 4 1 2\nCode 1 00 01",
        "Lettre a b c\nNombre d'occurrences 4 1 2\nMot de code 1 00 01",
        "letter,a,b,c\nfrequency,4,1,2\ncode,1,00,01",
        "a b c\n4 1 2\n1 00 01",
        "| Symbol | Count | Code | Code length |\n|---|--:|---|---|\n| a | 4 | `1` | 1 |\n| b | 1 | `00` | 2 |\n| c | 2 | `01` | 2 |",
        "\\begin{tabular}{lrl}\nSymbol & Count & Code \\\\ \\hline\na & 4 & \\texttt{1} \\\\\nb & 1 & \\texttt{00} \\\\\nc & 2 & \\texttt{01} \\\\\n\\end{tabular}",
        "Results\n\nsymbol\tcount\tcode\tremark\na\t4\t1\tmost\nb\t1\t00\t\nc\t2\t01\t\n",
        "[('a', 4, '1'), ('b', 1, '00'), ('c', 2, '01')]",
        "{'a': (4, '1'), 'b': (1, '00'), 'c': (2, '01')}",
    ];
    assert_all(weights, "a=4;b=1;c=2;", &tables);
    assert_all(code, "a=1;b=00;c=01;", &tables);
    assert_all(weights, "1=5;2=7;", &["symbol,count\n1,5\n2,7"]);
    assert_all(weights, "extra-columns", &["a,12,5\nb,7,25", "x;fr;de\na;1;2\nb;4;3\nc;5;5"]);
    assert_all(weights, "missing-value", &["symbol,code\na,0\nb,10\nc,11"]);
}

#[test]
fn files_from_courses_and_programs_are_read() {
    let abracadabra =
        [include_str!("../inputs/count-code.csv"), include_str!("../inputs/own-export.csv")];
    assert_all(weights, "a=5;b=2;r=2;c=1;d=1;", &abracadabra);
    assert_all(code, "a=0;b=110;r=111;c=100;d=101;", &abracadabra);
    assert_all(weights, "1=0.3;2=0.3;3=0.2;4=0.2;", &[include_str!("../inputs/maths-heading.txt")]);
    assert_all(
        weights,
        "New York=12;Paris=7;Rome=3;",
        &[include_str!("../inputs/two-word-symbol.csv")],
    );
    assert_all(weights, " =3;a=1;c=2;e=4;", &[include_str!("../inputs/uniq-c-space.txt")]);
    let java = " =01;a=1010;!=11111;s=00;T=1011;t=110;e=1110;h=11110;i=100;";
    assert_all(code, java, &[include_str!("../inputs/java-map-space.txt")]);
    let colons = "a=1011; =1010;h=000;r=001;c=100;e=01;s=11;";
    assert_all(code, colons, &[include_str!("../inputs/colon-space-codes.txt")]);
}

#[test]
fn lists_lose_their_labels_and_wrappers() {
    assert_all(
        |text| format!("{:?}", parse_numbers(text)),
        "Ok([1, 0, 30])",
        &[
            "Codes: 1 0 30",
            "Forme codée : 1, 0, 30",
            "- : int list = [1; 0; 30]",
            "Uint16Array(3) [ 1, 0, 30 ]",
            "(3) [1, 0, 30]",
            "array([ 1,  0, 30], dtype=uint16)",
            "int codes[3] = {1, 0, 30};",
            "[]int{1, 0, 30}",
            "(1) (0) (30)",
        ],
    );
    assert_eq!(parse_hex("Encoded: FE 61").unwrap(), [0xFE, 0x61]);
    for text in [
        "A=1 B=2 C=3",
        "{'B': 1, 'A': 0, 'C': 2}",
        "1:A 2:B 3:C",
        "A 1\nB 2\nC 3",
        "A\nB\nC",
        "Alphabet : A, B, C",
    ] {
        assert_eq!(parse_alphabet(text).unwrap(), SymbolKind::Chars.split("ABC"), "{text:?}");
    }
    assert!(parse_alphabet("A=1 B=2 R=18").is_err());
    assert_eq!(parse_alphabet("a 0 b 1").unwrap(), SymbolKind::Chars.split("a0b1"));
}

#[test]
fn a_pair_is_one_symbol_and_one_count() {
    assert_all(
        runs,
        "aaab",
        &[
            "Encoded: (a,3) (b,1)",
            "- : (char * int) list = [('a', 3); ('b', 1)]",
            "[Run(symbol='a', count=3), Run(symbol='b', count=1)]",
            "[{a 3} {b 1}]",
            "['a3', 'b1']",
            "'3a1b'",
            "3(a)1(b)",
        ],
    );
    assert_all(runs, "1111100011100000", &["5(1)3(0)3(1)5(0)", "(1,5) (0,3) (1,3) (0,5)"]);
    assert_all(
        runs,
        "bad-run-count",
        &["(a,-3)", "(a,1.5)", "(a,x)", "a:-3", "a 1.5", "[('a', 2.5)]"],
    );
    assert_all(runs, "ambiguous-runs", &["(ab,3) (cd,2)", "(3,ab)", "[('ab', 3)]"]);
}

#[test]
fn huge_or_deep_input_is_refused_while_it_is_read() {
    assert_eq!(weights(&"(".repeat(100_000)), "table-too-long");
    assert_eq!(weights(&"a".repeat(10_000_001)), "table-too-long");
    assert_eq!(runs(&"a1".repeat(1_000_001)), "table-too-long");
    assert_eq!(kind_of(&parse_alphabet(&"a ".repeat(200_001)).unwrap_err()), "table-too-long");
}
