//! The slides as one HTML file: the deck, the controls, and the script that shows a frame.

use anyhow::Result;
use maud::{Markup, PreEscaped, html};
use serde_json::json;

use super::Slideshow;
use super::deck::Deck;
use crate::export::html::page;
use crate::message::{Lang, Message, msg};
use crate::support::watch::ProgressWatcher;

const STYLE: &str = include_str!("../../../assets/pages/slides.css");
const SCRIPT: &str = include_str!("../../../assets/pages/slides.js");

/// A way to move through the slides.
struct Movement {
    /// The script has a test of this name.
    name: &'static str,
    /// For back, and for forward.
    keys: [&'static str; 2],
    label: Message,
    meaning: Message,
}

fn movements() -> [Movement; 5] {
    [
        ("symbol", ["←", "→"], msg!("slides-by-symbol"), msg!("key-symbol")),
        ("step", [",", "."], msg!("slides-by-step"), msg!("key-step")),
        ("match", ["N", "n"], msg!("slides-by-match"), msg!("key-match")),
        ("phase", ["[", "]"], msg!("slides-by-phase"), msg!("key-phase")),
        ("note", ["{", "}"], msg!("slides-by-note"), msg!("key-note")),
    ]
    .map(|(name, keys, label, meaning)| Movement { name, keys, label, meaning })
}

impl Slideshow {
    pub fn page(mut self, watch: &mut dyn ProgressWatcher) -> Result<String> {
        let (deck, lang) = (Deck::of(&mut self, watch)?, self.lang);
        let passed = self.places.partition_point(|&place| Some(place) <= self.start);
        let data = json!({
            "start": passed.saturating_sub(1),
            "layouts": deck.layouts(),
            "frames": deck.frames,
        });
        let algorithm = self.stepper.plan().method.title().text(lang);
        let is_in_title = self.title.to_lowercase().contains(&algorithm.to_lowercase());
        let body = html! {
            main #slide {
                header {
                    h1 { (self.title) @if !is_in_title { " " small { (algorithm) } } }
                    div.status {}
                }
                div.figures {}
                div.words aria-live="polite" {}
                div.details {}
            }
            noscript { (msg!("slides-no-script").text(lang)) }
            (controls(deck.frames.len(), lang))
            (dialogs(lang))
            div #handout {}
            template #cards { (PreEscaped(deck.cards.markup())) }
            template #shapes { svg { (PreEscaped(deck.shapes.markup())) } }
            script #deck type="application/json" { (PreEscaped(data.to_string())) }
            script { (PreEscaped(SCRIPT)) }
        };
        Ok(page(&self.title, lang, STYLE, body))
    }
}

fn controls(frames: usize, lang: Lang) -> Markup {
    let text = |message: Message| message.text(lang);
    let icon =
        |path: &str| html! { svg viewBox="0 0 16 16" aria-hidden="true" { path d=(path) {} } };
    let button = |action: &str, name: Message, content: Markup| {
        let name = text(name);
        html! { button #(action) title=(name) aria-label=(name) { (content) } }
    };
    html! {
        footer {
            div.track {
                (button("play", msg!("slides-play"), html! { (icon("M5 3v10l8-5z")) (icon("M5 3v10M11 3v10")) }))
                div.slider {
                    input #slider type="range" min="1" max=(frames) aria-label=(text(msg!("slides-slider")));
                    div #ticks {}
                }
                output #count {}
                button #predict aria-pressed="false" { (text(msg!("slides-predict"))) }
                (button("theme", msg!("slides-theme"), icon("M13.5 10A6 6 0 1 1 6 2.5a5.5 5.5 0 0 0 7.5 7.5z")))
                (button("help", msg!("slides-help"), html! { "?" }))
            }
            nav {
                @for Movement { name, keys: [back, forward], label, meaning } in movements() {
                    @let meaning = text(meaning);
                    div data-move=(name) {
                        button data-way="-1" title={ (meaning) ": " (back) } { (icon("M10 3 5 8l5 5")) }
                        span { (text(label)) }
                        button data-way="1" title={ (meaning) ": " (forward) } { (icon("m6 3 5 5-5 5")) }
                    }
                }
            }
        }
    }
}

fn dialogs(lang: Lang) -> Markup {
    let text = |message: Message| message.text(lang);
    let other_keys: [(&[&str], _); 6] = [
        (&["Home", "End"], msg!("key-ends")),
        (&["g"], msg!("key-go-to")),
        (&["p"], msg!("key-play")),
        (&["-", "+"], msg!("key-speed")),
        (&["t"], msg!("key-quiz")),
        (&["Esc"], msg!("key-close")),
    ];
    let entry = |keys: &[&str], meaning| {
        html! { dt { @for key in keys { kbd { (key) } } } dd { (text(meaning)) } }
    };
    html! {
        dialog #keys {
            dl {
                @for movement in movements() { (entry(&movement.keys, movement.meaning)) }
                @for (keys, meaning) in other_keys { (entry(keys, meaning)) }
            }
            p { (text(msg!("slides-touch"))) }
        }
        dialog #go {
            form method="dialog" {
                label { (text(msg!("field-position"))) " " input type="number" min="0" required; }
                button { (text(msg!("hint-accept"))) }
            }
        }
        template #quiz {
            section.question data-no-state=(text(msg!("slides-no-such-state")))
                data-no-number=(text(msg!("notice-type-a-number"))) {
                form {
                    input aria-label=(text(msg!("quiz-your-answer"))) autocomplete="off" autocapitalize="off";
                    button { (text(msg!("hint-answer"))) }
                }
                p.notice {}
            }
            section.verdict { p.score { (text(msg!("slides-score"))) " " b {} } }
            section.verdict { p { (text(msg!("slides-no-questions"))) } }
        }
    }
}
