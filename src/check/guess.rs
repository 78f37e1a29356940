//! Guessing what else a program wants before it answers: a menu's choice, a file, another order.

use std::time::Duration;

use anyhow::Result;

use super::inputs::edges;
use super::protocol::{Prober, Protocol};
use super::run::framing::{Framing, INPUT_FILE, Lengths, OUTPUT_FILE};
use super::task::Task;

/// Of the program's time, spent on guesses.
const MOST_GUESSING: Duration = Duration::from_secs(40);
/// No menu has these, whether it wants a letter or a number.
const NONSENSE: [&str; 2] = ["~", "97"];
const USUAL_CHOICES: [&str; 6] = ["1", "2", "0", "n", "y", "3"];
const USUAL_EXITS: [&str; 4] = ["0", "n", "q", "exit"];
const MOST_CHOICES: usize = 24;
/// After so many choices, a second menu is looked for.
const MOST_SUBMENUS: usize = 3;
/// Before the task's input and after it. Here any value will do, as for a number of threads.
const SETTINGS: [(&str, &str); 8] = [
    ("", "1\n"),
    ("1\n", ""),
    ("n\n", ""),
    ("", "n\n"),
    ("\n", ""),
    ("1\n1\n", ""),
    ("1\n", "1\n"),
    ("", "1\n1\n"),
];
/// The first line last, the first two swapped, the next two swapped, and the third first.
const MOVES: [(usize, usize); 4] = [(0, usize::MAX), (0, 1), (1, 2), (2, 0)];

/// Tries guesses for a limited time.
struct Guesser<'p, 'a> {
    prober: &'p mut Prober<'a>,
    tasks: &'p [Task],
    deadline: Duration,
    found: Vec<Protocol>,
}

/// Those of `tasks` whose answers can be seen in the output, with the first guess that helps.
pub fn understood(prober: &mut Prober<'_>, tasks: &[Task]) -> Result<Vec<Protocol>> {
    let program = &prober.runner.program;
    let (literals, has_folder) = (&program.literals, program.scratch.is_some());
    let deadline = prober.spent + MOST_GUESSING;
    let mut guesser = Guesser { prober, tasks, deadline, found: Vec::new() };
    let in_files = |framing| Framing { uses_files: true, ..framing };
    let given = |words: &[&str]| Framing {
        arguments: words.iter().map(|&word| word.to_owned()).collect(),
        ..Framing::default()
    };
    if literals.takes_arguments {
        guesser.offer(literals.flags.iter().map(|flag| given(&[flag])))?;
        guesser.offer([given(&[INPUT_FILE]), given(&[INPUT_FILE, OUTPUT_FILE])].map(in_files))?;
    }
    let has_files = !literals.files.is_empty();
    guesser.offer(has_files.then(|| in_files(Framing::default())))?;
    let menu = guesser.choices_after("")?;
    guesser.offer(menu.iter().map(|choice| Framing::of(choice, "")))?;
    guesser.offer(SETTINGS.map(|(before, after)| Framing::of(before, after)))?;
    let moved =
        |before: &str| MOVES.map(|it| Framing { moved_line: Some(it), ..Framing::of(before, "") });
    let measured = |before: &str| {
        [Lengths::BeforeEach, Lengths::BeforeAll]
            .map(|it| Framing { lengths: Some(it), ..Framing::of(before, "") })
    };
    guesser.offer(moved(""))?;
    guesser.offer(measured(""))?;
    guesser.offer(has_folder.then(|| in_files(Framing::of(&format!("{INPUT_FILE}\n"), ""))))?;
    for choice in menu.iter().take(MOST_SUBMENUS) {
        let submenu = guesser.choices_after(choice)?;
        guesser.offer(submenu.iter().map(|choices| Framing::of(choices, "")))?;
        guesser.offer([Framing::of(choice, "1\n"), Framing::of(choice, "n\n")])?;
        guesser.offer(measured(choice))?;
        guesser.offer(moved(choice))?;
        guesser.offer(has_files.then(|| in_files(Framing::of(choice, ""))))?;
    }
    // On an input of the wrong format, the right choice may look as dead as nonsense does.
    let unlikely =
        literals.choices.iter().take(MOST_CHOICES).map(String::as_str).chain(USUAL_CHOICES);
    let unlikely = unlikely.map(|word| format!("{word}\n")).filter(|line| !menu.contains(line));
    guesser.offer(unlikely.map(|line| Framing::of(&line, "")))?;
    Ok(guesser.found)
}

