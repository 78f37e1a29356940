//! What a program is given besides the task's input.

use crate::check::task::Task;

/// The names under which a program gets its input as a file, where its source names none.
pub const INPUT_FILE: &str = "input.txt";
pub const OUTPUT_FILE: &str = "output.txt";

/// What a program reads besides the task's input, such as a choice from its menu.
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
pub struct Framing {
    /// Whole lines.
    pub before: String,
    pub after: String,
    /// A line of the input that the program reads elsewhere: its index, and the new one.
    pub moved_line: Option<(usize, usize)>,
    pub lengths: Option<Lengths>,
    /// The input is also in the program's data files, and what it writes to them counts as output.
    pub uses_files: bool,
    pub arguments: Vec<String>,
}

/// Where a program reads the lengths of its strings.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Lengths {
    BeforeEach,
    BeforeAll,
}

impl Framing {
    pub fn of(before: &str, after: &str) -> Framing {
        Framing { before: before.to_owned(), after: after.to_owned(), ..Framing::default() }
    }

    /// The task's input, as the program wants its lines.
    pub fn ordered(&self, file: &str) -> String {
        let mut lines: Vec<_> = file.split_inclusive('\n').collect();
        if let Some((from, to)) = self.moved_line.filter(|&(from, _)| from < lines.len()) {
            let line = lines.remove(from);
            lines.insert(to.min(lines.len()), line);
        }
        let length = |line: &&str| format!("{}\n", line.trim_end().chars().count());
        match self.lengths {
            None => lines.concat(),
            Some(Lengths::BeforeEach) => lines.iter().map(|line| length(line) + line).collect(),
            Some(Lengths::BeforeAll) => {
                lines.iter().map(length).collect::<String>() + &lines.concat()
            }
        }
    }

    /// A text of tokens goes on to the end of the input, so nothing can follow it. Lengths are given
    /// only where the input is two strings.
    pub fn fits(&self, task: &Task) -> bool {
        let keeps_end = self.after.is_empty() && self.moved_line.is_none();
        let is_pair = !task.is_of_tokens() && !task.has_jokers() && task.limits().patterns == 1;
        (keeps_end || !task.is_of_tokens()) && (is_pair || self.lengths.is_none())
    }
}
