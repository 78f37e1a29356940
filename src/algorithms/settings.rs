//! The settings that some algorithms go by.

use crate::message::{Message, msg};

/// When Aho-Corasick works its links out: all at first by a queue, or each on demand.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, strum::VariantArray, strum::IntoStaticStr)]
#[strum(serialize_all = "kebab-case")]
pub enum LinkBuilding {
    #[default]
    Bfs,
    Lazy,
}

/// What a symbol counts as in a hash.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, strum::VariantArray, strum::IntoStaticStr)]
#[strum(serialize_all = "kebab-case")]
pub enum SymbolValues {
    #[default]
    Rank,
    Digit,
    Code,
}

/// The settings of a rolling hash.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Hashing {
    base: u64,
    modulus: u64,
    values: SymbolValues,
}

impl Default for Hashing {
    fn default() -> Self {
        Hashing { base: 257, modulus: 1_000_000_007, values: SymbolValues::Rank }
    }
}

impl Hashing {
    /// This hashing, with whichever of the two numbers are given.
    pub fn with(self, base: Option<u64>, modulus: Option<u64>) -> Result<Hashing, Message> {
        match modulus.unwrap_or(self.modulus) {
            modulus @ 0..2 => Err(msg!("refuse-modulus", modulus = modulus)),
            modulus => Ok(Hashing { base: base.unwrap_or(self.base), modulus, ..self }),
        }
    }

    /// This hashing, with these values if they are given.
    pub fn valuing(self, values: Option<SymbolValues>) -> Hashing {
        Hashing { values: values.unwrap_or(self.values), ..self }
    }

    pub fn values(self) -> SymbolValues {
        self.values
    }

    pub fn base(self) -> u64 {
        self.base
    }

    pub fn modulus(self) -> u64 {
        self.modulus
    }
}
