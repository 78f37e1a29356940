//! The names that modes, formats and algorithms have on the command line, for use elsewhere.

use clap::ValueEnum;

pub fn name_of(value: &impl ValueEnum) -> String {
    value.to_possible_value().map(|value| value.get_name().to_owned()).unwrap_or_default()
}

/// The value after this one, and after the last the first.
pub fn next_of<T: ValueEnum + PartialEq>(value: &T) -> T {
    let all = T::value_variants();
    let index = all.iter().position(|other| other == value).unwrap_or(0);
    all[(index + 1) % all.len()].clone()
}
