//! Windows reports the release of a key as well as its press. Of a character that is typed as an
//! Alt code it reports only a release, and its console pastes so what the layout lacks, such as
//! `$` and `[` on a Russian one.

use crossterm::event::{KeyCode, KeyEvent, KeyEventKind, KeyModifiers};

use super::keys::Context;

/// The characters that were pressed and not yet released, oldest first.
#[derive(Default)]
pub struct HeldKeys(Vec<char>);

impl HeldKeys {
    /// The press that `key` amounts to, if any.
    pub fn stroke(&mut self, key: KeyEvent, context: Context) -> Option<KeyEvent> {
        let is_release = key.kind == KeyEventKind::Release;
        let KeyCode::Char(letter) = key.code else { return (!is_release).then_some(key) };
        if !is_release {
            self.press(letter);
            return Some(key);
        }
        // A terminal that keeps a shortcut for itself may still pass on its release. So a lone
        // release is never a command, nor any key of Ctrl-V, which is let go just after a paste.
        let may_be_shortcut = key.modifiers.contains(KeyModifiers::CONTROL)
            || letter.is_ascii_alphanumeric()
            || matches!(letter, ' ' | 'м' | 'М');
        (!self.release(letter) && context.is_typing() && !may_be_shortcut).then(|| key.code.into())
    }

    fn press(&mut self, letter: char) {
        /// Other systems report no releases, so the list would only grow.
        const FINGERS: usize = 10;
        // crossterm reports no release for a character of two UTF-16 units.
        if self.position(letter).is_none() && self.0.len() < FINGERS && letter.len_utf16() == 1 {
            self.0.push(letter);
        }
    }

    /// Returns whether there was a press. If Shift goes up first, `?` is released as `/`.
    fn release(&mut self, letter: char) -> bool {
        let held = self.position(letter).or((!self.0.is_empty()).then_some(0));
        held.map(|index| self.0.remove(index)).is_some()
    }

    fn position(&self, letter: char) -> Option<usize> {
        self.0.iter().position(|held| held.to_lowercase().eq(letter.to_lowercase()))
    }
}
