use assert_cmd::cargo::cargo_bin_cmd;
use serde_json::Value;

/// The exit status, the standard output and the standard error.
fn run(arguments: &[&str], input: &[u8]) -> (i32, String, String) {
    let output = cargo_bin_cmd!("hufflab").args(arguments).write_stdin(input).output().unwrap();
    let [out, errors] =
        [output.stdout, output.stderr].map(|bytes| String::from_utf8(bytes).unwrap());
    (output.status.code().unwrap(), out, errors)
}

fn json(arguments: &[&str]) -> (i32, Value) {
    let (status, out, errors) = run(&[arguments, &["--json"]].concat(), b"");
    (status, serde_json::from_str(&out).expect(&errors))
}

#[test]
fn the_status_and_the_json_agree_on_the_verdict() {
    for (view, text, right, wrong) in [
        ("huffman", "aab", "a=1 b=0", "a=1 b=10"),
        ("adaptive", "aa", "01100001 1", "01100001 0"),
        ("lzw", "abab", "0 1 2", "0 1 0 1"),
        ("rle", "aab", "(a,2) (b,1)", "what?"),
        ("code", "0 01", "decodable", "prefix"),
    ] {
        for (answer, expected) in [(right, 0), (wrong, 1)] {
            let (status, verdict) = json(&["check", view, text, "--answer", answer]);
            assert_eq!((status, &verdict["correct"]), (expected, &Value::Bool(expected == 0)));
            let (status, out, _) = run(&["check", view, text, "--answer", answer], b"");
            assert!(status == expected && out.contains(verdict["sentences"][0].as_str().unwrap()));
        }
    }
}

#[test]
fn a_script_learns_the_step_and_the_options() {
    let (_, verdict) = json(&["check", "lzw", "abab", "--answer", "1 2 3", "--lang", "fr"]);
    assert_eq!((&verdict["step"], &verdict["options"][0]["first-code"]), (&1.into(), &"1".into()));
    assert!(verdict["sentences"][0].as_str().unwrap().starts_with("Votre réponse est juste avec"));
}

#[test]
fn an_answer_can_be_piped_as_raw_bytes() {
    let arguments = ["check", "adaptive", "abb", "--variant", "vitter", "--answer-file", "-"];
    assert_eq!(run(&arguments, &[0x61, 0x31, 0x60]).0, 0);
    assert_eq!(run(&arguments, &[0x61, 0xFF, 0x00]).0, 1);
}

#[test]
fn bad_usage_and_bad_data_print_no_verdict() {
    for (line, expected, cause) in [
        ("check lzw abab", 2, "--answer"),
        ("check lzw --answer 0", 2, "give TEXT"),
        ("check lzw abab --answer-file absent.txt", 1, "absent.txt"),
        ("check adaptive é --literal ascii7 --answer 0", 1, "cannot send"),
        ("exercise huffman --task decode --require no-ties", 2, "does not go with"),
        ("exercise link #/huffman", 1, "#/practice"),
        ("worksheet rle --variants 0", 2, "from 1 to 100"),
    ] {
        let (status, out, errors) = run(&line.split(' ').collect::<Vec<_>>(), b"");
        assert!(
            status == expected && out.is_empty() && errors.contains(cause),
            "{line}: {status} {errors}"
        );
    }
}

#[test]
fn a_worksheet_can_be_marked_from_its_links() {
    let (_, variants) =
        json(&["worksheet", "lzw", "--variants", "2", "--task", "decode", "--lang", "fr"]);
    let field = |variant: usize, name: &str| variants[variant][name].as_str().unwrap();
    assert!(field(0, "link").contains("words=fr") && field(0, "statement").starts_with("Décodez"));
    for (variant, expected) in [(0, 0), (1, 1)] {
        assert_eq!(
            json(&["check", "link", field(0, "link"), "--answer", field(variant, "answer")]).0,
            expected
        );
    }
    let printed =
        |more: &[&str]| run(&[&["exercise", "link", field(1, "link")], more].concat(), b"").1;
    assert!(
        !printed(&[]).contains(field(1, "answer"))
            && printed(&["--key"]).contains(field(1, "answer"))
    );
    assert!(printed(&["--export", "latex"]).starts_with(r"\documentclass"));
}

#[test]
fn open_prints_what_a_worksheets_own_command_prints() {
    let printed = |line: &str| run(&line.split(' ').collect::<Vec<_>>(), b"").1;
    let command = "worksheet rle --variants 3 --seed 5 --format packbits";
    let link = printed(&format!("{command} --link"));
    let key = printed(&format!("{command} --key"));
    assert_eq!(key.matches("Key to variant").count(), 3);
    assert_eq!(printed(&format!("open {}&side=key", link.trim())), key);
    assert_eq!(printed(&format!("worksheet link {} --key", link.trim())), key);
    assert_eq!(printed("open #/practice?topic=lzw"), printed("exercise lzw"));
}