/// A program that answers and then returns to its menu needs one more choice to end.
pub fn with_exit(
    prober: &mut Prober<'_>,
    task: &Task,
    framing: &Framing,
) -> Result<Option<Framing>> {
    let literals = prober.runner.program.literals.choices.iter().take(MOST_CHOICES);
    let words = USUAL_EXITS.into_iter().chain(literals.map(String::as_str));
    let lines = words.map(|word| format!("{word}\n")).chain((2..=9).map(|it| format!("{it}\n")));
    let deadline = prober.spent + MOST_GUESSING / 2;
    for exit in lines.chain(["0\n0\n".to_owned(), "\n0\n".to_owned()]) {
        let framing = Framing { after: format!("{}{exit}", framing.after), ..framing.clone() };
        if task.is_of_tokens() || prober.spent > deadline {
            break;
        } else if prober.run(task, &framing, &edges::easy(task)[..1])?[0].run.has_succeeded() {
            return Ok(Some(framing));
        }
    }
    Ok(None)
}

impl Guesser<'_, '_> {
    fn is_over(&self) -> bool {
        !self.found.is_empty() || self.prober.spent > self.deadline
    }

    fn offer(&mut self, guesses: impl IntoIterator<Item = Framing>) -> Result<()> {
        for framing in guesses {
            if !self.is_over() {
                let fits = |task: &&Task| framing.fits(task);
                let tasks: Vec<_> = self.tasks.iter().filter(fits).cloned().collect();
                self.found = self.prober.understood(&tasks, &framing)?;
            }
        }
        Ok(())
    }

    /// The lines `chosen`, each time with one more that the program treats otherwise than nonsense.
    fn choices_after(&mut self, chosen: &str) -> Result<Vec<String>> {
        let mut seen = Vec::new();
        for word in NONSENSE {
            seen.extend(self.reaction(&format!("{chosen}{word}\n"))?);
        }
        // A menu shows its keys, which helps where there is no source.
        let shown = seen.iter().flat_map(|output| output.split(|c: char| !c.is_alphanumeric()));
        let shown = shown.filter(|word| word.chars().count() == 1).map(str::to_owned);
        let mut words = self.prober.runner.program.literals.choices.clone();
        words.truncate(MOST_CHOICES);
        let usual = USUAL_CHOICES.map(str::to_owned);
        let words: Vec<_> =
            usual.into_iter().chain(words).chain(shown.take(MOST_CHOICES)).collect();
        let mut choices = Vec::new();
        for lines in words.iter().map(|word| format!("{chosen}{word}\n")) {
            if !choices.contains(&lines)
                && let Some(output) = self.reaction(&lines)?
                && !seen.contains(&output)
            {
                choices.push(lines);
            }
        }
        Ok(choices)
    }

    /// How the program's output starts. `None` once there is no need or no time to ask.
    fn reaction(&mut self, before: &str) -> Result<Option<String>> {
        if self.is_over() {
            return Ok(None);
        }
        let task = &self.tasks[0];
        let attempts = self.prober.run(task, &Framing::of(before, ""), &edges::easy(task)[..1])?;
        let run = &attempts[0].run;
        Ok(Some(run.output.chars().take(4000).chain(run.errors.chars().take(400)).collect()))
    }
}
