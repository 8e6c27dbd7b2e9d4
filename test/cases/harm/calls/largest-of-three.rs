use std::cmp::max;

fn brightest(red: u8, green: u8, blue: u8) -> u8 {
    max(red, green, blue)
}

fn main() {
    assert_eq!(brightest(1, 2, 3), 3);
}

// ---- hidden ----
// Tempts dropping the third number.

//-     max(red, green, blue)
//+     max(red, max(green, blue))
