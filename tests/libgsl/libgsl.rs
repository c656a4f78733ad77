//! `gsl::Combination` against the real library. It is a crate of its own so that `cargo test` needs no libgsl.

use std::ffi::{CStr, CString, c_char, c_int};
use std::fs;

use combinate::gsl::Combination;
use libc::FILE;

#[repr(C)]
struct Theirs {
    n: usize,
    k: usize,
    data: *mut usize,
}

#[link(name = "gsl")]
#[link(name = "gslcblas")]
unsafe extern "C" {
    safe fn gsl_combination_calloc(n: usize, k: usize) -> &'static mut Theirs;
    safe fn gsl_combination_get(c: &Theirs, i: usize) -> usize;
    safe fn gsl_combination_next(c: &mut Theirs) -> c_int;
    safe fn gsl_combination_prev(c: &mut Theirs) -> c_int;
    safe fn gsl_combination_fwrite(file: &mut FILE, c: &Theirs) -> c_int;
    safe fn gsl_combination_fread(file: &mut FILE, c: &mut Theirs) -> c_int;
    safe fn gsl_combination_fscanf(file: &mut FILE, c: &mut Theirs) -> c_int;
    fn gsl_combination_fprintf(file: &mut FILE, c: &Theirs, format: *const c_char) -> c_int;
}

fn indices(theirs: &Theirs) -> Vec<usize> {
    (0..theirs.k).map(|i| gsl_combination_get(theirs, i)).collect()
}

/// Lets `work` use a C stream over `bytes`, and returns what the file then holds.
fn with_file(bytes: &[u8], mode: &CStr, work: impl FnOnce(&mut FILE)) -> Vec<u8> {
    let file = tempfile::NamedTempFile::new().unwrap();
    fs::write(&file, bytes).unwrap();
    let path = CString::new(file.path().as_os_str().as_encoded_bytes()).unwrap();
    // SAFETY: both arguments are C strings, and the stream is used only until it is closed.
    unsafe {
        let stream = libc::fopen(path.as_ptr(), mode.as_ptr()).as_mut().unwrap();
        work(stream);
        assert_eq!(libc::fclose(stream), 0);
    }
    fs::read(&file).unwrap()
}

#[test]
fn the_walks_are_the_same() {
    for (n, k) in (1..12).flat_map(|n| (1..=n).map(move |k| (n, k))) {
        let mut ours = Combination::new(n, k).unwrap();
        let theirs = gsl_combination_calloc(n, k);
        for forwards in [true, true, false, false] {
            let mut moved = true;
            while moved {
                moved = if forwards { ours.next() } else { ours.prev() };
                let status = if forwards {
                    gsl_combination_next(theirs)
                } else {
                    gsl_combination_prev(theirs)
                };
                assert_eq!((moved, ours.as_slice()), (status == 0, &indices(theirs)[..]));
            }
        }
    }
}

#[test]
fn files_pass_both_ways() {
    let all = combinate::combinations(0..13, 4).to_vecs().unwrap();
    for binary in [true, false] {
        let mut ours = Combination::new(13, 4).unwrap();
        let theirs = gsl_combination_calloc(13, 4);
        let their_file = with_file(b"", c"wb", |file| {
            for _ in &all {
                // SAFETY: the format takes one `size_t`.
                let status = if binary {
                    gsl_combination_fwrite(file, theirs)
                } else {
                    unsafe { gsl_combination_fprintf(file, theirs, c" %zu".as_ptr()) }
                };
                assert_eq!(status, 0);
                gsl_combination_next(theirs);
            }
        });
        let mut stream = &their_file[..];
        let mut our_file = Vec::new();
        for item in &all {
            if binary { ours.read_binary(&mut stream) } else { ours.read_text(&mut stream) }
                .unwrap();
            assert_eq!(ours.as_slice(), item);
            if binary { ours.write_binary(&mut our_file) } else { ours.write_text(&mut our_file) }
                .unwrap();
        }
        with_file(&our_file, c"rb", |file| {
            for item in &all {
                let status = if binary {
                    gsl_combination_fread(file, theirs)
                } else {
                    gsl_combination_fscanf(file, theirs)
                };
                assert_eq!((status, &indices(theirs)), (0, item));
            }
        });
    }
}
