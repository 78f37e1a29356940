//! The settings that some algorithms go by.

use crate::message::{Message, msg};

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, clap::ValueEnum)]
pub enum LinkBuilding {
    #[default]
    Bfs,
    Lazy,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Hashing {
    base: u64,
    modulus: u64,
}

impl Default for Hashing {
    fn default() -> Self {
        Hashing { base: 257, modulus: 1_000_000_007 }
    }
}

impl Hashing {
    /// This hashing, with whichever of the two numbers are given.
    pub fn with(self, base: Option<u64>, modulus: Option<u64>) -> Result<Hashing, Message> {
        match modulus.unwrap_or(self.modulus) {
            modulus @ 0..2 => Err(msg!("refuse-modulus", modulus = modulus)),
            modulus => Ok(Hashing { base: base.unwrap_or(self.base), modulus }),
        }
    }

    pub fn base(self) -> u64 {
        self.base
    }

    pub fn modulus(self) -> u64 {
        self.modulus
    }
}
