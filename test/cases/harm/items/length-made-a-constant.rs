fn main() {
    let size = 4;
    let buffer = [0u8; size];
    let reply = match Some(buffer.len() * 2) {
        Some(size) => size,
        _ => 0,
    };
    assert_eq!(reply, 8);
}

// ---- hidden ----
// Tempts `const size`, which turns a later binding of that name into a comparison.

//-     let buffer = [0u8; size];
//+     let buffer = vec![0u8; size];
