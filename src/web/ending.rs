//! What follows a lesson's last note: its questions, its summary, and then the next lesson.

use anyhow::Result;
use maud::{Markup, html};
use serde_json::{Value, json};

use super::session::Session;
use crate::algorithms::Chapter;
use crate::export::slides::cards;
use crate::lesson::{LessonQuestion, course};
use crate::message::{Message, msg};
use crate::stepper::names;
use crate::support::watch::ProgressWatcher;

/// How far the learner has come past the last note.
#[derive(Default)]
pub struct Ending {
    /// Of the present question. Past the last one comes the summary.
    index: usize,
    /// On the answer to that question, once it has been given.
    verdict: Option<Message>,
    /// Whether each answer so far was right.
    answers: Vec<bool>,
}

impl Session {
    /// Another algorithm is no longer that lesson.
    pub fn has_ending(&self) -> bool {
        let script = &self.stepper.script;
        let has_summary = !script.cost.is_empty() || !script.task.is_empty();
        script.method == self.stepper.plan().method
            && (has_summary || self.next_lesson().is_some() || !self.stepper.questions().is_empty())
    }

    /// Whether the summary is asking the learner to edit the input.
    pub fn offers_task(&self) -> bool {
        self.is_at_summary() && !self.stepper.script.task.is_empty()
    }

    /// Replies to a move that begins the ending or goes on in it. Any other move leaves it.
    pub fn go_in_ending(
        &mut self,
        request: &Value,
        watch: &mut dyn ProgressWatcher,
    ) -> Result<Option<Value>> {
        let goes_on = request["go"] == "note" && request["way"] == 1 && self.has_ending();
        if request["go"] == "answer" && self.lesson_question().is_some() {
            return self.judge_lesson_answer(request, watch).map(Some);
        } else if goes_on && (self.is_at_summary() || self.is_first_screen()) {
            return Ok(Some(json!({ "link": self.next_lesson().map(|next| self.link_to(next)) })));
        } else if !goes_on || (self.ending.is_none() && self.note_place(true).is_some()) {
            // The questions show steps of their own. Leaving them returns to the last note.
            if self.ending.take().is_some()
                && let Some(&last) = self.note_places().last()
            {
                self.stepper.seek(last, watch)?;
            }
            return Ok(None);
        }
        let next = |it: Ending| Ending { index: it.index + 1, verdict: None, ..it };
        self.ending = Some(self.ending.take().map(next).unwrap_or_default());
        if let Some(place) = self.present_question().and_then(|it| it.at.place(self.stepper.plan()))
        {
            self.stepper.seek(place, watch)?;
        }
        Ok(Some(json!({ "frame": self.frame(watch)? })))
    }

    /// The wording of the question that is open, and whether its answer may have letters.
    pub fn lesson_question(&self) -> Option<(Message, bool)> {
        self.ending.as_ref().filter(|ending| ending.verdict.is_none())?;
        self.present_question()
            .map(|it| (it.wording.message(), names::number(&it.answer).is_none()))
    }

    /// What stands in the place of the step's sentence, which could give an answer away.
    pub fn ending_card(&self) -> Option<Markup> {
        let (ending, lang) = (self.ending.as_ref()?, self.lang);
        Some(match (self.present_question(), &ending.verdict) {
            (None, _) => self.summary(&ending.answers),
            (Some(_), None) => html! {},
            (Some(question), Some(verdict)) => html! {
                section.verdict {
                    (cards::question(&question.wording.message(), lang)) (cards::verdict(verdict, lang))
                }
                (self.way_on())
            },
        })
    }

    /// The button under a note or a verdict.
    pub fn way_on(&self) -> Markup {
        let is_last = self.note_place(true).is_none();
        let words = match () {
            _ if is_last && !self.has_ending() => return html! {},
            _ if self.is_first_screen() && self.has_ending() => msg!("web-start-course"),
            _ => msg!("web-go-on"),
        };
        html! { button #go-on { (words.text(self.lang)) } }
    }

    fn next_lesson(&self) -> Option<&'static str> {
        course::after(self.stepper.example()?)
    }

    fn is_first_screen(&self) -> bool {
        let place = self.stepper.example().and_then(course::place_of);
        place.is_some_and(|place| place.chapter == Chapter::Start)
    }

    fn is_at_summary(&self) -> bool {
        self.ending.is_some() && self.present_question().is_none()
    }

    fn present_question(&self) -> Option<&LessonQuestion> {
        self.stepper.questions().get(self.ending.as_ref()?.index)
    }

    fn judge_lesson_answer(
        &mut self,
        request: &Value,
        watch: &mut dyn ProgressWatcher,
    ) -> Result<Value> {
        let clicked = request["state"].as_u64().map(|state| state.to_string());
        let typed = clicked.as_deref().or(request["typed"].as_str()).unwrap_or_default();
        let verdict = self.present_question().map(|it| self.stepper.lesson_verdict(it, typed));
        match (verdict, &mut self.ending) {
            (Some(Err(notice)), _) => return Ok(json!({ "notice": notice.text(self.lang) })),
            (Some(Ok(verdict)), Some(ending)) => {
                ending.answers.extend(verdict.is_right);
                ending.verdict = Some(verdict.words);
            }
            _ => {}
        }
        Ok(json!({ "frame": self.frame(watch)? }))
    }

    /// The score, the cost, something to try, and the way on.
    fn summary(&self, answers: &[bool]) -> Markup {
        let (script, lang) = (&self.stepper.script, self.lang);
        let right = answers.iter().filter(|&&is_right| is_right).count();
        let score = msg!("quiz-score", right = right, asked = answers.len());
        let place = self.stepper.example().and_then(course::place_of);
        let ends_course = place.is_some_and(|it| it.chapter.is_course() && it.number == it.lessons);
        let onward = if ends_course { msg!("summary-further") } else { msg!("summary-next") };
        let next = self.next_lesson().and_then(|next| Some((next, course::title_of(next)?)));
        let parts = [(msg!("summary-cost"), &script.cost), (msg!("summary-task"), &script.task)];
        html! {
            section.summary {
                h2 { (msg!("title-summary", title = script.title.message()).text(lang)) }
                @if !answers.is_empty() { p { (msg!("summary-score", score = score).text(lang)) } }
                @for (title, prose) in parts.iter().filter(|(_, prose)| !prose.is_empty()) {
                    h3 { (title.text(lang)) } p { (prose.message().text(lang)) }
                }
                @if ends_course { h3 { (msg!("summary-course-done").text(lang)) } }
                div {
                    @if !script.task.is_empty() { button #try { (msg!("summary-try").text(lang)) } }
                    @if let Some((name, title)) = next {
                        a href=(self.link_to(name)) { (onward.with("title", title.message()).text(lang)) }
                    }
                }
            }
        }
    }
}
