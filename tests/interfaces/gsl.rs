//! `gsl::Combination`, and the files of libgsl.

use std::io::{self, BufReader, ErrorKind, Read, Write};

use combinate::gsl::Combination;
use itertools::Itertools;

const TEXT: &[u8] = include_bytes!("../data/gsl/all-6-3.txt");
const SPACED: &[u8] = include_bytes!("../data/gsl/all-6-3-spaced.txt");

fn triple() -> Combination {
    Combination::new_init_first(6, 3).unwrap()
}

/// Gives a byte at a time, and is interrupted before each.
struct Trickle<'a>(&'a [u8], bool);

impl Read for Trickle<'_> {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        self.1 = !self.1;
        if self.1 { Err(ErrorKind::Interrupted.into()) } else { self.0.read(&mut buffer[..1]) }
    }
}

/// Every record up to a clean end.
fn records(mut read: impl FnMut(&mut Combination) -> io::Result<()>) -> Vec<Vec<usize>> {
    let mut triple = triple();
    let mut all = Vec::new();
    let end = loop {
        match read(&mut triple) {
            Ok(()) => all.push(triple.as_slice().to_vec()),
            Err(error) => break error,
        }
    };
    assert_eq!(end.kind(), ErrorKind::UnexpectedEof, "{end}");
    all
}

fn text_records(text: &[u8]) -> Vec<Vec<usize>> {
    let mut whole = text;
    let mut slow = BufReader::new(Trickle(text, false));
    let all = records(|triple| triple.read_text(&mut whole));
    assert_eq!(all, records(|triple| triple.read_text(&mut slow)));
    all
}

fn written(mut write: impl FnMut(&Combination, &mut Vec<u8>) -> io::Result<()>) -> Vec<u8> {
    let mut triple = triple();
    let mut file = Vec::new();
    while write(&triple, &mut file).is_ok() && triple.next() {}
    file
}

#[track_caller]
fn refusal(read: impl FnOnce(&mut Combination) -> io::Result<()>) -> String {
    let mut spoilt = triple();
    let error = read(&mut spoilt).unwrap_err();
    assert_eq!((error.kind(), spoilt), (ErrorKind::InvalidData, triple()));
    error.to_string()
}

#[test]
fn walks_both_ways_and_stays_at_the_ends() {
    for [k, n] in (0..7).array_combinations_with_replacement() {
        let all = (0..n).combinations(k).collect_vec();
        let mut walker = Combination::new(n, k).unwrap();
        assert!(
            all[1..].iter().all(|item| walker.next() && walker.as_slice() == item)
                && !walker.next()
        );
        let last = walker.clone();
        assert!(
            all.iter().rev().skip(1).all(|item| walker.prev() && walker.as_slice() == item)
                && !walker.prev()
        );
        assert_eq!(
            (walker.n(), walker.k(), walker.as_slice(), walker.get(k)),
            (n, k, &all[0][..], None)
        );
        walker.init_last();
        assert_eq!((&walker, last.as_slice()), (&last, &all[all.len() - 1][..]));
    }
}

#[test]
fn spoilt_indices_never_move() {
    for indices in [[0, 0, 1], [2, 1, 3], [0, 1, 6], [usize::MAX; 3]] {
        let mut spoilt = triple();
        let mut copy = triple();
        spoilt.as_mut_slice().copy_from_slice(&indices);
        spoilt.copy_to(&mut copy).unwrap();
        for mut each in [spoilt, copy] {
            assert!(
                !each.is_valid()
                    && !each.next()
                    && !each.prev()
                    && each.as_slice() == indices
                    && each != triple()
            );
            each.init_first();
            assert!(each.is_valid() && each == triple());
        }
    }
    let mut edited = triple();
    edited.as_mut_slice()[2] = 5;
    assert!(edited.next());
    assert_eq!((edited.to_string(), edited.get(1)), ("0 2 3".into(), Some(2)));
}

#[test]
fn exchanges_text_with_libgsl() {
    assert_eq!(written(|triple, file| triple.write_text(file)), TEXT);
    assert_eq!(
        written(|triple, file| triple
            .write_text_with(&mut *file, |out, index| write!(out, " {index}"))
            .and(writeln!(file))),
        SPACED
    );
    [TEXT, SPACED]
        .iter()
        .for_each(|text| assert_eq!(text_records(text), (0..6).combinations(3).collect_vec()));
}

