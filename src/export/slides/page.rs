//! The slides as one HTML file: the deck, the controls, and the script that shows a frame.

use anyhow::Result;
use include_dir::{Dir, File, include_dir};
use maud::{PreEscaped, html};
use serde_json::json;

use super::deck::Deck;
use super::{Slideshow, cards, player};
use crate::export::html::page;
use crate::message::msg;
use crate::support::watch::ProgressWatcher;

const STYLE: &str = include_str!("../../../assets/pages/slides.css");
static PLAYER: Dir<'_> = include_dir!("$CARGO_MANIFEST_DIR/assets/pages/player");
const DECK: &str = include_str!("../../../assets/pages/deck.js");

impl Slideshow {
    pub fn page(mut self, watch: &mut dyn ProgressWatcher) -> Result<String> {
        let (deck, lang) = (Deck::of(&mut self, watch)?, self.lang);
        let passed = self.places.partition_point(|&place| Some(place) <= self.start);
        let data = json!({
            "start": passed.saturating_sub(1),
            "layouts": deck.layouts(),
            "frames": deck.frames,
        });
        let body = html! {
            (player::markup(cards::heading(&self.stepper, lang), &[], msg!("slides-touch"), lang))
            noscript { (msg!("slides-no-script").text(lang)) }
            template #cards { (PreEscaped(deck.cards.markup())) }
            template #shapes { svg { (PreEscaped(deck.shapes.markup())) } }
            script #deck type="application/json" { (PreEscaped(data.to_string())) }
            script { (PreEscaped(script())) }
        };
        Ok(page(&cards::title(&self.stepper, lang), lang, STYLE, body))
    }
}

/// The player's files share one scope, and may come in any order.
fn script() -> String {
    let files = PLAYER.files().filter_map(File::contents_utf8);
    ["\"use strict\";\n"].into_iter().chain(files).chain([DECK]).collect()
}
