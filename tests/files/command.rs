//! The habits of `hufflab compress` and `hufflab decompress`.
#![cfg(target_os = "linux")]

use std::{
    fs::{self, File, Permissions},
    io::{Read, Write},
    os::unix::fs::{PermissionsExt, symlink},
    process::{Child, Stdio},
    thread,
    time::{Duration, SystemTime},
};

use hufflab::file::{self, Format, Method, Options};

use crate::{
    folder::{Folder, on_terminal},
    samples::{LONG, SHORT, noise},
    support::{HUFFLAB, decode_in_pieces, filter},
};

#[test]
fn pipes_carry_what_the_library_writes() {
    for options in Options::all() {
        let [format, method, symbols] = [
            options.container().to_string(),
            options.method_name().to_string(),
            options.symbols().to_string(),
        ];
        let context = options.context().map(|bytes| format!("--context={bytes}"));
        let mut flags = vec!["compress", "--format", &format, "-a", &method, "--symbols", &symbols];
        flags.extend(context.as_deref());
        for original in [&[][..], LONG] {
            let packed = filter(HUFFLAB, &flags, original);
            assert!(packed == file::compress(original, options));
            assert!(filter(HUFFLAB, &["decompress"], &packed) == original);
        }
    }
}

#[test]
fn names_gain_and_lose_a_suffix_and_inputs_stay() {
    let folder = Folder::new();
    folder.succeeds("for f in hlab Z gz; do $H compress -k --format $f a.txt || exit; done");
    for suffix in ["hlab", "Z", "gz"] {
        folder.succeeds(&format!("rm a.txt && $H decompress a.txt.{suffix}"));
        assert!(folder.read("a.txt") == LONG);
    }
    assert_eq!(folder.names(), ["a.txt", "a.txt.Z", "a.txt.gz", "a.txt.hlab"]);
    folder.succeeds("cp a.txt.gz b.tgz && $H decompress b.tgz && cmp b.tar a.txt");
    folder.succeeds(
        r#"n=$(printf 'caf\351 1'); mv b.tar "$n" && $H compress "$n" && test -f "$n.hlab""#,
    );
}

#[test]
fn the_content_decides_and_not_the_name() {
    let folder = Folder::new();
    folder.write("wrong.gz", &file::compress(SHORT, Method::Fgk.into()));
    folder.write("bare", &file::compress(SHORT, Format::Z.into()));
    folder.says("$H decompress wrong.gz bare", 0, "the original is in bare.out");
    assert_eq!([folder.read("wrong"), folder.read("bare.out")], [SHORT; 2]);
    folder.write("zip.hlab", b"PK\x03\x04");
    folder.says("$H decompress zip.hlab", 1, "zip.hlab: this file is in zip format");
}

#[test]
fn the_output_s_suffix_chooses_the_format() {
    let folder = Folder::new();
    for (name, flags, format) in [
        ("b.gz", "", Format::Gz),
        ("b.tgz", "", Format::Gz),
        ("B.TGZ", "--format gz", Format::Gz),
        ("b.taz", "", Format::Z),
        ("b.tar.Z", "", Format::Z),
        ("b.bin", "", Format::Hlab),
        ("c.bin", "--format Z", Format::Z),
    ] {
        folder.succeeds(&format!("$H compress a.txt -o {name} {flags}"));
        assert_eq!(file::identify(&folder.read(name)), Ok(format), "{name}");
    }
}

#[test]
fn tar_can_use_it_both_ways() {
    for flags in ["", "-9 -a lzw", "--format gz", "-a deflate -1", "-a bwt"] {
        let tar = format!("tar -I \"$H compress {flags}\"");
        let line = format!("{tar} -cf t a.txt && $H compress -t t && {tar} -xOf t | cmp - a.txt");
        Folder::new().succeeds(&line);
    }
}

#[test]
fn the_idle_flags_of_gzip_change_nothing() {
    let plain = file::compress(SHORT, Options::default());
    for flags in ["-1", "-5", "-9nkc", "--best", "--fast", "-19cc"] {
        assert_eq!(filter(HUFFLAB, &["compress", flags], SHORT), plain, "{flags}");
    }
    assert_eq!(filter(HUFFLAB, &["decompress", "-9dc"], &plain), SHORT);
}

#[test]
fn the_last_level_flag_counts() {
    for (flags, level) in [("-c", 6), ("-1", 1), ("--best", 9), ("-91", 1), ("--level=3", 3)] {
        let packed = filter(HUFFLAB, &["compress", "-a", "deflate", flags], LONG);
        assert!(packed == file::compress(LONG, crate::deflate::at_level(level)), "{flags}");
    }
    assert!(filter(HUFFLAB, &["compress", "-a", "bwt", "--fast"], SHORT).starts_with(b"BZh1"));
    Folder::new().says("$H compress -a lzw --level 3 a.txt", 2, "lzw has no levels");
}

