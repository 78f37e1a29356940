//! How things are shown: the language, the colours and the character set.

use ratatui::style::{Color, Style};
use ratatui::symbols::merge::MergeStrategy;
use ratatui::text::{Line, Span};
use ratatui::widgets::Block;

use super::glyphs::Glyphs;
use crate::figure::Emphasis;
use crate::message::role::Role;
use crate::message::{Lang, Message};

/// The language, the colours and the character set.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Look {
    pub lang: Lang,
    /// Under `NO_COLOR` no colour may be sent at all: crossterm would reset bold with it.
    pub has_colour: bool,
    pub glyphs: Glyphs,
}

pub const PLAIN: Style = Style::new();
pub const BOLD: Style = Style::new().bold();
/// Bold in the terminal's own colour, whatever was drawn there before.
pub const TITLE: Style = BOLD.fg(Color::Reset).not_dim();

impl Look {
    pub fn tint(self, role: Role) -> Style {
        match role {
            _ if self.has_colour => PLAIN.fg(Color::Indexed(role.colour())),
            Role::Muted => PLAIN.dim(),
            _ => PLAIN,
        }
    }

    pub fn muted(self) -> Style {
        self.tint(Role::Muted)
    }

    pub fn strong(self, role: Role) -> Style {
        if role == Role::Muted { self.muted() } else { self.tint(role).bold() }
    }

    /// For the one thing that has just changed.
    pub fn badge(self, role: Role) -> Style {
        self.strong(role).reversed()
    }

    pub fn style(self, role: Option<Role>, emphasis: Emphasis) -> Style {
        let tint = role.map_or(PLAIN, |role| self.tint(role));
        match emphasis {
            Emphasis::Plain => tint,
            Emphasis::Bold => tint.bold(),
            Emphasis::Underlined => tint.bold().underlined(),
            Emphasis::Reversed => tint.bold().reversed(),
        }
    }

    pub fn border(self) -> Block<'static> {
        Block::bordered().border_style(self.muted()).merge_borders(MergeStrategy::Exact)
    }

    pub fn text(self, message: &Message) -> String {
        self.spelt(message.text(self.lang))
    }

    pub fn line(self, message: &Message) -> Line<'static> {
        let span = |(role, text): (Option<Role>, String)| {
            Span::styled(self.spelt(text), role.map_or(PLAIN, |role| self.strong(role)))
        };
        message.phrases(self.lang).into_iter().map(span).collect()
    }

    pub fn spelt(self, text: String) -> String {
        self.glyphs.spell_out(text)
    }
}
