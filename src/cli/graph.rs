//! `trieline graph`, which is not built yet.

use anyhow::{Result, bail};

use crate::message::Lang;

#[derive(Debug, clap::Args)]
pub struct Graph {}

impl Graph {
    pub fn run(&self, _: Lang) -> Result<()> {
        bail!("graph is not built yet")
    }
}
