fn is_number(text: &str) -> bool {
    text.parse().is_ok()
}

fn main() {
    assert!(is_number("12"));
    assert!(is_number("5000000000"));
}

// ---- hidden ----
// Tempts `parse::<i32>()`: a large number no longer counts as one.

//-     text.parse().is_ok()
//+     text.parse::<f64>().is_ok()
