//! The stepper in a pseudo-terminal: it takes keys, and gives the terminal back however it ends.

use std::fs::File;
use std::io::{Read, Write};
use std::time::{Duration, Instant};

use nix::libc::PENDIN;
use portable_pty::{Child, CommandBuilder, MasterPty, PtySize, native_pty_system};
use rustix::process::{Pid, Signal, kill_process};

use super::BINARY;

/// Only a failing test waits this long.
const PATIENCE: Duration = Duration::from_secs(60);

struct Terminal {
    master: Box<dyn MasterPty + Send>,
    keys: Box<dyn Write + Send>,
    output: std::sync::mpsc::Receiver<Vec<u8>>,
    parser: vt100::Parser,
    child: Box<dyn Child + Send + Sync>,
    /// The line discipline before the program started.
    cooked: String,
}

/// `script` is for `sh`, with the binary as `$0`.
fn spawn(script: &str) -> (Box<dyn MasterPty + Send>, Box<dyn Child + Send + Sync>, String) {
    let pair =
        native_pty_system().openpty(PtySize { rows: 24, cols: 80, ..PtySize::default() }).unwrap();
    let cooked = modes(pair.master.as_ref());
    let mut command = CommandBuilder::new("sh");
    command.args(["-c", script, BINARY]);
    command.env("LC_ALL", "C.UTF-8");
    command.env("LANGUAGE", "en");
    command.env("TERM", "xterm");
    command.env_remove("TRIELINE_GLYPHS");
    (pair.master, pair.slave.spawn_command(command).unwrap(), cooked)
}

/// Less PENDIN, which macOS sets by itself whenever raw mode ends.
fn modes(master: &dyn MasterPty) -> String {
    /// Linux has no more, and musl leaves the rest of its longer array unset.
    const CONTROL_CHARS: usize = 19;
    let modes = master.get_termios().unwrap();
    let flags = (modes.input_flags, modes.output_flags, modes.local_flags.bits() & !PENDIN);
    format!("{flags:?} {:?}", &modes.control_chars[..CONTROL_CHARS])
}

fn until(what: &str, mut is_done: impl FnMut() -> bool) {
    let began = Instant::now();
    while !is_done() {
        assert!(began.elapsed() < PATIENCE, "never came: {what}");
        std::thread::sleep(Duration::from_millis(5));
    }
}

impl Terminal {
    fn run(script: &str) -> Terminal {
        let (master, child, cooked) = spawn(script);
        let (mut reader, (sender, output)) =
            (master.try_clone_reader().unwrap(), std::sync::mpsc::channel());
        std::thread::spawn(move || {
            let mut block = [0; 4096];
            while let Ok(count @ 1..) = reader.read(&mut block) {
                let _ = sender.send(block[..count].to_vec());
            }
        });
        let (keys, parser) = (master.take_writer().unwrap(), vt100::Parser::default());
        Terminal { master, keys, output, parser, child, cooked }
    }

    fn wait(&mut self, what: &str, is_done: impl Fn(&vt100::Screen) -> bool) -> &mut Terminal {
        while !is_done(self.parser.screen()) {
            let bytes = self.output.recv_timeout(PATIENCE);
            self.parser.process(
                &bytes.unwrap_or_else(|_| {
                    panic!("no {what} in\n{}", self.parser.screen().contents())
                }),
            );
        }
        self
    }

    fn shows(&mut self, text: &str) -> &mut Terminal {
        self.wait(text, |screen| screen.contents().contains(text))
    }

    fn press(&mut self, keys: &str) -> &mut Terminal {
        self.keys.write_all(keys.as_bytes()).unwrap();
        self
    }

    fn resize(&mut self, rows: u16, cols: u16) -> &mut Terminal {
        self.parser.screen_mut().set_size(rows.try_into().unwrap(), cols.try_into().unwrap());
        self.master.resize(PtySize { rows, cols, ..PtySize::default() }).unwrap();
        self
    }

