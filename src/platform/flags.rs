//! The core's named choices as values of flags.

use clap::builder::{PossibleValuesParser, TypedValueParser};

use crate::message::names::Named;

/// Reads a flag's value as one of the names of `T`.
pub fn choice<T: Named + Send + Sync>() -> impl TypedValueParser<Value = T> {
    PossibleValuesParser::new(T::all().iter().map(|value| value.name()))
        .try_map(|name| T::named(&name).ok_or(name))
}
