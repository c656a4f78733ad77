//! Numbers in text as people save and type it, read in constant memory.

use alloc::format;
use alloc::string::String;
use std::io::{self, BufRead, ErrorKind};

use super::field::{Field, Spot};

/// The most characters in a number. Only leading zeros get this far, and they must not go on for ever.
const LONGEST: usize = 1 << 20;

/// How many characters of a bad field its error quotes.
const QUOTED: usize = 32;

/// What stands for a byte that UTF-8 never holds, and a UTF-16 byte-order mark does.
const UTF16: char = '\0';

fn is_separator(c: char) -> bool {
    // The escapes are the byte-order mark, two spaces of no width, and the end-of-file mark of DOS.
    c.is_whitespace() || matches!(c, ',' | ';' | '\u{feff}' | '\u{200b}' | '\u{2060}' | '\u{1a}')
}

pub(super) struct Scanner<R> {
    reader: R,
    /// Where the last character taken stands.
    line: u64,
    column: u64,
    after_return: bool,
}

impl<R: BufRead> Scanner<R> {
    pub(super) fn new(reader: R) -> Self {
        Self { reader, line: 1, column: 0, after_return: false }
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
        let (spot, mut number) =
            (Spot::Text { line: self.line, column: self.column }, Number::default());
        while let Some(c) = next.filter(|&c| !is_separator(c)) {
            number.push(c);
            // An ASCII separator can be seen without being taken, so it stays for the next reader.
            if number.is_hopeless()
                || self.peek()?.is_some_and(|byte| byte.is_ascii() && is_separator(byte.into()))
            {
                break;
            }
            next = self.take()?;
        }
        Ok(number
            .finish()
            .map_or_else(|why| Field::Fault(why, spot), |value| Field::Value(value, spot)))
    }

    fn peek(&mut self) -> io::Result<Option<u8>> {
        loop {
            match self.reader.fill_buf() {
                Err(error) if error.kind() == ErrorKind::Interrupted => {}
                bytes => return Ok(bytes?.first().copied()),
            }
        }
    }

    fn take(&mut self) -> io::Result<Option<char>> {
        let Some(first) = self.peek()? else { return Ok(None) };
        self.reader.consume(1);
        let c = match first {
            // 0xa0 cannot begin a character of UTF-8, and is the no-break space of Windows-1252.
            ..0x80 | 0xa0 => first.into(),
            0xfe.. => UTF16,
            _ => self.decode(first)?,
        };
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

    /// Takes the rest of the character that begins with `first`.
    fn decode(&mut self, first: u8) -> io::Result<char> {
        let (mut bytes, len) = ([first, 0, 0, 0], first.leading_ones().min(4) as usize);
        for byte in &mut bytes[1..len] {
            if let Some(next @ 0x80..0xc0) = self.peek()? {
                *byte = next;
                self.reader.consume(1);
            }
        }
        Ok(str::from_utf8(&bytes[..len])
            .ok()
            .and_then(|text| text.chars().next())
            .unwrap_or(char::REPLACEMENT_CHARACTER))
    }
}

/// A field, as its characters come in.
#[derive(Default)]
struct Number {
    value: usize,
    len: usize,
    quote: String,
    /// The first thing that was wrong.
    fault: Option<&'static str>,
}

impl Number {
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

    fn is_hopeless(&self) -> bool {
        self.fault.is_some() && self.len > QUOTED
    }

    fn finish(self) -> Result<usize, String> {
        match self.fault {
            _ if self.quote.contains(UTF16) => {
                Err("the text looks like UTF-16; save it as UTF-8".into())
            }
            None if self.quote != "+" => Ok(self.value),
            fault => Err(format!("{:?} {}", self.quote, fault.unwrap_or("has no digits"))),
        }
    }
}
