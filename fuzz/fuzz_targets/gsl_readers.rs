//! The two readers, against models that see the whole input at once.

#![no_main]

use std::io::{self, BufReader, ErrorKind};

use arbitrary::Unstructured;
use combinate::gsl::Combination;

/// The fields of a text, each `None` if it is no number.
fn text_fields(text: &[u8]) -> Vec<Option<usize>> {
    let mut decoded = String::new();
    for chunk in text.utf8_chunks() {
        decoded += chunk.valid();
        decoded.extend(chunk.invalid().first().map(|&byte| if byte == 0xa0 { ' ' } else { '?' }));
    }
    let fields = decoded
        .split(|c: char| c.is_whitespace() || ",;\u{feff}\u{200b}\u{2060}\u{1a}".contains(c));
    fields.filter(|field| !field.is_empty()).map(|field| field.parse().ok()).collect()
}

fn check(
    mut target: Combination,
    fields: &[Option<usize>],
    mut read: impl FnMut(&mut Combination) -> io::Result<()>,
) {
    for record in fields.chunks(target.k()) {
        let before = target.clone();
        let result = read(&mut target);
        let values: Option<Vec<usize>> = record.iter().copied().collect();
        match &values {
            Some(values)
                if values.len() == target.k()
                    && values.is_sorted_by(|a, b| a < b)
                    && values.iter().all(|&value| value < target.n()) =>
            {
                assert!(result.is_ok() && target.as_slice() == values);
            }
            _ => assert_eq!(
                (result.map_err(|error| error.kind()), &target),
                (Err(ErrorKind::InvalidData), &before)
            ),
        }
    }
    assert_eq!(read(&mut target).map_err(|error| error.kind()), Err(ErrorKind::UnexpectedEof));
}

/// A file, what it is read into, and how.
#[derive(Debug, arbitrary::Arbitrary)]
struct Case<'a> {
    #[arbitrary(with = |input: &mut Unstructured<'_>| input.choose(&[6, 300, usize::MAX]).copied())]
    n: usize,
    #[arbitrary(with = |input: &mut Unstructured<'_>| input.int_in_range(1..=5))]
    k: usize,
    /// The size of the reader's buffer.
    #[arbitrary(with = |input: &mut Unstructured<'_>| input.int_in_range(1..=8))]
    capacity: usize,
    is_big_endian: bool,
    file: &'a [u8],
}

libfuzzer_sys::fuzz_target!(|case: Case<'_>| {
    let Case { n, k, capacity, is_big_endian, file } = case;
    let target = Combination::new(n, k).unwrap();
    let reader = || BufReader::with_capacity(capacity, file);

    // A zero byte, or either byte of its mark, may begin UTF-16.
    if !file.iter().any(|byte| [0, 0xfe, 0xff].contains(byte)) {
        let mut text = reader();
        check(target.clone(), &text_fields(file), |target| target.read_text(&mut text));
    }
    let ascii: Vec<u8> = file.iter().map(|byte| byte % 127 + 1).collect();
    let encode = if is_big_endian { u16::to_be_bytes } else { u16::to_le_bytes };
    let units = [0xfeff].into_iter().chain(ascii.iter().map(|&byte| byte.into()));
    let wide: Vec<u8> = units.flat_map(encode).collect();
    let mut text = BufReader::with_capacity(capacity, &wide[..]);
    check(target.clone(), &text_fields(&ascii), |target| target.read_text(&mut text));

    let words: Vec<_> = file
        .chunks(size_of::<usize>())
        .map(|word| word.try_into().ok().map(usize::from_ne_bytes))
        .collect();
    let mut binary = reader();
    check(target, &words, |target| target.read_binary(&mut binary));
});