#[test]
fn a_request_that_cannot_be_met_is_refused_for_its_own_cause() {
    for (line, status, english, french) in [
        ("worksheet lzw --alphabet 01", 1, "none suits alphabet=01", "ne convient à alphabet=01"),
        ("exercise lzw --max-phrase 0", 1, "at least 1", "au moins 1"),
        (
            "exercise huffman --text aabb --require no-ties",
            1,
            "not meet require=no-ties",
            "ne respectent pas",
        ),
        (
            "exercise adaptive --text aa --require swap",
            1,
            "not meet require=swap",
            "ne respectent pas",
        ),
        ("exercise lzw --text abc --require undefined-code", 1, "not meet", "ne respectent pas"),
        ("exercise rle --text aab --task decode", 2, "give decode in its place", "donnez decode"),
        ("exercise lzw --max-entries 99999999999999", 2, "is too large", "est trop grand"),
        ("worksheet rle --variants 99999999999999", 2, "is too large", "est trop grand"),
    ] {
        for (lang, cause) in [("en", english), ("fr", french)] {
            let arguments: Vec<_> = line.split(' ').chain(["--lang", lang]).collect();
            let (found, _, errors) = run(&arguments, b"");
            assert!(found == status && errors.contains(cause), "{line}: {found}, {errors}");
        }
    }
    for line in
        ["huffman --text abbcccc --require no-ties", "lzw --text aaa --require undefined-code"]
    {
        assert_eq!(run(&Vec::from_iter(["exercise"].into_iter().chain(line.split(' '))), b"").0, 0);
    }
}

#[test]
fn a_key_s_links_have_the_site_s_address() {
    let (site, latex) = ("https://example.org/lab/", ["--key", "--export", "latex"]);
    let link = format!("{site}#/practice?topic=rle&seed=4");
    let by_flag = ["exercise", "rle", "--seed", "4", "--site", site];
    assert!(run(&[&by_flag[..], &["--key"]].concat(), b"").1.contains(&link));
    let (_, key, errors) = run(&[&by_flag[..], &latex].concat(), b"");
    assert!(
        errors.is_empty()
            && key
                .replace(r"\hskip0pt plus.4pt", "")
                .replace("{}", "")
                .contains("example.org/lab/"),
        "{key}"
    );
    assert_eq!(run(&[&["exercise", "link", &link][..], &latex].concat(), b"").1, key);
    assert!(run(&[&["exercise", "rle"][..], &latex].concat(), b"").2.contains("--site URL"));
}

#[test]
fn all_that_a_command_prints_is_a_right_answer() {
    let texts = ["aaaabcc", "size: 3, \"code\" = (1)\n", "é0110 #*"];
    let coded = ["huffman", "adaptive", "lzw", "rle"]
        .into_iter()
        .flat_map(|view| texts.map(|it| [view, it]));
    for [view, input] in coded.chain(["0 10 11", "0 01 11", "0 01 10"].map(|it| ["code", it])) {
        for language in ["en", "fr"] {
            let (_, report, _) = run(&[view, input, "--lang", language], b"");
            let (status, verdict, _) =
                run(&["check", view, input, "--answer-file", "-"], report.as_bytes());
            assert_eq!(status, 0, "{report}\n{verdict}");
        }
    }
}

#[test]
fn a_flag_picks_one_of_two_readings() {
    let weights = ["huffman", "--weights", "Letter,French,German\na,8,6\nb,1,2"];
    assert!(run(&weights, b"").2.contains("as in --reading French"));
    let answer =
        ["check", "huffman", "aabc", "--answer", "Letter,Mine,Theirs\na,0,00\nb,10,01\nc,11,1"];
    assert!(run(&answer, b"").1.contains("as in --answer-reading Mine"));
    let status = |name| run(&[&answer[..], &["--answer-reading", name]].concat(), b"").0;
    assert_eq!([status("Mine"), status("Theirs")], [0, 1]);
}

#[test]
fn giving_up_has_its_own_status() {
    let (status, verdict, _) = run(
        &["check", "huffman", "abracadabra", "--answer-file", "-"],
        b"\x6e\x8a\xdc\x9a\x07\xc4",
    );
    assert!(status == 3 && verdict.contains("send your table or your tree"), "{verdict}");
}
