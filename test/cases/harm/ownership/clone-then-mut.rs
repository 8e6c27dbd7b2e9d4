use std::collections::HashMap;

fn main() {
    let mut tags = HashMap::from([("post", vec!["rust"])]);
    let list = tags["post"];
    list.push("errors");
    assert_eq!(tags["post"].len(), 2);
}

// ---- hidden ----
// Tempts a chain of a clone and `mut`: the tag goes to the copy.

//-     let list = tags["post"];
//+     let list = tags.get_mut("post").unwrap();
