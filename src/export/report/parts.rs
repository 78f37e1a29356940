//! What a report is made of, and its two forms.

use base64::Engine;
use base64::prelude::BASE64_STANDARD;
use maud::html;

use crate::export::grid::Grid;
use crate::export::html::page;
use crate::export::markdown::{escaped, fenced, prose};
use crate::message::{Lang, Message};

const STYLE: &str = include_str!("../../../assets/pages/paper.css");

/// One block of a report.
pub enum Part {
    Heading(String),
    Subheading(Message),
    /// Its sentences. It begins with words of ours.
    Paragraph(Vec<Message>),
    Grid(Grid),
    Verbatim(String),
    /// A PNG, which is what survives pasting.
    Picture {
        bytes: Vec<u8>,
        width: u32,
        description: String,
    },
}

pub struct LabReport {
    pub(super) title: String,
    pub(super) parts: Vec<Part>,
    pub(super) lang: Lang,
}

impl LabReport {
    pub fn html(&self) -> String {
        let body = html! {
            article.report {
                h1 { (self.title) }
                @for part in &self.parts {
                    @match part {
                        Part::Heading(text) => h2 { (text) },
                        Part::Subheading(title) => h3 { (title.text(self.lang)) },
                        Part::Paragraph(sentences) => p { (joined(sentences, |it| it.text(self.lang))) },
                        Part::Grid(grid) => (grid.html()),
                        Part::Verbatim(text) => pre { (text) },
                        Part::Picture { bytes, width, description } => p {
                            img src={ "data:image/png;base64," (BASE64_STANDARD.encode(bytes)) }
                                width=(width) alt=(description);
                        },
                    }
                }
            }
        };
        page(&self.title, self.lang, STYLE, body)
    }

    /// The text, and the pictures that it expects beside it, by names that begin with `stem`.
    pub fn markdown(&self, stem: &str) -> (String, Vec<(String, &[u8])>) {
        let (mut blocks, mut pictures) = (vec![format!("# {}", escaped(&self.title))], Vec::new());
        for part in &self.parts {
            blocks.push(match part {
                Part::Heading(text) => format!("## {}", escaped(text)),
                Part::Subheading(title) => format!("### {}", prose(title, self.lang)),
                Part::Paragraph(sentences) => joined(sentences, |it| prose(it, self.lang)),
                Part::Grid(grid) => grid.markdown(),
                Part::Verbatim(text) => fenced(text),
                Part::Picture { bytes, description, .. } => {
                    let name = format!("{stem}-automaton-{}.png", pictures.len() + 1);
                    let link = format!("![{}]({})", escaped(description), address(&name));
                    pictures.push((name, &bytes[..]));
                    link
                }
            });
        }
        (blocks.join("\n\n") + "\n", pictures)
    }
}

fn joined(sentences: &[Message], written: impl Fn(&Message) -> String) -> String {
    sentences.iter().map(written).collect::<Vec<_>>().join(" ")
}

/// A file's name as a link's target.
fn address(name: &str) -> String {
    let is_plain = |c: char| !c.is_ascii() || c.is_ascii_alphanumeric() || "-_.".contains(c);
    let written = |c| if is_plain(c) { c.to_string() } else { format!("%{:02X}", u32::from(c)) };
    name.chars().map(written).collect()
}
