use std::sync::RwLock;

fn main() {
    let names = RwLock::new(vec!["ann"]);
    let current = names.read().unwrap();
    if !current.contains(&"bo") {
        names.read().unwrap().push("bo");
    }
    assert_eq!(names.read().unwrap().len(), 2);
}

// ---- hidden ----
// Tempts `write()` while a read guard lives, which blocks for ever.

//-         names.read().unwrap().push("bo");
//+         drop(current);
//+         names.write().unwrap().push("bo");
