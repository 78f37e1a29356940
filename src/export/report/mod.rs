//! A lab report. `sections` says what is in it, as `parts` that are written as HTML or Markdown.

mod parts;
mod sections;
mod tests_table;

pub use parts::LabReport;
pub use tests_table::{TestCase, TestRun};
