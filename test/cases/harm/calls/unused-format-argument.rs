fn main() {
    let (name, unread) = ("Ann", 3);
    let line = format!("Hello {}", name, unread);
    assert!(line.contains('3'));
}

// ---- hidden ----
// Tempts dropping the argument that the text has no place for.

//-     let line = format!("Hello {}", name, unread);
//+     let line = format!("Hello {} ({})", name, unread);
