//! Playing: whether steps are taken by themselves, and how fast.

use std::time::Duration;

use super::keys::Action;
use crate::message::{Message, msg};

/// The milliseconds between two small steps, from the slowest speed.
const DELAYS: [u64; 9] = [4000, 2500, 1500, 900, 500, 250, 120, 50, 15];

/// Takes steps by itself, at a chosen speed.
#[derive(Debug)]
pub struct Player {
    pub is_playing: bool,
    speed: usize,
}

impl Default for Player {
    fn default() -> Self {
        Player { is_playing: false, speed: 4 }
    }
}

impl Player {
    pub fn interval(&self) -> Option<Duration> {
        self.is_playing.then(|| Duration::from_millis(DELAYS[self.speed]))
    }

    /// Returns whether it was playing.
    pub fn pause(&mut self) -> bool {
        std::mem::take(&mut self.is_playing)
    }

    /// While it plays the footer shows the speed; otherwise this returns a notice that does.
    pub fn change_speed(&mut self, action: Action) -> Option<Message> {
        let change = if action == Action::Faster { 1 } else { -1 };
        self.speed = self.speed.saturating_add_signed(change).min(DELAYS.len() - 1);
        (!self.is_playing).then(|| msg!("notice-speed", speed = self.speed + 1, top = DELAYS.len()))
    }

    pub fn hint(&self, action: Action) -> Option<Message> {
        self.is_playing.then(|| match action {
            Action::Slower => msg!("hint-slower"),
            Action::Faster => msg!("hint-faster", speed = self.speed + 1),
            _ => msg!("hint-pause"),
        })
    }
}
