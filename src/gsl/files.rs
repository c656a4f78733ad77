//! Records in libgsl's two file forms.

use alloc::format;
use alloc::string::String;
use std::io::{self, BufRead, ErrorKind, Read, Write};

use super::Combination;
use super::field::{Field, Location};
use super::text::Scanner;

const WORD: usize = size_of::<usize>();

/// # Files
///
/// A record is the `k` indices alone, so the reader must know `n` and `k`. A read takes one record,
/// and another can follow it in the stream. With `k = 0` a record is empty, and a read always succeeds.
///
/// A writer passed by value is flushed. Pass `&mut writer` to write many records, and flush it yourself.
///
/// A bad record is read to its end, so the next read starts on the next record. Two errors leave the
/// stream inside a record, where reading on would mix two: a field of more than 2^22 characters, and
/// the reader's own. So `WouldBlock` and `TimedOut`, which invite a retry, become `Other` once a record has begun.
///
/// ```
/// use combinate::gsl::Combination;
/// use std::io::ErrorKind;
///
/// let (mut stream, mut pair) = (&b"0 1\n2, 3\n"[..], Combination::new(4, 2)?);
/// let mut seen = Vec::new();
/// loop {
///     match pair.read_text(&mut stream) {
///         Ok(()) => seen.push(pair.to_string()),
///         Err(end) if end.kind() == ErrorKind::UnexpectedEof => break,
///         Err(error) => return Err(error.into()),
///     }
/// }
/// assert_eq!(seen, ["0 1", "2 3"]);
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
impl Combination {
    /// Writes the indices as native `size_t` values, which only a machine of the same width and
    /// byte order can read.
    ///
    /// # Errors
    ///
    /// The writer's.
    #[doc(alias = "gsl_combination_fwrite")]
    pub fn write_binary(&self, writer: impl Write) -> io::Result<()> {
        self.write_text_with(writer, |writer, index| writer.write_all(&index.to_ne_bytes()))
    }

    /// Writes each index on a line of its own.
    ///
    /// # Errors
    ///
    /// The writer's.
    pub fn write_text(&self, writer: impl Write) -> io::Result<()> {
        self.write_text_with(writer, |writer, index| writeln!(writer, "{index}"))
    }

    /// Writes each index as `format` does.
    ///
    /// ```
    /// use std::io::Write;
    ///
    /// let mut text = Vec::new();
    /// combinate::gsl::Combination::new(4, 2)?.write_text_with(&mut text, |out, index| write!(out, " {index}"))?;
    /// assert_eq!(text, b" 0 1");
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    ///
    /// # Errors
    ///
    /// The first that `format` returns, or that of flushing.
    #[doc(alias = "gsl_combination_fprintf")]
    pub fn write_text_with<W: Write>(
        &self,
        mut writer: W,
        mut format: impl FnMut(&mut W, usize) -> io::Result<()>,
    ) -> io::Result<()> {
        self.indices.iter().try_for_each(|&index| format(&mut writer, index))?;
        // Dropping an owned writer would hide the error of its last write.
        if core::mem::needs_drop::<W>() { writer.flush() } else { Ok(()) }
    }

    /// Reads a record that [`write_binary`](Self::write_binary) or libgsl wrote.
    ///
    /// # Errors
    ///
    /// `UnexpectedEof` if the stream ends before the record begins. `InvalidData` if the record is
    /// cut short, out of range or unsorted. The reader's own, with `InvalidData` in place of its
    /// `UnexpectedEof`. The combination is then unchanged.
    #[doc(alias = "gsl_combination_fread")]
    pub fn read_binary(&mut self, reader: impl Read) -> io::Result<()> {
        let mut reader = reader.take(u64::MAX);
        self.read(|place| {
            let mut bytes = [0; WORD];
            let len = io::copy(&mut reader.by_ref().take(WORD as u64), &mut &mut bytes[..])?;
            let location = Location::Byte(place * WORD);
            match len as usize {
                0 => Ok(Field::End),
                WORD => Ok(Field::Value(usize::from_ne_bytes(bytes), location)),
                len => Ok(Field::Fatal(
                    format!("the record is cut after {len} of its {WORD} bytes"),
                    location,
                )),
            }
        })
        .map_err(|error| no_retry_if(reader.limit() < u64::MAX, error))
    }

