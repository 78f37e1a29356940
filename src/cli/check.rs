//! `trieline check`, which is not built yet.

use anyhow::{Result, bail};

use crate::message::Lang;

#[derive(Debug, clap::Args)]
pub struct Check {}

impl Check {
    pub fn run(&self, _: Lang) -> Result<std::process::ExitCode> {
        bail!("check is not built yet")
    }
}
