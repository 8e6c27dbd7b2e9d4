fn main() {
    let mut sums = vec![1, 2, 3, 0];
    for (index, value) in sums.iter().enumerate().take(3) {
        sums[index + 1] += *value;
    }
    assert_eq!(sums, [1, 3, 6, 6]);
}

// ---- hidden ----
// Tempts a loop over a copy: each step must see the one before.

//-     for (index, value) in sums.iter().enumerate().take(3) {
//-         sums[index + 1] += *value;
//+     for index in 0..3 {
//+         sums[index + 1] += sums[index];