    /// Reads a record of decimal numbers.
    ///
    /// Spaces, line ends, a comma or a semicolon part them, and they may have a leading `+` or zeros. A line may
    /// end with a comma. One that follows another, or begins a line, ends an empty field. Memory does not depend
    /// on the text's length.
    ///
    /// The text is UTF-8, with or without a byte-order mark. For UTF-16, wrap the reader:
    ///
    /// ```
    /// let file = &b"\xff\xfe1\0 \03\0"[..];
    /// let text = std::io::BufReader::new(encoding_rs_io::DecodeReaderBytes::new(file));
    ///
    /// let mut pair = combinate::gsl::Combination::new(5, 2)?;
    /// pair.read_text(text)?;
    /// assert_eq!(pair.as_slice(), [1, 3]);
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    ///
    /// # Errors
    ///
    /// `UnexpectedEof` if the stream ends before the record's first number. `InvalidData` if there
    /// are too few numbers, or if one is empty, negative, fractional, overlong, out of range or unsorted;
    /// lines and columns count from where this read began. The reader's own, with `InvalidData` in
    /// place of its `UnexpectedEof`. The combination is then unchanged.
    #[doc(alias = "gsl_combination_fscanf")]
    pub fn read_text(&mut self, reader: impl BufRead) -> io::Result<()> {
        let mut scanner = Scanner::new(reader);
        self.read(|_| scanner.field()).map_err(|error| no_retry_if(scanner.has_begun, error))
    }

    /// Takes a field for each place. The first fault is reported after the whole record.
    fn read(&mut self, mut field: impl FnMut(usize) -> io::Result<Field>) -> io::Result<()> {
        let n = self.n;
        let k = self.k();
        let mut record =
            Self::new(n, k).map_err(|error| io::Error::new(ErrorKind::OutOfMemory, error))?;
        let mut misfit = None;
        for place in 0..k {
            let fault = |why: String, location: Location| {
                invalid(format!("value {} of {k}, at {location}: {why}", place + 1))
            };
            let (index, location) = match field(place).map_err(never_a_clean_end)? {
                Field::Value(index, location) => (index, location),
                Field::Fault(why, location) => {
                    misfit.get_or_insert_with(|| fault(why, location));
                    continue;
                }
                Field::Fatal(why, location) => {
                    return Err(misfit.unwrap_or_else(|| fault(why, location)));
                }
                Field::End if place == 0 => {
                    return Err(io::Error::new(
                        ErrorKind::UnexpectedEof,
                        format!("the stream has ended: 0 of {k} values are left"),
                    ));
                }
                Field::End => {
                    return Err(misfit.unwrap_or_else(|| {
                        invalid(format!("too few values: the record is cut after {place} of {k}"))
                    }));
                }
            };
            misfit = misfit.or_else(|| match record.indices[..place].last() {
                _ if index >= n => {
                    Some(fault(format!("{index} is out of range, since n is {n}"), location))
                }
                Some(&before) if index <= before => Some(fault(
                    format!("{index} follows {before}, but the values must be in increasing order"),
                    location,
                )),
                _ => None,
            });
            record.indices[place] = index;
        }
        *self = misfit.map_or(Ok(record), Err)?;
        Ok(())
    }
}

fn invalid(message: String) -> io::Error {
    io::Error::new(ErrorKind::InvalidData, message)
}

/// `UnexpectedEof` is kept for the end between records. From a reader it means that its source is cut.
fn never_a_clean_end(error: io::Error) -> io::Error {
    match error.kind() {
        ErrorKind::UnexpectedEof => io::Error::new(ErrorKind::InvalidData, error),
        _ => error,
    }
}

/// A retry would start in the middle of a record that `has_begun`, and so mix two.
fn no_retry_if(has_begun: bool, error: io::Error) -> io::Error {
    match error.kind() {
        ErrorKind::WouldBlock | ErrorKind::TimedOut if has_begun => io::Error::other(format!(
            "{error} within a record, which cannot be resumed; collect a whole record before you read it"
        )),
        _ => error,
    }
}
