//! Small parts that know nothing of strings or screens.

pub mod bits;
pub mod bytes;
pub mod groups;
pub mod id;
pub mod ring;
pub mod shared_array;
pub mod watch;
pub mod window;
