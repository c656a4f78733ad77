//! Reading the text that a person gives a program.

use std::{fs, io};

/// The UTF-8 text of a file, or of the standard input if the path is `-`, with its lines ended by `\n`.
pub fn read(path: &str) -> Result<String, String> {
    let text = if path == "-" { io::read_to_string(io::stdin()) } else { fs::read_to_string(path) };
    let text = text.map_err(|error| format!("cannot read {path} as UTF-8 text: {error}"))?;
    Ok(text.trim_start_matches('\u{feff}').replace("\r\n", "\n").replace('\r', "\n"))
}
