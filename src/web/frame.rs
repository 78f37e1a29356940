//! The present step as a frame. `assets/pages/player/types.js` says what a frame holds.

use anyhow::Result;
use maud::html;
use serde_json::{Value, json};

use super::numbering::slide_of;
use super::session::Session;
use crate::export::slides::cards;
use crate::picture::Panel;
use crate::support::watch::ProgressWatcher;
use crate::timeline::{Event, Place, Run};

/// Of a lesson with more notes, printing gives only the present slide.
const MOST_PRINTED: usize = 60;

impl Session {
    pub fn frame(&mut self, watch: &mut dyn ProgressWatcher) -> Result<Value> {
        self.draw(None, watch)
    }

    /// The present step, with the question of the next one over it.
    pub fn asking_frame(&mut self, watch: &mut dyn ProgressWatcher) -> Result<Value> {
        let mut next = self.stepper.run().clone();
        self.draw(next.advance().then_some(&next), watch)
    }

    /// A frame for each note.
    pub fn handout(&mut self, watch: &mut dyn ProgressWatcher) -> Result<Vec<Value>> {
        let (here, places) = (self.stepper.run().place, self.note_places());
        let shown = (self.inquiry.take(), self.ending.take());
        let mut frames = Vec::new();
        for &place in places.iter().filter(|_| places.len() <= MOST_PRINTED) {
            self.stepper.seek(place, watch)?;
            frames.push(self.frame(watch)?);
        }
        (self.inquiry, self.ending) = shown;
        self.stepper.seek(here, watch)?;
        Ok(frames)
    }

    fn draw(&mut self, asked: Option<&Run>, watch: &mut dyn ProgressWatcher) -> Result<Value> {
        let (lang, run, plain) = (self.lang, self.stepper.run(), self.stepper.figure());
        let question = asked.and_then(Run::question).map(|it| (it.wording, it.is_state));
        let question = question.or_else(|| self.lesson_question());
        let figure = if question.is_some() { plain.in_quiz(true) } else { plain };
        let scene = self.renderer.scene(figure);
        scene.panels.iter().for_each(|panel| self.sizes.add(panel));
        let panel = |panel: &Panel| {
            json!({
                "figure": cards::figure(panel, &scene).into_string(),
                "focus": [panel.focus.x, panel.focus.y],
                "shapes": panel.pen.0.concat(),
            })
        };
        let words = html! {
            @if let Some(inquiry) = &self.inquiry {
                (cards::step(plain, &scene, lang)) (inquiry.card(run.place, lang))
            } @else if let Some(card) = self.ending_card() {
                (card)
            } @else {
                (cards::step(plain, &scene, lang))
                @if let Some(remark) = cards::remark(figure, lang) { (remark) (self.way_on()) }
            }
        };
        let details = html! { (cards::code(figure, lang).unwrap_or_default()) (cards::variables(figure, lang)) };
        Ok(json!({
            "slide": slide_of(run, watch)?,
            "status": cards::status(plain, lang).into_string(),
            "layout": self.sizes.layout(&scene.kinds()),
            "panels": Value::from_iter(scene.panels.iter().map(panel)),
            "words": words.into_string(),
            "details": details.into_string(),
            "question": question.map(|(wording, is_state)| json!({
                "wording": cards::question(&wording, lang).into_string(),
                "isState": is_state,
            })),
            "ways": self.ways(),
        }))
    }

    /// For each movement, whether it can go back and whether it can go forward.
    fn ways(&self) -> Value {
        let run = self.stepper.run();
        let (anywhere, found) = ([run.place > Place::default(), !run.is_over()], run.tally.matches);
        let earlier = found - u64::from(matches!(run.event, Event::Found(_)));
        let has_later = self.numbering.matches().map_or(anywhere[1], |all| found < all);
        json!({
            "symbol": anywhere,
            "step": anywhere,
            "phase": anywhere,
            "match": [earlier > 0, has_later],
            "note": [
                self.note_place(false).is_some() || self.ending.is_some(),
                self.note_place(true).is_some() || self.has_ending(),
            ],
        })
    }
}
