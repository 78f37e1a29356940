//! INPUT: the arguments that every command shares.

use std::io::{self, IsTerminal};
use std::path::{Path, PathBuf};

use anyhow::Result;

use super::output::warn;
use crate::algorithms::{Ability, Algorithm, LinkBuilding, Method, SymbolValues};
use crate::input::{self, Format, Input, NamedEncoding, Needs, Options, Request, TextFormat};
use crate::lesson::{self, Opened};
use crate::message::{Lang, Message, msg};
use crate::platform::{self, flags::choice};
use crate::problem::{AlphabetKind, Mode};
use crate::told::{FactKind, MOST_LOG_BYTES, ToldLog};

#[derive(Debug, clap::Args)]
pub struct InputArgs {
    file: Option<PathBuf>,
    #[arg(short, long, allow_hyphen_values = true)]
    pattern: Vec<String>,
    #[arg(short, long, allow_hyphen_values = true)]
    text: Option<String>,
    #[arg(short = 'f', long, value_name = "FILE")]
    pattern_file: Vec<PathBuf>,
    #[arg(short, long, value_name = "C", allow_hyphen_values = true)]
    joker: Option<String>,
    #[arg(long, value_parser = choice::<Algorithm>())]
    algo: Option<Algorithm>,
    #[arg(long, value_name = "NAME")]
    pub example: Option<String>,
    #[arg(short, long)]
    ignore_case: bool,
    #[arg(short, long)]
    whole_words: bool,
    #[arg(long, value_parser = choice::<Mode>())]
    mode: Option<Mode>,
    #[arg(long, value_name = "C", allow_hyphen_values = true)]
    except: Option<String>,
    #[arg(long, value_parser = choice::<AlphabetKind>())]
    alphabet: Option<AlphabetKind>,
    #[arg(long, value_parser = choice::<Format>())]
    format: Option<Format>,
    #[arg(long, value_parser = choice::<TextFormat>())]
    text_format: Option<TextFormat>,
    #[arg(long, value_name = "NAME")]
    encoding: Option<String>,
    #[arg(long)]
    comments: bool,
    #[arg(long, value_name = "ALGO", value_parser = choice::<Algorithm>())]
    beside: Option<Algorithm>,
    #[arg(long, value_name = "LOG", conflicts_with = "beside")]
    against: Option<PathBuf>,
    #[arg(long, value_parser = choice::<LinkBuilding>())]
    links: Option<LinkBuilding>,
    #[arg(long)]
    counting: bool,
    #[arg(long, value_name = "X", allow_negative_numbers = true)]
    base: Option<u64>,
    #[arg(long, value_name = "K", allow_negative_numbers = true)]
    modulus: Option<u64>,
    #[arg(long, value_parser = choice::<SymbolValues>())]
    values: Option<SymbolValues>,
    #[arg(long, value_name = "POS", allow_negative_numbers = true)]
    pub at: Option<usize>,
}

/// What a command works on.
pub struct Job {
    pub input: Input,
    pub method: Method,
}

impl InputArgs {
    /// Reads the input, and prints its warnings.
    pub fn job(&self, needs: Needs, lang: Lang) -> Result<Job> {
        let (Opened { input, .. }, method) = self.open(needs)?;
        warn(&input.warnings, lang);
        warn(input.only_first_case().as_slice(), lang);
        Ok(Job { input, method })
    }

    /// The input with its lesson, if it is one, and the method that the flags make of the lesson's.
    pub fn open(&self, needs: Needs) -> Result<(Opened, Method)> {
        self.open_request(self.request()?, needs)
    }

