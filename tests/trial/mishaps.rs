//! Programs that hang, flood, or leave processes behind.

use std::{fs, path::Path, process::Command, thread, time::Duration};

use serde_json::json;

use crate::{Desk, assert_has};

/// Starts a child, and a grandchild in a session of its own, and waits until both are noted.
const BREED: &str = r#"sleep 60 & echo $! >> ids
setsid sh -c 'sleep 60 & echo $! >> ids; touch ready; wait' &
until [ -e ready ]; do sleep 0.01; done; rm ready
"#;

#[track_caller]
fn assert_all_ended(desk: &Desk) {
    let ids = fs::read_to_string(desk.path("ids")).unwrap();
    assert!(ids.lines().count() >= 2);
    assert!(ids.lines().all(|id| !Path::new("/proc").join(id).exists()), "{ids}");
}

#[test]
fn a_program_that_keeps_hanging_is_given_up_on() {
    let report = Desk::new().json("rle --timeout 0.1 -- sleep 60", 1);
    assert_eq!(
        [&report["failed"], &report["shortest"], &report["outcome"]],
        [&json!(3), &json!(""), &json!("hung")]
    );
    assert!(report["untried"].as_u64().unwrap() >= 20);
}

#[test]
fn children_end_with_a_program_that_hangs_or_not() {
    for (ending, status, words) in [("cat", 0, "verified"), ("wait", 1, "still running after 3 s")]
    {
        let desk = Desk::new();
        fs::write(desk.path("breed"), format!("{BREED}{ending}")).unwrap();
        let line = "files --timeout 3 --against rle --compress 'sh breed' --decompress cat breed";
        assert_has(&desk.printed(line, status), &[words]);
        assert_all_ended(&desk);
    }
}

#[test]
fn an_interruption_ends_the_program_and_its_children() {
    let desk = Desk::new();
    fs::write(desk.path("breed"), format!("{BREED}touch bred; wait")).unwrap();
    let mut command = desk.command("rle --timeout 60 -- sh breed").spawn().unwrap();
    while !desk.path("bred").exists() {
        assert!(command.try_wait().unwrap().is_none());
        thread::sleep(Duration::from_millis(10));
    }
    let interrupt = format!("kill -INT {}", command.id());
    assert!(Command::new("sh").args(["-c", &interrupt]).status().unwrap().success());
    assert_eq!(command.wait().unwrap().code(), Some(130));
    assert_all_ended(&desk);
    assert!(desk.is_tidy());
}

#[test]
fn a_flood_is_stopped_wherever_it_goes() {
    let desk = Desk::new();
    fs::write(desk.path("empty"), "").unwrap();
    for flood in ["yes", "yes >&2", "yes > {out}"] {
        let line = format!("files --against rle --compress '{flood}' --decompress cat empty");
        assert_has(&desk.printed(&line, 1), &["the compressor wrote more than 1,048,576 bytes"]);
    }
    assert_eq!(desk.json("rle --random 0 --max-output 1K -- yes", 1)["outcome"], "flooded");
}

#[test]
fn what_a_program_prints_cannot_drive_the_terminal() {
    let printed = Desk::new().printed(r#"rle -- sh -c 'printf "\033[2J"; printf "\033c" >&2'"#, 1);
    assert_has(&printed, &["  │ U+001B[2J", "  │ U+001Bc"]);
    assert!(!printed.contains('\x1b'));
}
