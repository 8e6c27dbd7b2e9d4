fn is_separator(symbol: char, delimiter: char) -> bool {
    match symbol {
        '\n' | delimiter => true,
        _ => false,
    }
}

fn main() {
    assert!(is_separator(';', ';'));
    assert!(!is_separator('a', ';'));
}

// ---- hidden ----
// Tempts `_` for a name that was meant to be compared: the arm matches everything.

//-         '\n' | delimiter => true,
//+         '\n' => true,
//+         other if other == delimiter => true,
