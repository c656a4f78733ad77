//! The two readers, against models that see the whole input at once.

#![no_main]

use std::io::{self, BufReader, ErrorKind};

use arbitrary::Unstructured;
use combinate::gsl::Combination;

const COMMAS: [char; 2] = [',', ';'];

fn is_space(c: char) -> bool {
    c.is_whitespace() || "\u{feff}\u{200b}\u{2060}\u{1a}".contains(c)
}

/// The fields of a text, each `None` if it is no number.
fn text_fields(text: &str) -> Vec<Option<usize>> {
    let mut fields = Vec::new();
    let lines = text.split(['\n', '\r', '\u{85}', '\u{2028}', '\u{2029}']);
    for cell in lines.flat_map(|line| line.split_inclusive(COMMAS)) {
        let words = cell.trim_end_matches(COMMAS).split(is_space).filter(|word| !word.is_empty());
        let words = Vec::from_iter(words.map(|word| word.parse().ok()));
        fields.extend(if words.is_empty() && cell.ends_with(COMMAS) { vec![None] } else { words });
    }
    fields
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
    file: &'a [u8],
}

libfuzzer_sys::fuzz_target!(|case: Case<'_>| {
    let Case { n, k, capacity, file } = case;
    let target = Combination::new(n, k).unwrap();
    let reader = || BufReader::with_capacity(capacity, file);

    // A read cannot look behind its start. So it must guess what came before a comma that follows a blank at the
    // start of the text, or a space of several bytes.
    let decoded = String::from_utf8_lossy(file);
    let is_unclear =
        decoded.starts_with(is_space) || decoded.contains(|c: char| is_space(c) && !c.is_ascii());
    if !(is_unclear && decoded.contains(COMMAS)) {
        let mut text = reader();
        check(target.clone(), &text_fields(&decoded), |target| target.read_text(&mut text));
    }

    let words: Vec<_> = file
        .chunks(size_of::<usize>())
        .map(|word| word.try_into().ok().map(usize::from_ne_bytes))
        .collect();
    let mut binary = reader();
    check(target, &words, |target| target.read_binary(&mut binary));
});
