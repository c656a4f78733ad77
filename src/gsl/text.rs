//! Numbers in text as people save and type it, read in constant memory.

use alloc::format;
use alloc::string::String;
use std::io::{self, BufRead};

use super::decode::Decoder;
use super::field::{Field, Location};

/// The most characters in a number. Only leading zeros get this far, and they must not go on for ever.
const LONGEST: usize = 1 << 20;

/// How many characters of a bad field its error quotes.
const QUOTED: usize = 32;

/// The most characters of a bad field that are passed over to reach the next.
const SKIPPED: usize = 1 << 22;

fn is_separator(c: char) -> bool {
    // The escapes are the byte-order mark, two spaces of no width, and the end-of-file mark of DOS.
    c.is_whitespace() || matches!(c, ',' | ';' | '\u{feff}' | '\u{200b}' | '\u{2060}' | '\u{1a}')
}

pub(super) struct Scanner<R> {
    decoder: Decoder<R>,
    /// Where the last character taken stands.
    line: u64,
    column: u64,
    after_return: bool,
}

impl<R: BufRead> Scanner<R> {
    pub(super) fn new(reader: R) -> Self {
        Self { decoder: Decoder::new(reader), line: 1, column: 0, after_return: false }
    }

    /// Reads up to the end of the next field.
    pub(super) fn field(&mut self) -> io::Result<Field> {
        let mut next = self.take()?;
        while next.is_some_and(is_separator) {
            next = self.take()?;
        }
        if next.is_none() {
            return Ok(Field::End);
        }
        let location = Location::Text { line: self.line, column: self.column };
        let mut digits = Digits::default();
        while let Some(c) = next.filter(|&c| !is_separator(c)) {
            digits.push(c);
            // An ASCII separator stays for the next reader.
            if digits.len > SKIPPED || self.decoder.peek_ascii()?.is_some_and(is_separator) {
                break;
            }
            next = self.take()?;
        }
        self.decoder.skip_wide(is_separator)?;
        let is_endless = digits.len > SKIPPED;
        Ok(match digits.finish() {
            Ok(value) => Field::Value(value, location),
            Err(why) if is_endless => Field::Fatal(why, location),
            Err(why) => Field::Fault(why, location),
        })
    }

    fn take(&mut self) -> io::Result<Option<char>> {
        let Some(c) = self.decoder.take()? else { return Ok(None) };
        match c {
            '\n' if self.after_return => {}
            '\n' | '\r' | '\u{85}' | '\u{2028}' | '\u{2029}' => {
                (self.line, self.column) = (self.line + 1, 0)
            }
            '\u{feff}' => {}
            _ => self.column += 1,
        }
        self.after_return = c == '\r';
        Ok(Some(c))
    }
}

/// A field, as its characters come in.
#[derive(Default)]
struct Digits {
    value: usize,
    len: usize,
    quote: String,
    /// The first thing that was wrong.
    fault: Option<&'static str>,
}

impl Digits {
    fn push(&mut self, c: char) {
        let fault = match (c, c.to_digit(10)) {
            (_, Some(digit)) => {
                match self.value.checked_mul(10).and_then(|tens| tens.checked_add(digit as usize)) {
                    Some(value) if self.len < LONGEST => {
                        self.value = value;
                        None
                    }
                    _ => Some("is too long for an index"),
                }
            }
            ('+', _) if self.len == 0 => None,
            ('-' | '\u{2212}', _) if self.len == 0 => Some("is negative"),
            ('.', _) => Some("has a decimal point, but an index is never fractional"),
            _ => Some("is not a whole number"),
        };
        self.fault = self.fault.or(fault);
        self.len += 1;
        match self.len {
            ..=QUOTED => self.quote.push(c),
            len if len == QUOTED + 1 => self.quote.push('…'),
            _ => {}
        }
    }

    fn finish(self) -> Result<usize, String> {
        match self.fault {
            None if self.quote != "+" => Ok(self.value),
            fault => Err(format!("{:?} {}", self.quote, fault.unwrap_or("has no digits"))),
        }
    }
}