#[test]
fn a_method_brings_its_format_and_a_name_its_method() {
    let folder = Folder::new();
    folder.succeeds("$H compress -a deflate a.txt && $H compress -a bwt a.txt");
    folder.succeeds("$H compress a.txt -o b.tbz2 && cmp b.tbz2 a.txt.bz2 && $H decompress b.tbz2");
    assert_eq!(folder.names(), ["a.txt", "a.txt.bz2", "a.txt.gz", "b.tar", "b.tbz2"]);
    folder.says("$H compress -a bwt a.txt -o c.gz", 2, "only a .bz2 file");
}

#[test]
fn a_list_has_the_columns_of_gzip() {
    let folder = Folder::new();
    folder.write("b.hlab", &file::compress(&b"abracadabra".repeat(8), Options::default()));
    folder.write("c.taz", &file::compress(b"", Format::Z.into()));
    let list = "compressed  uncompressed  saved  name
        43            88  51.1%  b
         3             0   0.0%  c.tar
        46            88  47.7%  (totals)\n";
    assert_eq!(folder.expect("$H compress -l b.hlab c.taz", 0), list);
    folder.says("$H decompress -l b.hlab a.txt c.taz", 1, list);
    assert_eq!(folder.names(), ["a.txt", "b.hlab", "c.taz"]);
}

#[test]
fn recursion_takes_each_file_once_and_follows_no_link() {
    let folder = Folder::new();
    folder.succeeds("mkdir -p d/e && cp a.txt d/x && cp a.txt d/e/y && gzip < a.txt > d/z.gz");
    folder.succeeds("ln -s .. d/up && ln -s ../a.txt d/link && mkfifo d/pipe && $H compress -r d");
    let files = "d/e/y\nd/e/y.hlab\nd/x\nd/x.hlab\nd/z.gz\n";
    assert_eq!(folder.expect("find d -type f | LC_ALL=C sort", 0), files);
    folder.succeeds("$H compress -rt d && rm d/x d/e/y && $H decompress -r d");
    folder.succeeds("for f in x e/y z; do cmp d/$f a.txt || exit; done");
    folder.says("$H compress -r d -o all", 2, "one FILE");
    folder.says("$H compress -rc --format Z d", 2, "cannot be joined");
}

#[test]
fn zeros_after_a_gzip_member_are_padding() {
    let member = file::compress(SHORT, Format::Gz.into());
    for zeros in [1, 2, 10_240] {
        let padded = [member.repeat(2), vec![0; zeros]].concat();
        assert_eq!(filter("gzip", &["-d"], &padded), SHORT.repeat(2));
        assert_eq!(filter(HUFFLAB, &["decompress"], &padded), SHORT.repeat(2));
        for piece in [1, 7, padded.len() + member.len()] {
            let (original, sizes) = decode_in_pieces(&padded, piece).unwrap();
            assert_eq!((original, sizes.compressed()), (SHORT.repeat(2), padded.len() as u64));
            let position = 2 * member.len() as u64 + 1;
            let followed = decode_in_pieces(&[&padded[..], &member].concat(), piece);
            assert_eq!(followed.err(), Some(file::Error::FileTrailingGarbage { position }));
        }
    }
}

#[test]
fn nothing_is_overwritten_without_force() {
    let folder = Folder::new();
    folder.write("a.txt.hlab", b"precious");
    folder.says("$H compress a.txt", 1, "a.txt.hlab: already exists; -f");
    assert_eq!(folder.read("a.txt.hlab"), b"precious");
    folder.succeeds("$H compress -f a.txt && $H decompress -c a.txt.hlab | cmp - a.txt");
}

#[test]
fn the_input_is_not_overwritten_even_with_force() {
    let folder = Folder::new();
    symlink("a.txt", folder.path("link")).unwrap();
    for flags in ["a.txt -o ./a.txt", "a.txt -o link", "-o a.txt < a.txt", "-c a.txt >> a.txt"] {
        folder.says(&format!("$H compress -f {flags}"), 1, "is also the input");
    }
    assert!(folder.read("a.txt") == LONG);
}

#[test]
fn a_link_under_the_made_up_name_is_replaced_and_not_followed() {
    let folder = Folder::new();
    folder.write("precious", b"precious");
    symlink("precious", folder.path("a.txt.hlab")).unwrap();
    folder.succeeds("$H compress -f a.txt && test ! -L a.txt.hlab");
    assert_eq!(folder.read("precious"), b"precious");
}

#[test]
fn a_named_pipe_is_written_to_and_not_replaced() {
    let line = "mkfifo p; $H compress a.txt -o p & $H decompress -c p | cmp - a.txt && test -p p";
    Folder::new().succeeds(line);
}

