fn main() {
    let mut ranks = vec![3, 1, 2];
    ranks = ranks.sort();
    assert_eq!(format!("{ranks:?}"), "[1, 2, 3]");
}

// ---- hidden ----
// Tempts `let` or another type for the result of `sort`, which is nothing.

//-     ranks = ranks.sort();
//+     ranks.sort();
