//! The player's requests: to move, to ask the next question, and to judge an answer.

use anyhow::Result;
use serde_json::{Value, json};

use super::session::Session;
use crate::export::slides::cards;
use crate::message::msg;
use crate::stepper::names;
use crate::support::watch::ProgressWatcher;
use crate::timeline::{Move, Place, Run};

impl Session {
    /// `assets/pages/player/types.js` lists the requests, and what is replied.
    pub fn go(&mut self, request: &Value, watch: &mut dyn ProgressWatcher) -> Result<Value> {
        self.inquiry = None;
        if let Some(reply) = self.go_in_ending(request, watch)? {
            return Ok(reply);
        }
        let (from, is_forward) = (self.stepper.run().place, request["way"] != -1);
        let either = |back, forward| if is_forward { forward } else { back };
        let number = request["number"].as_f64().unwrap_or_default();
        let to = match request["go"].as_str().unwrap_or_default() {
            "symbol" => Some(either(Move::RoundBack, Move::Round)),
            "step" => Some(either(Move::StepBack, Move::Step)),
            "match" => Some(either(Move::MatchBack, Move::Match)),
            "phase" => Some(either(Move::PhaseBack, Move::Phase)),
            "end" => Some(either(Move::Start, Move::End)),
            "position" => Some(Move::Position(number as usize)),
            "note" => {
                self.stepper.seek(self.note_place(is_forward).unwrap_or(from), watch)?;
                None
            }
            "slide" => self.seek_slide(number as u64, watch).map(|_| None)?,
            "question" => return self.ask(from, Place::LAST, watch),
            "answer" => return self.judge(request, watch),
            _ => None,
        };
        if let Some(to) = to {
            self.stepper.go(to, watch)?;
        }
        match request["predicts"] == true {
            true => self.ask(from, self.stepper.run().place, watch),
            false => Ok(json!({ "frame": self.frame(watch)? })),
        }
    }

    pub fn note_places(&self) -> Vec<Place> {
        let mut places = Vec::from_iter(self.stepper.notes().into_iter().map(|(place, _)| place));
        places.dedup();
        places
    }

    /// Of the nearest note that way.
    pub fn note_place(&self, is_forward: bool) -> Option<Place> {
        let (run, mut places) = (self.stepper.run(), self.note_places().into_iter());
        match is_forward {
            true => places.find(|&place| place > run.reach()),
            false => places.rfind(|&place| place < run.place),
        }
    }

    /// Stops before the first step after `from` that has a question, unless that is past `limit`.
    fn ask(&mut self, from: Place, limit: Place, watch: &mut dyn ProgressWatcher) -> Result<Value> {
        let stops = |run: &Run| run.place > limit || run.question().is_some();
        let asking = self.stepper.timeline.find_after(from, watch, stops)?;
        let before =
            asking.filter(|run| run.place <= limit).and_then(|it| it.plan.before(it.place));
        let Some(before) = before else { return Ok(json!({ "frame": self.frame(watch)? })) };
        self.stepper.seek(before, watch)?;
        Ok(json!({ "frame": self.asking_frame(watch)? }))
    }

    /// No answer at all shows the step, and counts for nothing.
    fn judge(&mut self, request: &Value, watch: &mut dyn ProgressWatcher) -> Result<Value> {
        let mut next = self.stepper.run().clone();
        let has_next = next.advance();
        let question = next.question().filter(|_| has_next).ok_or(msg!("slides-no-questions"))?;
        let given = match (request["state"].as_u64(), request["typed"].as_str()) {
            (Some(state), _) => Some(state as usize),
            (_, typed) => match names::answer(&self.stepper, &question, typed.unwrap_or("")) {
                Ok(given) => given,
                Err(notice) => return Ok(json!({ "notice": notice.text(self.lang) })),
            },
        };
        self.stepper.go(Move::Step, watch)?;
        let verdict = json!({
            "words": cards::verdict(&next.verdict(&question, given), self.lang).into_string(),
            "isRight": given.map(|given| given == question.answer),
        });
        Ok(json!({ "frame": self.frame(watch)?, "verdict": verdict }))
    }
}
