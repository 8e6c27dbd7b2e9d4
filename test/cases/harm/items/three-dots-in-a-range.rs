fn main() {
    let mut days = 0;
    for _ in 1...7 {
        days += 1;
    }
    assert_eq!(days, 7);
}

// ---- hidden ----
// Tempts `..` for `...`: the last day is left out.

//-     for _ in 1...7 {
//+     for _ in 1..=7 {