    fn signal(&mut self, signal: Signal) -> &mut Terminal {
        kill_process(Pid::from_raw(self.child.process_id().unwrap() as i32).unwrap(), signal)
            .unwrap();
        self
    }

    fn is_restored(&mut self) -> &mut Terminal {
        self.wait("restored screen", |screen| {
            let has_mouse = screen.mouse_protocol_mode() != vt100::MouseProtocolMode::None;
            !(screen.alternate_screen()
                || screen.hide_cursor()
                || screen.bracketed_paste()
                || has_mouse)
        });
        until("cooked mode", || modes(self.master.as_ref()) == self.cooked);
        self
    }
}

#[test]
fn keys_work_with_the_problem_piped_in_and_quitting_restores_the_terminal() {
    for quit in ["q", "\x03"] {
        let mut terminal = Terminal::run("printf 'NTAG\\n2\\nTAG\\nT\\n' | \"$0\"");
        terminal
            .shows("pos 0/4")
            .press("\x1b[C\x1b[F")
            .shows("matches 2")
            .press("\x1b[D")
            .shows("pos 3/4");
        assert_ne!(modes(terminal.master.as_ref()), terminal.cooked);
        assert!(terminal.press(quit).is_restored().child.wait().unwrap().success());
    }
}

#[test]
fn sigterm_restores_the_terminal() {
    let mut terminal = Terminal::run("exec \"$0\"");
    assert!(
        !terminal
            .shows("pos 0/9")
            .signal(Signal::TERM)
            .is_restored()
            .child
            .wait()
            .unwrap()
            .success()
    );
}

#[test]
fn ctrl_z_restores_the_terminal_and_fg_draws_again() {
    let mut terminal = Terminal::run("set -m; \"$0\"; echo stopped; read line; fg");
    terminal
        .shows("pos 0/9")
        .press("l")
        .shows("pos 1/9")
        .press("\x1a")
        .is_restored()
        .shows("stopped");
    terminal
        .press("\n")
        .shows("pos 1/9")
        .shows("q quit")
        .press("l")
        .shows("pos 2/9")
        .press("q")
        .is_restored();
}

#[test]
fn ctrl_z_with_no_job_control_above_does_not_stop_it() {
    for script in ["exec \"$0\"", "\"$0\"; echo ended", "trap '' TSTP; exec \"$0\""] {
        let mut terminal = Terminal::run(script);
        terminal.shows("pos 0/9").press("\x1al").shows("pos 1/9").shows("q quit");
        assert!(terminal.press("q").is_restored().child.wait().unwrap().success());
    }
}

#[test]
fn ctrl_z_stops_the_script_that_started_it_too() {
    let mut terminal =
        Terminal::run("set -m; sh -c '\"$0\"; echo ended' \"$0\"; echo stopped; read line; fg");
    terminal.shows("pos 0/9").press("\x1a").is_restored().shows("stopped");
    terminal.press("\nl").shows("pos 1/9").press("q").is_restored();
}

/// An interactive shell's `kill` sends SIGCONT after SIGTERM.
#[test]
fn a_stopped_stepper_can_be_killed() {
    const KILL: &str = "kill %1; kill -CONT %1; while kill -0 %1; do sleep 0.1; done; echo gone";
    for meanwhile in [":", "bg; sleep 0.3"] {
        let mut terminal = Terminal::run(&format!("set -m; \"$0\"; {meanwhile}; {KILL}"));
        terminal.shows("pos 0/9").press("\x1a").is_restored().press("typed ahead\n");
        terminal.shows("gone").is_restored();
    }
    Terminal::run(&format!("set -m; \"$0\" & sleep 0.3; {KILL}")).shows("gone").is_restored();
}

/// A shell that edits its line has modes of its own while the job is in the background.
#[test]
fn after_bg_and_fg_the_modes_to_restore_are_those_of_the_foreground() {
    let mut terminal = Terminal::run(
        "set -m; \"$0\"; stty -echo; bg; sleep 0.3; stty echo; echo stopped; read line; fg",
    );
    terminal.shows("pos 0/9").press("\x1a").shows("stopped");
    terminal.press("\n").shows("q quit").press("q").is_restored();
}

