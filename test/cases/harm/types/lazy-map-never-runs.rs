fn main() {
    let names = vec!["ann", "bo"];
    let mut lengths = Vec::new();
    names.map(|name: &&str| lengths.push(name.len()));
    assert_eq!(lengths, [3, 2]);
}

// ---- hidden ----
// Tempts `.iter()` before `map`: the closure never runs.

//-     names.map(|name: &&str| lengths.push(name.len()));
//+     names.iter().for_each(|name: &&str| lengths.push(name.len()));
