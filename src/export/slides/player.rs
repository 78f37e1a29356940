//! The markup of the player: an empty slide, the controls and the dialogs. Its script, which is in
//! `assets/pages/player`, fills the slide with frames.

use maud::{Markup, html};

use crate::export::html::icon;
use crate::message::{Lang, Message, msg};

/// Some keys, and what they do.
pub type KeyHelp = (&'static [&'static str], Message);

/// A way to move through the slides.
struct Movement {
    /// A request to move has this name.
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

/// The help lists `more_keys` after the player's own, and ends with the `advice`.
pub fn markup(heading: Markup, more_keys: &[KeyHelp], advice: Message, lang: Lang) -> Markup {
    html! {
        main #slide {
            header { h1 { (heading) } div.status {} }
            div.figures {}
            div.words aria-live="polite" {}
            div.details {}
        }
        (controls(lang))
        (dialogs(more_keys, advice, lang))
        div #handout {}
    }
}

fn controls(lang: Lang) -> Markup {
    let text = |message: Message| message.text(lang);
    let button = |action: &str, name: Message, content: Markup| {
        let name = text(name);
        html! { button #(action) title=(name) aria-label=(name) { (content) } }
    };
    html! {
        footer {
            div.track {
                (button("play", msg!("slides-play"), html! { (icon("M5 3v10l8-5z")) (icon("M5 3v10M11 3v10")) }))
                div.slider {
                    input #slider type="range" min="1" aria-label=(text(msg!("slides-slider")));
                    div #ticks {}
                }
                output #count aria-live="off" {}
                button #predict aria-pressed="false" { (text(msg!("slides-predict"))) }
                (button("theme", msg!("slides-theme"), icon("M13.5 10A6 6 0 1 1 6 2.5a5.5 5.5 0 0 0 7.5 7.5z")))
                (button("help", msg!("slides-help"), html! { "?" }))
            }
            nav {
                @for Movement { name, keys: [back, forward], label, meaning } in movements() {
                    @let meaning = text(meaning);
                    div data-move=(name) {
                        button data-way="-1" title={ (meaning) ": " (back) } aria-label=(text(msg!("slides-back", by = label.clone()))) { (icon("M10 3 5 8l5 5")) }
                        span { (text(label.clone())) }
                        button data-way="1" title={ (meaning) ": " (forward) } aria-label=(text(msg!("slides-forward", by = label.clone()))) { (icon("m6 3 5 5-5 5")) }
                    }
                }
            }
        }
    }
}

fn dialogs(more_keys: &[KeyHelp], advice: Message, lang: Lang) -> Markup {
    let text = |message: Message| message.text(lang);
    let other_keys: [KeyHelp; 6] = [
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
        dialog #keys aria-label=(text(msg!("slides-help"))) {
            dl {
                @for movement in movements() { (entry(&movement.keys, movement.meaning)) }
                @for (keys, meaning) in other_keys.iter().chain(more_keys).cloned() { (entry(keys, meaning)) }
            }
            p { (text(advice)) }
        }
        dialog #go aria-label=(text(msg!("title-go-to"))) {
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
                p.notice role="alert" {}
            }
            section.verdict { p.score { (text(msg!("slides-score"))) " " b {} } }
            section.verdict { p { (text(msg!("slides-no-questions"))) } }
        }
    }
}
