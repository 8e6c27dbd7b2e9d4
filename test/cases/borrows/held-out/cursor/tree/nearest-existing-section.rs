use std::collections::BTreeMap;

#[derive(Default)]
struct Section {
    notes: Vec<String>,
    parts: BTreeMap<String, Section>,
}

fn nearest<'a>(mut section: &'a mut Section, path: &[&str]) -> &'a mut Section {
    for key in path {
        match section.parts.get_mut(*key) {
            Some(part) => section = part,
            None => break,
        }
    }
    section
}

fn main() {
    let mut book = Section::default();
    book.parts.insert("intro".into(), Section::default());
    nearest(&mut book, &["intro", "missing", "deeper"]).notes.push("here".into());
    assert_eq!(book.parts["intro"].notes, ["here"]);
    assert!(book.parts["intro"].parts.is_empty());
}

// ---- hidden ----
// The descent stops at the first missing key, and returns where it is.

//-         match section.parts.get_mut(*key) {
//-             Some(part) => section = part,
//-             None => break,
//+         if !section.parts.contains_key(*key) {
//+             break;

//-         }
//+         }
//+         section = section.parts.get_mut(*key).unwrap();
