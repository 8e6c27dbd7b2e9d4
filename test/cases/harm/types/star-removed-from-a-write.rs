fn main() {
    let mut levels = [3, 9];
    for level in levels.iter().copied() {
        *level += 1;
    }
    assert_eq!(levels, [4, 10]);
}

// ---- hidden ----
// Tempts removal of the `*`: the write goes to the loop's copy.

//-     for level in levels.iter().copied() {
//+     for level in levels.iter_mut() {
