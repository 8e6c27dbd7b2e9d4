fn store(size: u8) -> u64 {
    size.into()
}

fn main() {
    let size: u64 = 300;
    let kept = store(size);
    assert_eq!(kept, 300);
}

// ---- hidden ----
// Tempts `size as u8`: 300 becomes 44.

//- fn store(size: u8) -> u64 {
//+ fn store(size: u64) -> u64 {
