//! The form over the slide, and the bars that tell of long work and of trouble.

use maud::{Markup, html};

use super::address::{Address, Key};
use super::opening::drawn_view;
use crate::algorithms::{Ability, Algorithm, LinkBuilding, SymbolValues};
use crate::export::html::icon;
use crate::lesson::AutomatonView;
use crate::message::names::Named;
use crate::message::{Lang, Message, msg};
use crate::problem::{AlphabetKind, Mode};

/// In bytes. A text area lays out all of its text, so a larger part is not put into one.
const LARGEST_SHOWN: usize = 300_000;
/// So many patterns get a field each. More share a text area, a line each.
const MOST_CHIPS: usize = 12;

/// The fields of an input, as they are to be shown.
pub struct Form<'a> {
    pub fields: &'a Address,
    pub lang: Lang,
}

impl Form<'_> {
    pub fn markup(&self) -> Markup {
        let views = AutomatonView::all().iter().filter(|&&view| view == drawn_view(view));
        let views = views.map(|view| (view.name(), Message::of_family("view", view.name())));
        let algorithms = || Algorithm::all().iter().map(|it| (it.name(), it.title()));
        let other = self.lang.other();
        html! {
            form #input autocomplete="off" aria-label=(self.text(msg!("web-input"))) {
                (self.patterns())
                (self.field(Key::Text, msg!("editor-text"), self.area(Key::Text)))
                (self.line(Key::Joker, msg!("editor-joker")))
                (self.select(Key::Algo, msg!("editor-algorithm"), algorithms()))
                (self.tool("more", msg!("web-options"), "M2 4.5h12M2 11.5h12M6 2.5v4M10.5 9.5v4"))
                div.tools {
                    (self.tool("random", msg!("web-random"), "M4 2h8a2 2 0 0 1 2 2v8a2 2 0 0 1-2 2H4a2 2 0 0 1-2-2V4a2 2 0 0 1 2-2M5.2 5.2h.1M8 8h.1M10.8 10.8h.1"))
                    (self.tool("open", msg!("web-open"), "M2 13V3h4l1.5 2H13v2.5M2 13l2-5.5h11L13 13z"))
                    (self.tool("save", msg!("web-save"), "M8 2v8M4.5 7 8 10.5 11.5 7M2.5 13.5h11"))
                    button #language type="button" value=(other.tag()) lang=(other.tag()) title=(self.text(msg!("key-language"))) {
                        (other.tag().to_uppercase())
                    }
                    button #lessons type="button" { (self.text(msg!("title-examples"))) }
                    input #file type="file" hidden;
                }
                div.options {
                    (self.names::<Mode>(Key::Mode, msg!("editor-mode")))
                    (self.names::<AlphabetKind>(Key::Alphabet, msg!("editor-alphabet")))
                    (self.switch(Key::IgnoreCase, msg!("editor-case"), [msg!("case-matters"), msg!("case-ignored")]))
                    (self.switch(Key::WholeWords, msg!("editor-words"), [msg!("words-anywhere"), msg!("words-whole")]))
                    (self.line(Key::Except, msg!("web-except")))
                    (self.names::<LinkBuilding>(Key::Links, msg!("editor-links")))
                    (self.switch(Key::Counting, msg!("pane-matches"), [msg!("web-listed"), msg!("web-counted")]))
                    (self.line(Key::Base, msg!("editor-base")))
                    (self.line(Key::Modulus, msg!("editor-modulus")))
                    (self.names::<SymbolValues>(Key::Values, msg!("editor-values")))
                    (self.select(Key::Beside, msg!("pane-beside"), [("", msg!("none"))].into_iter().chain(algorithms())))
                    (self.select(Key::View, msg!("web-view"), views))
                    button #rules type="button" { (self.text(msg!("web-break"))) }
                }
                p #mistake role="alert" {}
            }
            dialog #menu aria-labelledby="menu-title" {}
        }
    }

    /// The names of the fields that mean nothing to the chosen algorithm.
    pub fn idle_fields(&self) -> Vec<&'static str> {
        let Algorithm(chosen) = self.fields.choice(Key::Algo).ok().flatten().unwrap_or_default();
        let hashes = chosen.can(Ability::Hashing);
        let used = [
            (Key::Links, chosen.lazy.is_some()),
            (Key::Counting, chosen.counting.is_some()),
            (Key::Base, hashes),
            (Key::Modulus, hashes),
            (Key::Values, hashes),
            (Key::View, chosen.graph.is_some()),
        ];
        used.iter().filter(|(_, is_used)| !is_used).map(|(key, _)| key.name()).collect()
    }

    fn text(&self, message: Message) -> String {
        message.text(self.lang)
    }

    fn tool(&self, id: &str, name: Message, path: &str) -> Markup {
        let name = self.text(name);
        html! { button #(id) type="button" title=(name) aria-label=(name) { (icon(path)) span { (name) } } }
    }

    fn field(&self, key: Key, label: Message, control: Markup) -> Markup {
        html! { label.field data-field=(key.name()) { span { (self.text(label)) } (control) } }
    }

    fn patterns(&self) -> Markup {
        let patterns = self.fields.all(Key::Pattern);
        if patterns.len() > MOST_CHIPS
            || patterns.iter().any(|it| it.len() > 200 || it.contains('\n'))
        {
            return self.field(Key::Pattern, msg!("editor-patterns"), self.area(Key::Pattern));
        }
        let (name, one) =
            (self.text(msg!("editor-patterns-source")), self.text(msg!("field-pattern")));
        html! {
            div.field data-field="pattern" role="group" aria-label=(name) {
                span { (name) }
                div.chips {
                    @for pattern in patterns {
                        input name="pattern" value=(pattern) aria-label=(one) placeholder="+" spellcheck="false" autocapitalize="off";
                    }
                }
            }
        }
    }

    fn area(&self, key: Key) -> Markup {
        let content = self.fields.all(key).join("\n");
        let is_shown = content.len() <= LARGEST_SHOWN;
        let hint = (!is_shown).then(|| self.text(msg!("editor-too-long")));
        html! {
            // HTML drops a line end that follows the tag, so one is given for that.
            textarea name=(key.name()) rows="1" placeholder=[hint] spellcheck="false" autocapitalize="off" {
                "\n" @if is_shown { (content) }
            }
        }
    }

    fn line(&self, key: Key, label: Message) -> Markup {
        let value = self.fields.get(key);
        let control = html! { input name=(key.name()) value=[value] spellcheck="false" autocapitalize="off"; };
        self.field(key, label, control)
    }

    fn select<'a>(
        &self,
        key: Key,
        label: Message,
        options: impl Iterator<Item = (&'a str, Message)>,
    ) -> Markup {
        let chosen = self.fields.get(key).unwrap_or_default();
        let chosen = if chosen == "true" { "1" } else { chosen };
        let control = html! {
            select name=(key.name()) {
                @for (value, title) in options { option value=(value) selected[value == chosen] { (self.text(title)) } }
            }
        };
        self.field(key, label, control)
    }

    fn names<T: Named>(&self, key: Key, label: Message) -> Markup {
        let named = |it: &T| (it.name(), Message::of_family("choice", it.name()));
        self.select(key, label, T::all().iter().map(named))
    }

    fn switch(&self, key: Key, label: Message, states: [Message; 2]) -> Markup {
        self.select(key, label, ["0", "1"].into_iter().zip(states))
    }
}

/// They carry their words with them, because the module is busy or broken when those are needed.
pub fn bars(lang: Lang) -> Markup {
    let close = msg!("key-close").text(lang);
    html! {
        div #busy hidden {
            label { (msg!("web-working").text(lang)) progress {} }
            button #cancel { (msg!("web-cancel").text(lang)) }
        }
        div #alert hidden data-cancelled=(msg!("web-cancelled").text(lang)) data-trapped=(msg!("web-trapped").text(lang))
            data-unlinkable=(msg!("web-unlinkable").text(lang)) {
            p role="alert" {}
            button #dismiss title=(close) aria-label=(close) { "×" }
        }
    }
}
