//! The characters of a stream of UTF-8 or UTF-16.
//!
//! Each read starts a new decoder, and only the first meets a byte-order mark. The others start on
//! the separator that the read before left, and tell UTF-16 by the zero byte of that character.

use std::io::{self, BufRead, ErrorKind};

#[derive(Clone, Copy)]
enum Encoding {
    Utf8,
    Utf16 { big_endian: bool },
}

pub(super) struct Decoder<R> {
    reader: R,
    /// `None` until the first character is taken.
    encoding: Option<Encoding>,
    /// A terminal goes on after an end, but a number must not.
    ended: bool,
}

fn code_unit(bytes: [u8; 2], big_endian: bool) -> char {
    let unit = if big_endian { u16::from_be_bytes(bytes) } else { u16::from_le_bytes(bytes) };
    char::from_u32(unit.into()).unwrap_or(char::REPLACEMENT_CHARACTER)
}

/// Whether more bytes could make these a character of UTF-8.
fn is_unfinished(bytes: &[u8]) -> bool {
    core::str::from_utf8(bytes).is_err_and(|error| error.error_len().is_none())
}

impl<R: BufRead> Decoder<R> {
    pub(super) fn new(reader: R) -> Self {
        Self { reader, encoding: None, ended: false }
    }

    /// The next character, if it is ASCII and can be seen without taking a byte.
    pub(super) fn peek_ascii(&mut self) -> io::Result<Option<char>> {
        let next = match (self.encoding, self.peek()?) {
            (Some(Encoding::Utf8), [Some(byte), _]) => byte.into(),
            (Some(Encoding::Utf16 { big_endian }), [Some(first), Some(second)]) => {
                code_unit([first, second], big_endian)
            }
            _ => return Ok(None),
        };
        Ok(Some(next).filter(char::is_ascii))
    }

    /// Takes the UTF-16 characters that are `unwanted` and not ASCII, since no read could start on them.
    pub(super) fn skip_wide(&mut self, unwanted: impl Fn(char) -> bool) -> io::Result<()> {
        while let Some(Encoding::Utf16 { big_endian }) = self.encoding {
            let [Some(first), Some(second)] = self.peek()? else { break };
            let next = code_unit([first, second], big_endian);
            if next.is_ascii() || !unwanted(next) {
                break;
            }
            self.reader.consume(2);
        }
        Ok(())
    }

    pub(super) fn take(&mut self) -> io::Result<Option<char>> {
        let Some(first) = self.take_byte()? else { return Ok(None) };
        let encoding = match self.encoding {
            Some(encoding) => encoding,
            None => match (first, self.peek()?[0]) {
                (0xff, Some(0xfe)) | (1..0x80, Some(0)) => Encoding::Utf16 { big_endian: false },
                (0xfe, Some(0xff)) | (0, Some(1..0x80)) => Encoding::Utf16 { big_endian: true },
                _ => Encoding::Utf8,
            },
        };
        self.encoding = Some(encoding);
        Ok(Some(match encoding {
            Encoding::Utf8 => self.finish_utf8(first)?,
            Encoding::Utf16 { big_endian } => match self.take_byte()? {
                Some(second) => code_unit([first, second], big_endian),
                None => char::REPLACEMENT_CHARACTER,
            },
        }))
    }

    /// Takes the rest of the character that begins with `first`.
    fn finish_utf8(&mut self, first: u8) -> io::Result<char> {
        // 0xa0 cannot begin a character of UTF-8, and is the no-break space of Windows-1252.
        if first.is_ascii() || first == 0xa0 {
            return Ok(first.into());
        }
        let mut bytes = [first, 0, 0, 0];
        let mut len = 1;
        // A byte that cannot go on the character is left, since it may be a separator.
        while is_unfinished(&bytes[..len]) {
            let Some(next) = self.peek()?[0] else { break };
            bytes[len] = next;
            if core::str::from_utf8(&bytes[..=len]).is_err() && !is_unfinished(&bytes[..=len]) {
                break;
            }
            self.reader.consume(1);
            len += 1;
        }
        let decoded = core::str::from_utf8(&bytes[..len]).ok().and_then(|text| text.chars().next());
        Ok(decoded.unwrap_or(char::REPLACEMENT_CHARACTER))
    }

    fn take_byte(&mut self) -> io::Result<Option<u8>> {
        let byte = self.peek()?[0];
        self.reader.consume(usize::from(byte.is_some()));
        Ok(byte)
    }

    /// The next byte, and the one after it if the reader has that at hand.
    fn peek(&mut self) -> io::Result<[Option<u8>; 2]> {
        while !self.ended {
            match self.reader.fill_buf() {
                Ok([]) => self.ended = true,
                Ok([first, rest @ ..]) => return Ok([Some(*first), rest.first().copied()]),
                Err(error) if error.kind() == ErrorKind::Interrupted => {}
                Err(error) => return Err(error),
            }
        }
        Ok([None; 2])
    }
}
