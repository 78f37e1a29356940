//! The files that the page can save. They are those of the commands of the same names.

use anyhow::Result;
use serde_json::{Value, json};

use super::session::Session;
use crate::algorithms::Method;
use crate::export::report::LabReport;
use crate::export::slides::{Slideshow, Stretch};
use crate::export::worksheet::Worksheets;
use crate::lesson::Anchor;
use crate::message::names::Named;
use crate::message::{Message, msg};
use crate::picture::StepPicture;
use crate::stepper::OldNotes;
use crate::support::watch::ProgressWatcher;

/// A kind of file.
#[derive(Clone, Copy, Debug, PartialEq, Eq, strum::VariantArray, strum::IntoStaticStr)]
#[strum(serialize_all = "kebab-case")]
pub enum Saved {
    Lesson,
    Png,
    Svg,
    Slides,
    Report,
    Worksheet,
    Key,
}

impl Saved {
    pub fn file_name(self) -> &'static str {
        match self {
            Saved::Lesson => "lesson.toml",
            Saved::Png => "step.png",
            Saved::Svg => "step.svg",
            Saved::Slides => "slides.html",
            Saved::Report => "report.html",
            Saved::Worksheet => "worksheet.html",
            Saved::Key => "answers.html",
        }
    }

    pub fn title(self) -> Message {
        match self {
            Saved::Lesson => msg!("web-save-lesson"),
            Saved::Png => msg!("web-save-png"),
            Saved::Svg => msg!("web-save-svg"),
            Saved::Slides => msg!("web-save-slides"),
            Saved::Report => msg!("web-save-report"),
            Saved::Worksheet => msg!("web-save-worksheet"),
            Saved::Key => msg!("web-save-key"),
        }
    }
}

impl Session {
    /// What should be a PNG is an SVG yet, for the script to convert.
    pub fn save(&mut self, request: &Value, watch: &mut dyn ProgressWatcher) -> Result<Value> {
        let kind = request["kind"].as_str().and_then(Saved::named).unwrap_or(Saved::Lesson);
        let (stepper, lang) = (&self.stepper, self.lang);
        let text = match kind {
            Saved::Lesson => {
                let mut lesson = stepper.lesson(OldNotes::LeaveOut);
                // A lesson with notes opens where its author has chosen.
                if lesson.script.notes.is_empty() {
                    lesson.script.start = Some(Anchor::of(stepper.plan(), stepper.run().place));
                }
                lesson.to_toml()
            }
            Saved::Png | Saved::Svg => {
                String::from_utf8(StepPicture::of(&mut self.renderer, stepper.figure()).alone()?)?
            }
            Saved::Slides => {
                let [from, to] =
                    ["from", "to"].map(|key| request[key].as_f64().map(|it| it as usize));
                let stretch = Stretch::within(from, to, stepper.problem().text.len())?;
                let mut own = self.opening.stepper(watch)?;
                own.warnings.clear();
                own.seek(stepper.run().place, watch)?;
                Slideshow::new(own, stretch, true, lang, watch)?.page(watch)?
            }
            Saved::Report => {
                let listing = Method { counts: false, ..stepper.plan().method };
                let (plan, remark) =
                    (stepper.plan().with_method(listing, watch)?, stepper.remark.clone());
                let page = LabReport::new(&plan, stepper.format, remark, lang, watch)?.html();
                page.replace(r#"src="data:image/png;"#, r#"src="data:image/svg+xml;"#)
            }
            Saved::Worksheet | Saved::Key => {
                let plan = stepper.plan().with_method(stepper.plan().method.ordinary(), watch)?;
                Worksheets { lang, has_answers: kind == Saved::Key, seed: None }.html(&[plan])?
            }
        };
        Ok(json!({ "file": { "name": kind.file_name(), "text": text } }))
    }
}