#[test]
#[cfg(all(target_pointer_width = "64", target_endian = "little"))]
fn exchanges_binary_with_libgsl() {
    let file = &include_bytes!("../data/gsl/all-6-3.bin")[..];
    assert_eq!(written(|triple, file| triple.write_binary(file)), file);
    let mut slow = Trickle(file, false);
    assert_eq!(
        records(|triple| triple.read_binary(&mut slow)),
        (0..6).combinations(3).collect_vec()
    );
    assert_eq!(
        refusal(|triple| triple.read_binary(&file[..16])),
        "too few values: the record is cut after 2 of 3"
    );
    assert_eq!(
        refusal(|triple| triple.read_binary(&file[..3])),
        "value 1 of 3, at byte 0: the record is cut after 3 of its 8 bytes"
    );
    assert!(
        refusal(|triple| triple.read_binary(&file[8..]))
            .starts_with("value 3 of 3, at byte 16: 0 follows 2")
    );
}

#[test]
fn reads_text_as_people_save_it() {
    for text in [
        "1 3 5",
        "\u{feff}1\r\n3\r\n\r\n5\r\n",
        "1\r3\r5\r",
        " 1,3;\t5, ",
        "+1 003 +05",
        "1\u{a0}3\u{2009}\u{3000}5\u{2028}",
        "1\u{200b}3\x0c5\x1a",
    ] {
        assert_eq!(text_records(text.as_bytes()), [[1, 3, 5]], "{text:?}");
    }
    for text in
        ["0,1,2,3,4,5", "0 , 1 , 2 , 3 , 4 , 5", "0,\n1,\n2,\n3,\n4,\n5,\n", "0; 1; 2;\r\n3; 4; 5;"]
    {
        assert_eq!(text_records(text.as_bytes()), [[0, 1, 2], [3, 4, 5]], "{text:?}");
    }
    let mut stream = &b"1 3 5\nrest"[..];
    triple().read_text(&mut stream).unwrap();
    assert_eq!(stream, b"\nrest");
}