    /// The same, for a request that may name another file.
    pub fn open_request(&self, mut request: Request, needs: Needs) -> Result<(Opened, Method)> {
        let has_patterns = request.has_patterns();
        let log = self.against.as_deref().map(|path| read_log(path, &request)).transpose()?;
        // The states and the counters of a search are told too, so a log needs any text there is.
        let is_of_search = |(log, _): &(ToldLog, _)| {
            [FactKind::At, FactKind::Counters].into_iter().any(|kind| log.tells(kind))
        };
        let needs = match needs {
            Needs::Patterns if log.as_ref().is_some_and(is_of_search) => Needs::PatternsAndText,
            _ => needs,
        };
        request.piped &= self.against.as_deref() != Some(Path::new("-"));
        // A command that needs no text must not wait on a pipe that nobody writes to.
        let hashes_text = self.method(Method::default())?.can(Ability::Hashing);
        request.piped &= needs != Needs::Patterns || hashes_text || !has_patterns;

        let has_other = self.file.is_some() || self.text.is_some() || self.format.is_some();
        let mut opened = match &self.example {
            Some(_) if has_patterns || has_other => return Err(msg!("example-with-input").into()),
            Some(name) => lesson::example(name, &request.options)?,
            None => lesson::open(&request, needs)?,
        };
        if self.beside.is_some() {
            (opened.script.beside, opened.script.fault) = (self.beside, None);
        }
        let length = opened.input.problem.text.len();
        if let Some(at) = self.at.filter(|&at| at > length) {
            return Err(msg!("at-past-end", at = at, length = length).into());
        }
        let mut method = opened.script.method;
        if let Some((log, warnings)) = log {
            method = log.method(method, &opened.input.problem);
            opened.script.lay_against(log);
            opened.input.warnings.extend(warnings);
        }
        let method = self.method(method)?;
        let is_of_trie =
            self.against.is_some() && opened.script.against.iter().any(ToldLog::tells_of_trie);
        if is_of_trie && method.declaration().passes(&opened.input.problem) > 1 {
            return Err(msg!("told-needs-trie", algorithm = method.algorithm.title()).into());
        }
        Ok((opened, method))
    }

    /// Whether any input is named. A pipe is not.
    pub fn names_input(&self) -> bool {
        let has_patterns = !self.pattern.is_empty() || !self.pattern_file.is_empty();
        has_patterns || self.file.is_some() || self.text.is_some() || self.example.is_some()
    }

    /// The files that the arguments name: the text or the lesson, the lists of patterns, and the log.
    pub fn files(&self) -> impl Iterator<Item = PathBuf> {
        self.file.iter().chain(&self.pattern_file).chain(&self.against).cloned()
    }

    /// FILE, if it is named like a lesson.
    pub fn lesson_path(&self) -> Option<PathBuf> {
        self.file.clone().filter(|path| input::is_lesson_name(path))
    }

    /// `base`, changed by whichever flags are given.
    pub fn method(&self, base: Method) -> Result<Method, Message> {
        let algorithm = self.algo.unwrap_or(base.algorithm);
        let can_count = algorithm.0.counting.is_some() && self.links != Some(LinkBuilding::Lazy);
        if self.counting && !can_count {
            return Err(msg!("counting-needs-links"));
        }
        Ok(Method {
            algorithm,
            counts: self.counting || (base.counts && can_count),
            links: self.links.unwrap_or(base.links),
            hashing: base.hashing.with(self.base, self.modulus)?.valuing(self.values),
        })
    }

    pub fn request(&self) -> Result<Request, Message> {
        Ok(Request {
            file: self.file.clone(),
            opener: Some(platform::sources::open),
            piped: !io::stdin().is_terminal(),
            patterns: self.pattern.clone(),
            pattern_files: self.pattern_file.clone(),
            skips_comments: self.comments,
            text: self.text.clone(),
            format: self.format,
            text_format: self.text_format,
            encoding: self.encoding.as_deref().map(NamedEncoding::called).transpose()?,
            options: Options {
                joker: self.joker.clone(),
                except: self.except.clone(),
                ignore_case: self.ignore_case,
                whole_words: self.whole_words,
                alphabet: self.alphabet,
                mode: self.mode,
            },
            ..Request::default()
        })
    }
}

/// Also returns the warnings about its lines.
fn read_log(path: &Path, request: &Request) -> Result<(ToldLog, Vec<Message>), Message> {
    let source = input::Source::of_path(path);
    let text = input::read_log(&source, request, MOST_LOG_BYTES)?;
    let (log, mut warnings) = ToldLog::read(&text);
    if log.is_empty() {
        let nothing =
            || msg!("told-nothing", source = source.name(), forms = FactKind::all_forms());
        return Err(warnings.drain(..).next().unwrap_or_else(nothing));
    }
    Ok((log, warnings))
}
