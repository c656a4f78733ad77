//! Reading the text that a person gives a program.

use std::io::Read;

/// The text of a file, or of the standard input if the path is `-`. It may be UTF-8 or UTF-16, as Windows saves it,
/// or else Windows-1252.
pub fn read(path: &str) -> Result<String, String> {
    let mut bytes = Vec::new();
    let read = match path {
        "-" => std::io::stdin().read_to_end(&mut bytes),
        _ => std::fs::File::open(path).and_then(|mut file| file.read_to_end(&mut bytes)),
    };
    read.map_err(|error| format!("cannot read {path}: {error}"))?;
    let guess = if std::str::from_utf8(&bytes).is_ok() {
        encoding_rs::UTF_8
    } else {
        encoding_rs::WINDOWS_1252
    };
    Ok(guess.decode(&bytes).0.replace("\r\n", "\n").replace('\r', "\n"))
}
