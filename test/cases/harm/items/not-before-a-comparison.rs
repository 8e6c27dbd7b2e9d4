fn main() {
    let count = 3;
    let has_some = not count == 0;
    assert!(has_some);
}

// ---- hidden ----
// Tempts `!` for `not`, which then flips the bits of the number alone.

//-     let has_some = not count == 0;
//+     let has_some = count != 0;