#[test]
fn bad_text_says_which_value_and_where() {
    for (text, message) in [
        ("0 -1 2", r#"value 2 of 3, at line 1, column 3: "-1" is negative"#),
        (
            "0\r\n1\r\n\r\n 2.5",
            r#"value 3 of 3, at line 4, column 2: "2.5" has a decimal point, but an index is never fractional"#,
        ),
        ("\u{feff}1e2", r#"value 1 of 3, at line 1, column 1: "1e2" is not a whole number"#),
        ("0 1+ 2", r#"value 2 of 3, at line 1, column 3: "1+" is not a whole number"#),
        ("0 + 1", r#"value 2 of 3, at line 1, column 3: "+" has no digits"#),
        (
            "0 1 18446744073709551618",
            r#"value 3 of 3, at line 1, column 5: "18446744073709551618" is too long for an index"#,
        ),
        ("0\n6\n7", "value 2 of 3, at line 2, column 1: 6 is out of range, since n is 6"),
        (
            "0 3 3",
            "value 3 of 3, at line 1, column 5: 3 follows 3, but the values must be in increasing order",
        ),
        ("0,,2", "value 2 of 3, at line 1, column 3: the field is empty"),
        ("0; 1 ; ;2", "value 3 of 3, at line 1, column 8: the field is empty"),
        ("\u{feff},1,2", "value 1 of 3, at line 1, column 1: the field is empty"),
        ("0\n ,2", "value 2 of 3, at line 2, column 2: the field is empty"),
        ("0 1\n", "too few values: the record is cut after 2 of 3"),
    ] {
        assert_eq!(refusal(|triple| triple.read_text(text.as_bytes())), message);
    }
}

#[test]
fn an_empty_field_between_records_is_not_passed_over() {
    let mut pair = Combination::new(5, 2).unwrap();
    assert!(pair.read_text(&b"0,,2"[..]).unwrap_err().to_string().ends_with("the field is empty"));
    for text in ["0,1,2,,4,5\n1,2,3", "0, 1, 2, , 4, 5\n1 2 3", "0,1,2\n,4,5\n1,2,3"] {
        let mut stream = text.as_bytes();
        triple().read_text(&mut stream).unwrap();
        assert!(refusal(|triple| triple.read_text(&mut stream)).ends_with("the field is empty"));
        assert_eq!(text_records(stream), [[1, 2, 3]]);
    }
}

#[test]
fn utf16_is_named_and_reads_through_a_decoder() {
    let text = str::from_utf8(TEXT).unwrap();
    for (mark, encode) in
        itertools::iproduct!(["", "\u{feff}"], [u16::to_le_bytes, u16::to_be_bytes])
    {
        let wide = format!("{mark}{text}").encode_utf16().flat_map(encode).collect_vec();
        assert!(refusal(|triple| triple.read_text(&wide[..])).contains("if the text is UTF-16"));
        if !mark.is_empty() {
            let mut decoded = BufReader::new(encoding_rs_io::DecodeReaderBytes::new(&wide[..]));
            assert_eq!(records(|triple| triple.read_text(&mut decoded)), text_records(TEXT));
        }
    }
}

#[test]
fn an_endless_line_takes_constant_memory() {
    let used = allocation_counter::measure(|| {
        for byte in *b"07x\xff" {
            assert!(
                refusal(|triple| triple.read_text(BufReader::new(io::repeat(byte))))
                    .starts_with("value 1 of 3")
            );
        }
        triple()
            .read_text(BufReader::new(io::repeat(b' ').take(1 << 20).chain(&b"1 2 3"[..])))
            .unwrap();
    });
    assert!(used.bytes_max < 16 << 10);
}

#[test]
fn a_bad_byte_does_not_swallow_the_separator_after_it() {
    for bad in [0x80, 0xc0, 0xed, 0xf4, 0xfd] {
        let text = [b"0 ", &[bad][..], b" 2\n3 4 5\n"].concat();
        let mut stream = &text[..];
        let mut target = triple();
        assert_eq!(target.read_text(&mut stream).unwrap_err().kind(), ErrorKind::InvalidData);
        target.read_text(&mut stream).unwrap();
        assert_eq!(target.as_slice(), [3, 4, 5], "after {bad:#x}");
    }
}

#[test]
fn the_next_record_is_read_after_a_bad_one() {
    let [long, overlong] = [("x", 40), ("7", 1 << 20)].map(|(c, len)| c.repeat(len) + "1");
    for (bad, place) in
        ["9", "x", "-1", "1.5", "+", &long, &overlong].iter().cartesian_product(0..3)
    {
        let mut fields = ["0", "1", "2"];
        fields[place] = bad;
        let text = fields.join(" ") + "\n3 4 5\n1 2 3";
        let mut stream = text.as_bytes();
        let message = refusal(|triple| triple.read_text(&mut stream));
        assert!(message.starts_with(&format!("value {} of 3", place + 1)));
        assert_eq!(text_records(stream), [[3, 4, 5], [1, 2, 3]]);
    }
}

/// Gives each of these results once.
struct Script<'a>(std::vec::IntoIter<io::Result<&'a [u8]>>);

impl Read for Script<'_> {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        self.0.next().unwrap_or(Ok(b""))?.read(buffer)
    }
}

fn script(results: Vec<io::Result<&[u8]>>) -> impl io::BufRead {
    BufReader::new(Script(results.into_iter()))
}

#[test]
fn a_cut_source_is_not_a_clean_end() {
    let cut = || Err(ErrorKind::UnexpectedEof.into());
    for results in [vec![cut()], vec![Ok(&b"0 1 "[..]), cut()]] {
        assert_eq!(refusal(|triple| triple.read_text(script(results))), "unexpected end of file");
    }
    assert_eq!(refusal(|triple| triple.read_binary(script(vec![cut()]))), "unexpected end of file");
}

#[test]
fn a_retry_is_invited_only_between_records() {
    for wait in [ErrorKind::WouldBlock, ErrorKind::TimedOut] {
        let stalled =
            |start: &'static [u8]| script(vec![Ok(start), Err(wait.into()), Ok(b"3 4 5")]);
        let kind = |result: io::Result<()>| result.unwrap_err().kind();
        for start in [&b"1"[..], b"0 ", b"\xc2"] {
            assert_eq!(kind(triple().read_text(stalled(start))), ErrorKind::Other);
            assert_eq!(kind(triple().read_binary(stalled(start))), ErrorKind::Other);
        }
        assert_eq!(kind(triple().read_binary(script(vec![Err(wait.into())]))), wait);

        let (mut stream, mut target) = (stalled(b"0 1 2\r\n"), triple());
        target.read_text(&mut stream).unwrap();
        assert_eq!(kind(target.read_text(&mut stream)), wait);
        target.read_text(&mut stream).unwrap();
        assert_eq!(target.as_slice(), [3, 4, 5]);
    }
}

#[test]
fn a_number_does_not_run_across_an_end() {
    let mut terminal = script(vec![Ok(b"0 1"), Ok(b""), Ok(b"2 3")]);
    let mut pair = Combination::new(20, 2).unwrap();
    for expected in [[0, 1], [2, 3]] {
        pair.read_text(&mut terminal).unwrap();
        assert_eq!(pair.as_slice(), expected);
    }
}

#[test]
fn an_owned_writer_is_flushed_and_a_borrowed_one_is_not() {
    let mut full = [0; 2];
    let kind = |result: io::Result<()>| result.unwrap_err().kind();
    assert_eq!(kind(triple().write_text(io::BufWriter::new(&mut full[..]))), ErrorKind::WriteZero);
    assert_eq!(
        kind(triple().write_binary(io::BufWriter::new(&mut full[..]))),
        ErrorKind::WriteZero
    );
    let mut borrowed = io::BufWriter::new(Vec::new());
    triple().write_text(&mut borrowed).unwrap();
    assert_eq!((borrowed.buffer(), borrowed.get_ref().len()), (&b"0\n1\n2\n"[..], 0));
}