#[test]
fn permissions_and_date_are_kept() {
    let folder = Folder::new();
    let date = SystemTime::UNIX_EPOCH + Duration::from_secs(1_000_000_000);
    let input = File::open(folder.path("a.txt")).unwrap();
    input.set_modified(date).and(input.set_permissions(Permissions::from_mode(0o751))).unwrap();
    folder.succeeds("$H compress a.txt && $H decompress a.txt.hlab -o b");
    for name in ["a.txt.hlab", "b"] {
        let metadata = fs::metadata(folder.path(name)).unwrap();
        assert_eq!(
            (metadata.permissions().mode() & 0o777, metadata.modified().unwrap()),
            (0o751, date)
        );
    }
    folder.says("umask 027; echo | $H compress -o c && stat -c %a c", 0, "640");
}

#[test]
fn one_bad_file_does_not_stop_the_others() {
    let folder = Folder::new();
    let printed = folder.expect("mkdir d; $H compress missing d a.txt", 1);
    assert!(printed.contains("missing: No such file") && printed.contains("d: is a folder"));
    assert_eq!(folder.names(), ["a.txt", "a.txt.hlab", "d"]);
    folder
        .succeeds("cat a.txt a.txt > two; $H compress -c a.txt a.txt | $H decompress | cmp - two");
}

#[test]
fn bad_usage_exits_with_2_and_writes_nothing() {
    let folder = Folder::new();
    for (flags, words) in [
        ("compress -a zip a.txt", "possible values"),
        ("compress -a rle --format gz a.txt", "is compressed with huffman"),
        ("compress -a lzw --symbols chars a.txt", "only static Huffman"),
        ("compress -a lzw -b 20 a.txt", "10 to 16 bits"),
        ("compress -o x a.txt a.txt", "one FILE"),
        ("compress --format Z -c a.txt a.txt", "cannot be joined"),
        ("compress a.txt -o b.zip", "b.zip: this name promises a .zip file"),
        ("compress -f a.txt -o b.tar.XZ --format gz", "promises a .xz file"),
        ("compress a.txt -o b.tgz --format hlab", "promises a .gz file, and --format asks for"),
        ("compress a.txt -o b.tgz -a lzw", "is compressed with huffman"),
        ("compress --limit 5 a.txt", "add -d"),
        ("compress -c -o x a.txt", "cannot be used with"),
        ("decompress --limit lots a.txt", "whole number of bytes"),
    ] {
        folder.says(&format!("$H {flags}"), 2, words);
    }
    assert_eq!(folder.names(), ["a.txt"]);
}

#[test]
fn damage_leaves_no_output_and_spares_the_old_one() {
    let folder = Folder::new();
    let packed = file::compress(&noise(1, 400_000), Options::default());
    folder.write("a.txt.hlab", &packed[..300_000]);
    folder.write("good.hlab", &packed);
    for flags in ["-f", "-o new", "--test"] {
        folder.says(&format!("$H decompress {flags} a.txt.hlab"), 1, "truncated");
    }
    folder.succeeds("$H decompress --test --limit 400kB good.hlab");
    folder.says("$H decompress --limit 390K good.hlab", 1, "limit of 399360 bytes");
    assert_eq!(folder.names(), ["a.txt", "a.txt.hlab", "good.hlab"]);
    assert!(folder.read("a.txt") == LONG);
}

#[test]
fn a_file_past_the_limit_is_refused_before_any_of_it_is_decoded() {
    let folder = Folder::new();
    let packed = file::compress(&noise(1, 400_000), Options::default());
    folder.write("twice.hlab", &packed.repeat(2));
    for input in ["twice.hlab", "< twice.hlab"] {
        folder.says(&format!("$H decompress -c --limit 799999 {input} > b"), 1, "(--limit)");
        assert_eq!(folder.read("b"), b"");
        folder.says(&format!("$H decompress -c --limit 800000 {input} | wc -c"), 0, "800000");
    }
    folder.says("cat twice.hlab | $H decompress --test --limit 799999", 1, "(--limit)");
}

#[test]
fn what_precedes_trailing_garbage_can_be_had() {
    let folder = Folder::new();
    folder.says("($H compress < a.txt; echo junk) | $H decompress -c > b", 1, "trailing garbage");
    assert!(folder.read("b") == LONG);
}

#[test]
fn a_failed_write_is_reported_and_leaves_nothing() {
    let folder = Folder::new();
    // A limit on the size of files stands in for a full disk.
    folder.says("trap '' XFSZ; ulimit -f 1; $H compress a.txt", 1, "a.txt.hlab: File too large");
    folder.says("$H compress -c a.txt > /dev/full", 1, "standard output: No space left");
    folder.says("$H compress a.txt -o nowhere/b", 1, "nowhere/b: No such file");
    assert_eq!(folder.names(), ["a.txt"]);
}

