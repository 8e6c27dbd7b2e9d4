fn main() {
    let days = 1..4;
    let mut sum = 0;
    let mut product = 1;
    for day in days {
        sum += day;
    }
    for day in days {
        product *= day;
    }
    assert_eq!((sum, product), (6, 6));
}

// ---- hidden ----
// Tempts `&mut days` in the first loop: the second has nothing left.

//-     let mut product = 1;
//-     for day in days {
//+     let mut product = 1;
//+     for day in days.clone() {
