use std::collections::BTreeMap;

fn group<'m>(groups: &'m mut BTreeMap<usize, Vec<String>>, length: usize) -> &'m mut Vec<String> {
    match groups.get_mut(&length) {
        Some(words) => words,
        None => {
            groups.insert(length, Vec::new());
            groups.get_mut(&length).unwrap()
        }
    }
}

fn main() {
    let mut groups = BTreeMap::new();
    for word in ["to", "be", "not"] {
        group(&mut groups, word.len()).push(word.to_string());
    }
    assert_eq!(groups[&2], ["to", "be"]);
    assert_eq!(groups[&3], ["not"]);
}

// ---- hidden ----
// A `match` on `get_mut` inserts in its other arm.

//-     match groups.get_mut(&length) {
//-         Some(words) => words,
//-         None => {
//-             groups.insert(length, Vec::new());
//-             groups.get_mut(&length).unwrap()
//-         }
//-     }
//+     groups.entry(length).or_default()
