//! An input that is open in the page.

use anyhow::Result;
use serde_json::{Value, json};

use super::address::Key;
use super::ending::Ending;
use super::inquiry::Inquiry;
use super::numbering::{Numbering, slide_of};
use super::opening::Opening;
use crate::export::slides::cards;
use crate::input::RawProblem;
use crate::message::{Lang, Message, msg};
use crate::picture::{ImageFormat, PanelSizes, SceneRenderer};
use crate::stepper::Stepper;
use crate::support::watch::ProgressWatcher;
use crate::timeline::Move;

/// So many slides of a short run are drawn beforehand, to learn the room that its pictures need.
const SAMPLES: u64 = 10;

/// A stepper, with all that it takes to show it as slides.
pub struct Session {
    pub opening: Opening,
    pub stepper: Stepper,
    pub lang: Lang,
    pub numbering: Numbering,
    pub renderer: SceneRenderer,
    /// They only grow, so the pictures stand still from step to step.
    pub sizes: PanelSizes,
    /// The answer to "why?" that is being shown.
    pub inquiry: Option<Inquiry>,
    /// Where the learner is, past the lesson's last note.
    pub ending: Option<Ending>,
}

impl Session {
    /// `lang` holds unless the address names a language.
    pub fn open(opening: Opening, lang: Lang, watch: &mut dyn ProgressWatcher) -> Result<Session> {
        opening.fields.is_on(Key::Embed)?;
        let lang = opening.fields.choice(Key::Lang)?.unwrap_or(lang);
        let stepper = opening.stepper(watch)?;
        let mut session = Session {
            numbering: Numbering::new(stepper.timeline.plan().clone()),
            renderer: SceneRenderer::new(lang, ImageFormat::Svg, false),
            sizes: PanelSizes::default(),
            inquiry: None,
            ending: None,
            opening,
            stepper,
            lang,
        };
        session.measure(watch)?;
        Ok(session)
    }

    fn measure(&mut self, watch: &mut dyn ProgressWatcher) -> Result<()> {
        let (here, (count, _)) = (self.stepper.run().place, self.numbering.count());
        let samples = if self.numbering.ticks().is_some() { SAMPLES } else { 0 };
        for sample in 1..=samples {
            self.seek_slide((count * sample).div_ceil(SAMPLES), watch)?;
            let scene = self.renderer.scene(self.stepper.figure());
            scene.panels.iter().for_each(|panel| self.sizes.add(panel));
        }
        self.stepper.seek(here, watch)
    }

    /// Goes to the place that the address names. Where there is none such, says so.
    pub fn arrive(&mut self, watch: &mut dyn ProgressWatcher) -> Result<Option<Message>> {
        let (fields, length) = (&self.opening.fields, self.stepper.problem().text.len());
        match (fields.number(Key::Slide)?, fields.number(Key::At)?) {
            (Some(slide), _) if !self.seek_slide(slide, watch)? => {
                let count = self.numbering.count().0;
                return Ok(Some(msg!("link-no-slide", slide = slide.to_string(), count = count)));
            }
            (None, Some(at)) if at > length as u64 => {
                return Ok(Some(msg!("at-past-end", at = at.to_string(), length = length)));
            }
            (None, Some(at)) => drop(self.stepper.go(Move::Position(at as usize), watch)?),
            (None, None) if self.stepper.example().is_some() => {
                // A lesson of the course is read from its first note.
                let first = self.note_places().first().copied();
                self.stepper.seek(first.unwrap_or(self.stepper.run().place), watch)?;
            }
            _ => {}
        }
        Ok(None)
    }

    /// After an edit: goes to where `before` stands, as nearly as this run allows.
    pub fn follow(&mut self, before: &Stepper, watch: &mut dyn ProgressWatcher) -> Result<()> {
        let (run, plan) = (before.run(), self.stepper.plan());
        let [own, other] = [&self.stepper, before].map(|it| RawProblem::of(it.problem()));
        if plan.method == before.plan().method && own == other {
            return self.stepper.seek(run.place, watch);
        }
        let has_ended = run.is_over() && run.position() > 0;
        let to = if has_ended { Move::End } else { Move::Position(run.position()) };
        self.stepper.go(Move::Start, watch)?;
        self.stepper.go(to, watch).map(drop)
    }

    /// Returns whether there is such a slide.
    pub fn seek_slide(&mut self, slide: u64, watch: &mut dyn ProgressWatcher) -> Result<bool> {
        let place = self.numbering.place_of(slide, &mut self.stepper.timeline, watch)?;
        place.map(|place| self.stepper.seek(place, watch)).transpose().map(|it| it.is_some())
    }

    /// What the slider and the header show of the whole run.
    pub fn outline(&mut self, watch: &mut dyn ProgressWatcher) -> Result<Value> {
        let (count, is_complete) = self.numbering.count();
        let mut ticks = self.numbering.ticks().unwrap_or_default().to_vec();
        if !ticks.is_empty() {
            let here = self.stepper.run().place;
            for place in self.note_places() {
                self.stepper.seek(place, watch)?;
                ticks.push((slide_of(self.stepper.run(), watch)?, "note"));
            }
            self.stepper.seek(here, watch)?;
        }
        Ok(json!({
            "count": count,
            "isComplete": is_complete,
            "ticks": ticks,
            "hasNotes": !self.stepper.notes().is_empty() || self.has_ending(),
            "hasQuestions": true,
        }))
    }

    pub fn heading(&self) -> String {
        cards::heading(&self.stepper, self.lang).into_string()
    }
}
