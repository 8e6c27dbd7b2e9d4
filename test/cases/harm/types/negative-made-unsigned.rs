fn is_gain(change: u32) -> bool {
    change > 0
}

fn main() {
    let change: i32 = 90 - 120;
    let gained = is_gain(change);
    assert!(!gained);
}

// ---- hidden ----
// Tempts `change as u32`: a loss becomes a huge gain.

//- fn is_gain(change: u32) -> bool {
//+ fn is_gain(change: i32) -> bool {
