//! What a file holds for one place of a record.

use alloc::string::String;
use core::fmt;

pub(super) enum Field {
    Value(usize, Location),
    /// Something that is not a value, and why not.
    Fault(String, Location),
    /// A fault that the reader cannot get past, and what it is.
    Fatal(String, Location),
    End,
}

/// Where a field begins, counted from the start of the read.
#[derive(Clone, Copy)]
pub(super) enum Location {
    Byte(usize),
    Text { line: u64, column: u64 },
}

impl fmt::Display for Location {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Byte(offset) => write!(f, "byte {offset}"),
            Self::Text { line, column } => write!(f, "line {line}, column {column}"),
        }
    }
}
