fn pad(line: &mut String) {
    line.push_str("...");
}

fn main() {
    let mut line = String::from("wait");
    pad(line.clone());
    assert_eq!(line, "wait...");
}

// ---- hidden ----
// Tempts `&mut` before the clone: the padding goes to a temporary.

//-     pad(line.clone());
//+     pad(&mut line);
