//! `trieline worksheet`: homework to print with its key, or a quiz for Moodle.

use std::path::PathBuf;

use anyhow::Result;

use super::args::{InputArgs, Job};
use super::output::warn;
use super::progress::Progress;
use crate::algorithms::{Hashing, Method};
use crate::export::worksheet::{self, Quiz, Worksheets};
use crate::input::Needs;
use crate::message::{Lang, Message, msg};
use crate::platform::files;
use crate::timeline::Plan;

const MOST_VARIANTS: usize = 200;
/// Small enough to work by hand, and to collide.
const BASE: u64 = 3;
const MODULUS: u64 = 11;

#[derive(Debug, clap::Args)]
pub struct Worksheet {
    #[command(flatten)]
    input: InputArgs,
    #[arg(short = 'o', long = "output", value_name = "FILE")]
    worksheet_output: PathBuf,
    #[arg(long = "seed", value_name = "N", allow_negative_numbers = true)]
    worksheet_seed: Option<u64>,
    #[arg(long, value_name = "K", allow_negative_numbers = true)]
    variants: Option<usize>,
    #[arg(long = "key")]
    with_answers: bool,
}

impl Worksheet {
    pub fn run(&self, lang: Lang) -> Result<()> {
        let (path, count) = (&self.worksheet_output, self.variants.unwrap_or(1));
        if !files::has_extension(path, &["html", "htm", "xml"]) {
            return Err(msg!("worksheet-extension", path = path.display().to_string()).into());
        } else if !(1..=MOST_VARIANTS).contains(&count) {
            return Err(msg!("worksheet-count", count = count, most = MOST_VARIANTS).into());
        }
        files::protect(self.input.files());
        files::refuse_inputs([path])?;
        // Links that are worked out on demand leave nothing to draw beforehand.
        let eager = Method::ordinary;
        let mut progress = Progress::new(lang);
        let (variants, seed) = if let Some(Job { input, method }) = self.given(lang)? {
            warn((count > 1).then(|| msg!("worksheet-one-variant")).as_slice(), lang);
            (vec![Plan::new(input.problem, eager(method), &mut progress)?], None)
        } else {
            let hashing = Hashing::default().with(Some(BASE), Some(MODULUS))?;
            let method = eager(self.input.method(Method { hashing, ..Method::default() })?);
            let (options, seed) = (self.input.request()?.options, self.worksheet_seed.unwrap_or(1));
            (worksheet::variants(method, &options, seed, count, &mut progress)?, Some(seed))
        };
        let page = match files::has_extension(path, &["xml"]) {
            true => Quiz { lang, seed }.xml(&variants, &mut progress)?,
            false => Worksheets { lang, has_answers: self.with_answers, seed }.html(&variants)?,
        };
        Ok(files::save(path, page.as_bytes())?)
    }

    /// Whoever asks for random inputs must not be kept waiting on a pipe that nobody writes to.
    fn given(&self, lang: Lang) -> Result<Option<Job>> {
        if !self.input.names_input() && (self.worksheet_seed.is_some() || self.variants.is_some()) {
            return Ok(None);
        }
        match self.input.job(Needs::PatternsAndText, lang) {
            Err(error) if error.downcast_ref::<Message>() == Some(&msg!("input-none")) => Ok(None),
            job => job.map(Some),
        }
    }
}
