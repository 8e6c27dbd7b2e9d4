use std::collections::BTreeMap;

fn main() {
    let mut votes = BTreeMap::from([("yes", 1)]);
    votes.insert("no", 0);
    let count = *votes.get("yes").unwrap();
    count += 1;
    println!("now {count}");
    assert_eq!(votes["yes"], 2);
}

// ---- hidden ----
// Tempts `let mut count`: the map keeps the old number.

//-     let count = *votes.get("yes").unwrap();
//-     count += 1;
//+     let count = votes.get_mut("yes").unwrap();
//+     *count += 1;
