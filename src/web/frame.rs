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
        let (here, inquiry, places) =
            (self.stepper.run().place, self.inquiry.take(), self.note_places());
        let mut frames = Vec::new();
        for &place in places.iter().filter(|_| places.len() <= MOST_PRINTED) {
            self.stepper.seek(place, watch)?;
            frames.push(self.frame(watch)?);
        }
        self.inquiry = inquiry;
        self.stepper.seek(here, watch)?;
        Ok(frames)
    }

    fn draw(&mut self, asked: Option<&Run>, watch: &mut dyn ProgressWatcher) -> Result<Value> {
        let (lang, run, plain) = (self.lang, self.stepper.run(), self.stepper.figure());
        let question = asked.and_then(Run::question);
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
            (cards::step(plain, &scene, lang))
            @match &self.inquiry {
                Some(inquiry) => (inquiry.card(run.place, lang)),
                None => (cards::remark(figure, lang).unwrap_or_default()),
            }
        };
        let details = html! { (cards::code(run, lang)) (cards::variables(figure, lang)) };
        Ok(json!({
            "slide": slide_of(run, watch)?,
            "status": cards::status(plain, lang).into_string(),
            "layout": self.sizes.layout(&scene.kinds()),
            "panels": Value::from_iter(scene.panels.iter().map(panel)),
            "words": words.into_string(),
            "details": details.into_string(),
            "question": question.map(|question| json!({
                "wording": cards::question(&question, lang).into_string(),
                "isState": question.is_state,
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
            "note": [self.note_place(false).is_some(), self.note_place(true).is_some()],
        })
    }
}
