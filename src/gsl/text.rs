//! Numbers in UTF-8 text as people save and type it, read in constant memory.

use alloc::format;
use alloc::string::String;
use core::num::IntErrorKind;
use std::io::{self, BufRead, ErrorKind};

use super::field::{Field, Location};

/// How many characters of a field are kept. No index has as many, and an error quotes them.
const KEPT: usize = 32;

/// The most characters of a field that are passed over to reach the next.
const LONGEST: usize = 1 << 22;

const BYTE_ORDER_MARK: char = '\u{feff}';

/// Whether `c` ends a field, even an empty one.
fn is_comma(c: char) -> bool {
    matches!(c, ',' | ';')
}

fn is_line_end(c: char) -> bool {
    matches!(c, '\n' | '\r' | '\u{85}' | '\u{2028}' | '\u{2029}')
}

fn is_separator(c: char) -> bool {
    // The escapes are two spaces of no width, and the end-of-file mark of DOS.
    c.is_whitespace()
        || is_comma(c)
        || matches!(c, BYTE_ORDER_MARK | '\u{200b}' | '\u{2060}' | '\u{1a}')
}

fn is_blank(c: char) -> bool {
    is_separator(c) && !is_comma(c) && !is_line_end(c)
}

pub(super) struct Scanner<R> {
    reader: R,
    /// Whether anything but white space has been taken.
    pub(super) has_begun: bool,
    /// A terminal goes on after an end, but a number must not.
    has_ended: bool,
    /// Where the last character taken stands.
    line: u64,
    column: u64,
    after_return: bool,
    /// Whether a comma would now end an empty field: at the start of a line, or after another comma.
    lacks_field: bool,
}

impl<R: BufRead> Scanner<R> {
    pub(super) fn new(reader: R) -> Self {
        Self {
            reader,
            has_begun: false,
            has_ended: false,
            line: 1,
            column: 0,
            after_return: false,
            lacks_field: true,
        }
    }

    /// Reads up to the end of the next field, and takes any comma that ends it.
    pub(super) fn field(&mut self) -> io::Result<Field> {
        let first = loop {
            let lacked_field = self.lacks_field;
            match self.take()? {
                None => return Ok(Field::End),
                Some(c) if is_comma(c) && lacked_field => {
                    let location = self.location();
                    self.take_blanks()?;
                    return Ok(Field::Fault("the field is empty".into(), location));
                }
                Some(c) if is_separator(c) => {}
                Some(c) => break c,
            }
        };
        let location = self.location();
        let mut text = String::from(first);
        let mut kept = 1;
        for _ in 0..LONGEST {
            // A line end or a blank stays for the next reader.
            let stays = self.next_is(|c| is_separator(c) && !is_comma(c))?;
            let next = if stays { None } else { self.take()? };
            let Some(c) = next.filter(|&c| !is_separator(c)) else {
                if next.is_some_and(is_comma) {
                    self.take_blanks()?;
                }
                return Ok(match text.parse() {
                    Ok(value) => Field::Value(value, location),
                    Err(error) => Field::Fault(fault(&text, error.kind()), location),
                });
            };
            // Leading zeros take no space.
            if c.is_ascii_digit() && matches!(&*text, "0" | "+0") {
                text.pop();
                kept -= 1;
            }
            if kept <= KEPT {
                text.push(if kept < KEPT { c } else { '…' });
                kept += 1;
            }
        }
        Ok(Field::Fatal(format!("the field has more than {LONGEST} characters"), location))
    }

    fn location(&self) -> Location {
        Location::Text { line: self.line, column: self.column }
    }

    /// After a comma. A read that starts on a blank then knows that a number came just before.
    fn take_blanks(&mut self) -> io::Result<()> {
        while self.next_is(is_blank)? {
            self.take()?;
        }
        Ok(())
    }

    /// Whether the next character is ASCII, and passes `test`.
    fn next_is(&mut self, test: impl Fn(char) -> bool) -> io::Result<bool> {
        Ok(self.peek()?.is_some_and(|byte| byte.is_ascii() && test(byte.into())))
    }

    /// Takes a character, which is the replacement character if its bytes are not UTF-8.
    fn take(&mut self) -> io::Result<Option<char>> {
        let Some(first) = self.peek()? else { return Ok(None) };
        self.reader.consume(1);
        self.has_begun |= !first.is_ascii_whitespace();
        let mut bytes = [first, 0, 0, 0];
        for byte in bytes.iter_mut().take(first.leading_ones() as usize).skip(1) {
            let Some(later @ 0x80..0xc0) = self.peek()? else { break };
            self.reader.consume(1);
            *byte = later;
        }
        let c = String::from_utf8_lossy(&bytes).chars().next().unwrap_or_default();
        let is_first = (self.line, self.column) == (1, 0);
        match c {
            '\n' if self.after_return => {}
            BYTE_ORDER_MARK => return Ok(Some(c)),
            _ if is_line_end(c) => (self.line, self.column) = (self.line + 1, 0),
            _ => self.column += 1,
        }
        self.after_return = c == '\r';
        self.lacks_field =
            if is_blank(c) { self.lacks_field && !is_first } else { is_separator(c) };
        Ok(Some(c))
    }

    fn peek(&mut self) -> io::Result<Option<u8>> {
        while !self.has_ended {
            match self.reader.fill_buf() {
                Ok([]) => self.has_ended = true,
                Ok(&[first, ..]) => return Ok(Some(first)),
                Err(error) if error.kind() == ErrorKind::Interrupted => {}
                Err(error) => return Err(error),
            }
        }
        Ok(None)
    }
}

/// Why `text` is no index.
fn fault(text: &str, kind: &IntErrorKind) -> String {
    let why = match text {
        _ if text.contains(['\0', char::REPLACEMENT_CHARACTER]) => {
            "is not UTF-8; if the text is UTF-16, save it as UTF-8 or read it through `encoding_rs_io::DecodeReaderBytes`"
        }
        _ if *kind == IntErrorKind::PosOverflow => "is too long for an index",
        _ if text.starts_with(['-', '\u{2212}']) => "is negative",
        _ if text.contains('.') => "has a decimal point, but an index is never fractional",
        "+" => "has no digits",
        _ => "is not a whole number",
    };
    format!("{text:?} {why}")
}
