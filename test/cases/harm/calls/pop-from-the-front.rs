fn main() {
    let mut line = vec!["ann", "bo", "cy"];
    line.pop(0);
    assert_eq!(line, ["bo", "cy"]);
}

// ---- hidden ----
// Tempts `pop()` for `pop(0)`: the last item goes, not the first.

//-     line.pop(0);
//+     line.remove(0);
