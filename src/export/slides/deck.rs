//! The frames of a page. Most of a frame is as in the one before, so each shape and each card is
//! kept once, and a frame is their numbers. No text of the user's is in a frame.

use anyhow::Result;
use maud::Markup;
use rustc_hash::FxHashMap;
use serde_json::{Value, json};

use super::answers::Spellings;
use super::{Slideshow, cards};
use crate::message::Lang;
use crate::picture::{ImageFormat, Panel, PanelKind, PanelSizes, Scene, SceneRenderer};
use crate::problem::PatternId;
use crate::stepper::StepFigure;
use crate::support::watch::{ProgressWatcher, Unwatched};
use crate::timeline::{Event, Place};

/// Markup, numbered in the order in which it first came.
#[derive(Default)]
pub struct MarkupPool(FxHashMap<String, usize>);

/// All the frames of a page, and the markup that they share.
#[derive(Default)]
pub struct Deck {
    /// SVG's elements, and HTML's.
    pub shapes: MarkupPool,
    pub cards: MarkupPool,
    /// `assets/pages/deck.js` says what a frame holds.
    pub frames: Vec<Value>,
    sizes: PanelSizes,
    sets: Vec<Vec<PanelKind>>,
    /// The card with the spellings of all states, for a pattern's automaton of so many states.
    state_cards: FxHashMap<(PatternId, usize), usize>,
}

impl MarkupPool {
    fn number(&mut self, markup: &str) -> usize {
        let next = self.0.len();
        self.0
            .get(markup)
            .copied()
            .unwrap_or_else(|| *self.0.entry(markup.to_owned()).or_insert(next))
    }

    pub fn markup(&self) -> String {
        let mut all = vec![""; self.0.len()];
        self.0.iter().for_each(|(markup, &number)| all[number] = markup);
        all.concat()
    }
}

impl Deck {
    pub fn of(show: &mut Slideshow, watch: &mut dyn ProgressWatcher) -> Result<Deck> {
        let (mut deck, lang) = (Deck::default(), show.lang);
        let mut renderer = SceneRenderer::new(lang, ImageFormat::Svg, false);
        for (index, &place) in show.places.iter().enumerate() {
            watch.progress(index, show.places.len())?;
            let stepper = &mut show.stepper;
            let question =
                (index > 0).then(|| deck.question(stepper.figure(), place, &mut renderer, lang));
            stepper.seek(place, &mut Unwatched)?;
            let (run, figure) = (stepper.run(), stepper.figure());
            let scene = renderer.scene(figure);
            let next = show.places.get(index + 1).map(|next| next.head());
            let mut frame = json!({
                "stage": place.phase_id.0,
                "position": run.is_search().then(|| run.position()),
                "status": deck.card(cards::status(figure, lang)),
                "panels": deck.panels(&scene),
                "step": deck.card(cards::step(figure, &scene, lang)),
                "note": cards::remark(figure, lang).map(|remark| deck.card(remark)),
                "variables": deck.card(cards::variables(figure, lang)),
                "code": cards::code(figure, lang).map(|code| deck.card(code)),
                "endsRound": next != Some(place.head()),
                "isMatch": matches!(run.event, Event::Found(_)),
                "beginsNote": figure.begins_note(),
            });
            if let Some(question) = question.flatten() {
                frame["question"] = question;
            }
            deck.frames.push(frame);
        }
        Ok(deck)
    }

    /// That of the step at `place`. It is asked over the slide before, which is `before`, so
    /// that must be the very step before.
    fn question(
        &mut self,
        before: StepFigure<'_>,
        place: Place,
        renderer: &mut SceneRenderer,
        lang: Lang,
    ) -> Option<Value> {
        let mut next = before.run.clone();
        let is_next = next.advance() && next.place == place;
        let question = next.question().filter(|_| is_next)?;
        let diagram = next.diagram().ok().filter(|_| question.is_state);
        let mut spellings = vec![self.card(Spellings::of_answer(&question, diagram).card())];
        spellings.extend(diagram.map(|diagram| {
            let card = || self.cards.number(&Spellings::of_states(diagram).card().into_string());
            *self.state_cards.entry((next.pattern(), diagram.len())).or_insert_with(card)
        }));
        Some(json!({
            "panels": self.panels(&renderer.scene(before.in_quiz(true))),
            "variables": self.card(cards::variables(before.in_quiz(true), lang)),
            "wording": self.card(cards::question(&question.wording, lang)),
            "verdicts": self.card(cards::verdicts(&next, &question, lang)),
            "spellings": spellings,
            "isState": question.is_state,
        }))
    }

    fn card(&mut self, markup: Markup) -> usize {
        self.cards.number(&markup.into_string())
    }

    /// For each set of panels that a frame has: their rows, with each panel's `viewBox`.
    pub fn layouts(&self) -> Value {
        self.sets.iter().map(|kinds| json!(self.sizes.layout(kinds))).collect()
    }

    fn panels(&mut self, scene: &Scene) -> Value {
        let kinds = scene.kinds();
        let layout = self.sets.iter().position(|set| *set == kinds).unwrap_or_else(|| {
            self.sets.push(kinds);
            self.sets.len() - 1
        });
        let panels: Vec<_> = scene.panels.iter().map(|panel| self.panel(panel, scene)).collect();
        json!({ "layout": layout, "list": panels })
    }

    fn panel(&mut self, panel: &Panel, scene: &Scene) -> Value {
        self.sizes.add(panel);
        let shapes: Vec<_> = panel.pen.0.iter().map(|shape| self.shapes.number(shape)).collect();
        json!({
            "figure": self.card(cards::figure(panel, scene)),
            "focus": [panel.focus.x as i64, panel.focus.y as i64],
            "shapes": shapes,
        })
    }
}
