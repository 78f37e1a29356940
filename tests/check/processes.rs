//! The program's processes, and ours: arguments, signals, and children that must not live on.

use std::path::Path;
use std::process::Command;
use std::time::Duration;

use super::{Report, solution, trieline};

#[test]
fn arguments_reach_the_program_as_given() {
    let mut command = trieline("check --format set --");
    command.arg(solution()).args(["arguments", "a b", "$HOME;*", "--lang", "ru"]);
    Report::of(&mut command).says(1, &[r#"["a b", "$HOME;*", "--lang", "ru"]"#, "crashed"]);
}

/// A program that hangs, waiting for a child of its own that keeps writing to `pulse`.
fn with_a_child(flags: &str, pulse: &Path) -> Command {
    let mut command = trieline(&format!("check --format set {flags} --"));
    command.arg(solution()).arg("parent").arg(pulse);
    command
}

fn assert_still(pulse: &Path) {
    let [before, after] = [(); 2].map(|()| {
        std::thread::sleep(Duration::from_millis(150));
        pulse.metadata().unwrap().len()
    });
    assert_eq!(before, after, "the child lives on");
}

#[test]
fn a_hang_is_stopped_with_all_its_children() {
    let folder = tempfile::tempdir().unwrap();
    let pulse = folder.path().join("pulse");
    Report::of(&mut with_a_child("--timeout 0.5", &pulse)).says(1, &["timed out", "hangs"]);
    assert_still(&pulse);
}

#[cfg(windows)]
#[test]
fn a_batch_file_is_found_without_its_extension() {
    let folder = tempfile::tempdir().unwrap();
    let script = format!("@\"{}\" joker overhang\r\n", solution().display());
    std::fs::write(folder.path().join("lab.cmd"), script).unwrap();
    Report::of(trieline("check --format joker --cases 0 -- .\\lab").current_dir(&folder))
        .says(1, &[])
        .names(&["overhang"]);
}

#[cfg(unix)]
mod signals {
    use std::os::unix::process::ExitStatusExt;
    use std::process::{Child, Stdio};

    use rustix::process::{Pid, Signal, kill_process};

    use super::*;

    fn wait_for(file: &Path, running: &mut Child) {
        while !file.exists() && running.try_wait().unwrap().is_none() {
            std::thread::sleep(Duration::from_millis(10));
        }
    }

    /// The exit status of a check that is disturbed while a right program is at work.
    fn disturbed(launcher: &str, disturb: impl Fn(Pid)) -> Option<i32> {
        let (folder, check) = (tempfile::tempdir().unwrap(), crate::command("joker --timeout 3"));
        let mut command = Command::new(launcher);
        command.arg(check.get_program()).args(check.get_args()).env("PAUSE_IN", folder.path());
        let mut running = command.stdin(Stdio::null()).stdout(Stdio::null()).spawn().unwrap();
        wait_for(&folder.path().join("paused"), &mut running);
        disturb(Pid::from_child(&running));
        std::thread::sleep(Duration::from_millis(200));
        std::fs::write(folder.path().join("go"), "").unwrap();
        running.wait().unwrap().code()
    }

    #[test]
    fn ctrl_c_stops_all_children() {
        // Run in a shell's background, we would hand down an ignored SIGINT. A handler is not inherited.
        let always = std::sync::Arc::new(true.into());
        signal_hook::flag::register_conditional_default(signal_hook::consts::SIGINT, always)
            .unwrap();
        let folder = tempfile::tempdir().unwrap();
        let pulse = folder.path().join("pulse");
        let mut running = with_a_child("", &pulse).spawn().unwrap();
        wait_for(&pulse, &mut running);
        kill_process(Pid::from_child(&running), Signal::INT).unwrap();
        assert_eq!(running.wait().unwrap().signal(), Some(Signal::INT.as_raw()));
        assert_still(&pulse);
    }

    #[test]
    fn under_nohup_a_hang_up_is_ignored() {
        assert_eq!(disturbed("nohup", |pid| kill_process(pid, Signal::HUP).unwrap()), Some(0));
    }

    #[test]
    fn time_spent_suspended_is_not_the_programs() {
        let suspend = |pid| {
            kill_process(pid, Signal::STOP).unwrap();
            std::thread::sleep(Duration::from_secs(4));
            kill_process(pid, Signal::CONT).unwrap();
        };
        assert_eq!(disturbed("env", suspend), Some(0));
    }
}
