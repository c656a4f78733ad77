//! Owned items are written and read as sequences.

use combinate::{Fixed, Growable, OwnedItem, Storage, powerset};
use serde::Deserialize;
use serde::de::value::SeqDeserializer;
use serde_json::{from_str, to_string};

#[test]
fn an_item_is_written_and_read_as_a_vector_is() {
    for len in [0, 1, 64, 65, 1000] {
        let vector: Vec<u32> = (0..len).collect();
        let text = to_string(&vector).unwrap();
        assert_eq!(to_string(&OwnedItem::from(&vector[..])).unwrap(), text);
        assert_eq!(from_str::<OwnedItem<u32>>(&text).unwrap(), vector);
    }
    let sets: Vec<_> = powerset(["a", "b"]).into_iter().collect();
    let text = to_string(&sets).unwrap();
    assert_eq!(text, r#"[[],["a"],["b"],["a","b"]]"#);
    assert_eq!(from_str::<Vec<OwnedItem<&str, Fixed<2>>>>(&text).unwrap(), sets);
}

#[test]
fn a_sequence_too_long_for_fixed_storage_is_an_error() {
    let message = from_str::<OwnedItem<u8, Fixed<2>>>("[1,2,3,4,5]").unwrap_err().to_string();
    assert!(message.starts_with("an item of more than 2 elements"), "{message}");
    assert!(from_str::<OwnedItem<u8, Fixed<0>>>("[1]").is_err());
}

#[test]
fn an_endless_sequence_is_read_to_the_first_element_too_many() {
    fn elements_read<S: Storage>() -> usize {
        let mut read = 0;
        let endless = std::iter::repeat_with(|| read += 1);
        let sequence = SeqDeserializer::<_, serde::de::value::Error>::new(endless);
        assert!(OwnedItem::<(), S>::deserialize(sequence).is_err());
        read
    }
    assert_eq!(elements_read::<Fixed<8>>(), 9);
    assert_eq!(elements_read::<Growable>(), (1 << 24) + 1);
}

#[test]
fn a_bad_element_gives_the_error_that_a_vector_does() {
    for text in ["[1,256]", "[1,", "7", "[1,\"x\",3]"] {
        let expected = from_str::<Vec<u8>>(text).unwrap_err().to_string();
        assert_eq!(from_str::<OwnedItem<u8>>(text).unwrap_err().to_string(), expected);
        assert_eq!(from_str::<OwnedItem<u8, Fixed<4>>>(text).unwrap_err().to_string(), expected);
    }
}

#[test]
fn a_flat_list_is_a_sequence_of_sequences() {
    let flat = combinate::powerset(1..3u8).to_flat().unwrap();
    assert_eq!(serde_json::to_string(&flat).unwrap(), "[[],[1],[2],[1,2]]");
    assert_eq!(serde_json::from_str::<combinate::Flat<u8>>("[[],[1],[2],[1,2]]").unwrap(), flat);
    assert!(serde_json::from_str::<combinate::Flat<u8>>("[[1],2]").is_err());
}

#[test]
fn stored_texts_keep_their_meaning() {
    let pairs = || combinate::combinations(1..4u8, 2);
    for line in include_str!("data/serde.txt").lines() {
        let (kind, text) = line.split_once(" : ").unwrap();
        let read = || from_str::<combinate::Flat<u8>>(text).unwrap();
        match kind {
            "item" => assert_eq!(from_str::<OwnedItem<u8>>(text).ok(), pairs().into_iter().next()),
            "flat-even" => assert_eq!(Ok(read()), pairs().to_flat()),
            "flat-uneven" => assert_eq!(Ok(read()), powerset(1..3u8).to_flat()),
            _ => panic!("{kind} is no kind of text"),
        }
    }
}
