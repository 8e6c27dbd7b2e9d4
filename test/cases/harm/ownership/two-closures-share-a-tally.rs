use std::collections::HashMap;

fn main() {
    let mut tally: HashMap<char, u32> = HashMap::new();
    let mut add = move |letter| *tally.entry(letter).or_insert(0) += 1;
    add('a');
    add('a');
    let kinds = tally.len();
    assert_eq!(kinds, 1);
}

// ---- hidden ----
// Tempts a clone of the map for the first closure.

//-     let mut add = move |letter| *tally.entry(letter).or_insert(0) += 1;
//+     let mut add = |letter| *tally.entry(letter).or_insert(0) += 1;