/// Starts a compression to `out`, and returns once it is well under way.
fn under_way(folder: &Folder) -> Child {
    let mut shell = folder.shell("exec env --default-signal $H compress -o out");
    let mut child = shell.stdin(Stdio::piped()).stderr(Stdio::piped()).spawn().unwrap();
    // This is far more than a pipe holds.
    child.stdin.as_mut().unwrap().write_all(&vec![0; 4 << 20]).unwrap();
    assert_eq!(folder.names().len(), 2);
    child
}

#[test]
fn a_kill_leaves_nothing_under_the_output_s_name() {
    for signal in ["INT", "TERM", "HUP", "KILL"] {
        let folder = Folder::new();
        let mut child = under_way(&folder);
        let _still_open = child.stdin.take();
        folder.succeeds(&format!("kill -{signal} {}", child.id()));
        assert!(!child.wait().unwrap().success());
        assert!(!folder.path("out").exists());
        assert!(signal == "KILL" || folder.names() == ["a.txt"], "{signal}");
    }
}

#[test]
fn a_file_that_appears_meanwhile_is_not_overwritten() {
    let folder = Folder::new();
    let child = under_way(&folder);
    folder.write("out", b"precious");
    assert_eq!(child.wait_with_output().unwrap().status.code(), Some(1));
    assert_eq!((folder.read("out"), folder.names().len()), (b"precious".to_vec(), 2));
}

#[test]
fn a_closed_pipe_ends_it_quietly() {
    let folder = Folder::new();
    folder.write("big.hlab", &file::compress(&noise(2, 3 << 20), Options::default()));
    for command in ["compress", "decompress"] {
        let mut shell = folder.shell(&format!("$H {command} -c big.hlab"));
        let mut child = shell.stdout(Stdio::piped()).stderr(Stdio::piped()).spawn().unwrap();
        child.stdout.take().unwrap().read_exact(&mut [0; 10]).unwrap();
        let output = child.wait_with_output().unwrap();
        assert_eq!((output.status.code(), output.stderr), (Some(0), vec![]));
    }
}

#[test]
fn a_terminal_gets_text_but_no_binary() {
    let folder = Folder::new();
    folder.write("text.hlab", &file::compress("été".as_bytes(), Options::default()));
    folder.write("binary.hlab", &file::compress(b"a\0b", Options::default()));
    folder.says(&on_terminal("$H compress -c a.txt"), 1, "not written to a terminal");
    folder.says(&on_terminal("$H compress -cf a.txt"), 0, "HLAB");
    folder.says(&on_terminal("$H decompress"), 1, "not read from a terminal");
    folder.says(&on_terminal("$H decompress -c text.hlab"), 0, "été");
    folder.says(&on_terminal("$H decompress -c binary.hlab"), 1, "not written to a terminal");
}

#[test]
fn long_work_shows_progress_on_a_terminal_only() {
    let folder = Folder::new();
    // The first part is more than a pipe holds, so the command has started before the pause.
    let slow = "(head -c 2000000 /dev/zero; sleep 1; echo) | $H compress -f -o out";
    thread::scope(|scope| {
        scope.spawn(|| folder.says(&on_terminal(slow), 0, "standard input 1.91 MiB"));
        scope.spawn(|| folder.succeeds(&on_terminal(&format!("{slow} -q"))));
        folder.succeeds(slow);
    });
}

#[test]
fn verbose_says_where_the_bytes_went() {
    let folder = Folder::new();
    folder.write("b", &b"abracadabra".repeat(8));
    let report = "88 bytes, 43 as .hlab (huffman over bytes): 48.9% of the original, saves 51.1%\n  \
                  container 15, code header 5, payload 23; blocks 1, stored 0\n";
    folder.says("$H compress -v b", 0, report);
    folder.says("$H decompress -tv b.hlab", 0, report);
}

#[test]
fn streams_need_little_memory() {
    // `ulimit -d` bounds all that a process allocates.
    let line = "ulimit -d 32000; head -c 64M /dev/zero | $H compress FLAGS | $H decompress | wc -c";
    for flags in ["", "-a lzw", "--format Z", "--format gz"] {
        Folder::new().says(&line.replace("FLAGS", flags), 0, "67108864");
    }
}

#[test]
fn a_code_for_every_character_of_unicode_needs_little_memory() {
    let folder = Folder::new();
    folder.write("a.txt", ('\0'..=char::MAX).collect::<String>().as_bytes());
    folder.succeeds(
        "ulimit -d 32000; $H compress --symbols chars -c a.txt | $H decompress | cmp - a.txt",
    );
}