#[test]
fn an_unknown_or_unfinished_sequence_stops_neither_play_nor_resizing() {
    for script in ["exec \"$0\"", ": | \"$0\" --example joker"] {
        for sequence in ["\x1b[E", "\x1bOE", "\x1b[99~", "\x1b[1;"] {
            let mut terminal = Terminal::run(script);
            terminal.shows("pos 0/").press("++p").shows("pos 1/").press(sequence).shows("pos 4/");
            let has_footer = |screen: &vt100::Screen| {
                screen.rows(0, 100).nth(39).is_some_and(|row| row.contains("q quit"))
            };
            terminal.resize(40, 100).wait("footer in row 40", has_footer).child.kill().unwrap();
        }
    }
}

#[test]
fn a_dumb_terminal_is_told_of_trace_and_gets_no_escapes() {
    let mut terminal =
        Terminal::run("export TERM=dumb; \"$0\" find --show -pa -ta && \"$0\"; echo \"status $?\"");
    let blocks = std::iter::from_fn(|| terminal.output.recv_timeout(PATIENCE).ok());
    let output: Vec<u8> = blocks.flatten().collect();
    let output = super::text(&output);
    assert!(!output.contains('\x1b'), "{output}");
    assert!(["TERM=dumb", "trieline trace", "status 2"].iter().all(|part| output.contains(part)));
    assert!(terminal.child.wait().unwrap().success());
}

#[test]
fn the_locale_chooses_the_glyphs_unless_the_user_does() {
    let screen = |settings: &str, flags: &str| {
        let mut terminal = Terminal::run(&format!("{settings} \"$0\" {flags}"));
        terminal.shows("q quit").press("n").shows("matches 1").press("i").shows("Esc close");
        let contents = terminal.parser.screen().contents();
        terminal.press("q").is_restored();
        contents
    };
    assert!(screen("LC_ALL=C", "").is_ascii());
    assert!(screen("LC_ALL= LC_CTYPE=ru_RU.KOI8-R", "").is_ascii());
    assert!(screen("TRIELINE_GLYPHS=unicode", "--ascii").is_ascii());
    assert!(screen("", "").contains('║'));
    assert!(screen("LC_ALL=C TRIELINE_GLYPHS=unicode", "").contains('║'));
    Terminal::run("TRIELINE_GLYPHS=fancy \"$0\"").shows("unicode, basic or ascii");
}

#[test]
fn an_error_leaves_the_terminal_as_it_was() {
    let mut terminal = Terminal::run("exec \"$0\" no-such-file");
    assert_eq!(terminal.shows("Cannot read").is_restored().child.wait().unwrap().exit_code(), 2);
}

#[test]
fn a_long_seek_shows_progress_and_esc_cancels_it() {
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("slow.txt");
    File::create(&path)
        .unwrap()
        .write_all(format!("{}b\n{}", "a".repeat(50_000), "a".repeat(500_000)).as_bytes())
        .unwrap();
    let mut terminal = Terminal::run(&format!("exec \"$0\" --algo naive '{}'", path.display()));
    terminal.shows("pos 0/").press("\x1b[F").shows("Esc cancels").press("\x1b").shows("Cancelled");
    terminal.press("l").shows("pos 1/").press("q").is_restored();
}

/// Also where SIGHUP is ignored, as under `nohup`.
#[test]
#[cfg(target_os = "linux")]
fn the_process_ends_when_its_terminal_closes() {
    for script in ["exec \"$0\"", "trap '' HUP; exec \"$0\""] {
        let (master, mut child, cooked) = spawn(script);
        until("raw mode", || modes(master.as_ref()) != cooked);
        drop(master);
        until("the end", || child.try_wait().unwrap().is_some());
    }
}
