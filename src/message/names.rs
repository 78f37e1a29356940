//! The names that modes, formats and algorithms have on the command line and in lessons.

/// One of a few values, each with a name. An enum gets this by deriving strum's `VariantArray` and
/// `IntoStaticStr`.
pub trait Named: Copy + PartialEq + 'static {
    fn all() -> &'static [Self];

    fn name(self) -> &'static str;

    fn named(name: &str) -> Option<Self> {
        Self::all().iter().copied().find(|value| value.name() == name)
    }

    /// The value after this one, and after the last the first.
    fn next(self) -> Self {
        let index = Self::all().iter().position(|&other| other == self).unwrap_or(0);
        Self::all()[(index + 1) % Self::all().len()]
    }
}

impl<T: strum::VariantArray + Into<&'static str> + Copy + PartialEq> Named for T {
    fn all() -> &'static [T] {
        T::VARIANTS
    }

    fn name(self) -> &'static str {
        self.into()
    }
}
