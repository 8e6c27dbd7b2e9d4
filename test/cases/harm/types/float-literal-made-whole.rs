fn main() {
    let width: i32 = 7;
    let middle = width / 2.0;
    assert_eq!(middle.to_string(), "3.5");
}

// ---- hidden ----
// Tempts `2` for `2.0`: the division drops the half.

//-     let middle = width / 2.0;
//+     let middle = f64::from(width) / 2.0;
