//! The bottom line: the keys that work now, as many as fit.

use unicode_width::UnicodeWidthStr;

use crate::message::Message;
use crate::tui::app::App;
use crate::tui::canvas::{Canvas, Target};
use crate::tui::keys::{self, Action};
use crate::tui::look::{BOLD, PLAIN};

const GAP: usize = 2;
const WAYS_BACK: [&str; 3] = ["return", "undo-edit", "show-fault"];

struct Hint {
    keys: Vec<(Action, String)>,
    word: String,
    rank: u8,
}

impl Hint {
    fn width(&self) -> usize {
        self.keys.iter().map(|(_, key)| key.width() + 1).sum::<usize>() + self.word.width() + GAP
    }
}

pub fn draw(app: &App, canvas: &mut Canvas<'_>) {
    let mut hints = Vec::new();
    for row in keys::table(app.context()) {
        let mut keys = Vec::new();
        for (action, key) in row.short_labels().into_iter().filter(|&(action, _)| app.can(action)) {
            let key = (action, app.look.spelt(key));
            // An action that means something special just now gets a hint of its own.
            match app.hint(action).map(|word| app.look.text(&word)) {
                Some(word) => hints.push(Hint { keys: vec![key], word, rank: 2 }),
                None => keys.push(key),
            }
        }
        let is_offered = |own: [&str; 6]| own.contains(&row.id) || WAYS_BACK.contains(&row.id);
        if row.rank > 0 && !keys.is_empty() && app.beginner_keys().is_none_or(is_offered) {
            let word = app.look.text(
                &Message::of_family("hint", row.id)
                    .with("round", app.stepper.figure().round_name()),
            );
            hints.push(Hint { keys, word, rank: row.rank });
        }
    }
    while hints.iter().map(Hint::width).sum::<usize>() > canvas.width() + GAP - 1 {
        let least = hints
            .iter()
            .enumerate()
            .max_by_key(|&(index, hint)| (hint.rank, hint.rank == 1 && index == 0));
        let Some((index, _)) = least else { break };
        hints.remove(index);
    }
    let mut x = 1;
    for hint in &hints {
        // A click on a key does what that key does, and one on the word what the last key does.
        let end = x + hint.width() - GAP;
        for (action, key) in &hint.keys {
            canvas.part(x, 0, end - x, 1).target(Target::Key(*action));
            x = canvas.put(x, 0, key, BOLD) + 1;
        }
        let style = if app.look.has_colour { app.look.muted() } else { PLAIN };
        x = canvas.put(x, 0, &hint.word, style) + GAP;
    }
}
