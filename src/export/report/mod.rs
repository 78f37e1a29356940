//! A lab report. `sections` says what is in it, as `parts` that are written as HTML or Markdown.

mod parts;
mod sections;

pub use parts::LabReport;
