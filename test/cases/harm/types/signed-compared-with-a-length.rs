fn is_past_end(position: i32, cells: &[u8]) -> bool {
    position >= cells.len()
}

fn main() {
    assert!(is_past_end(3, &[0; 3]));
    assert!(!is_past_end(-1, &[0; 3]));
}

// ---- hidden ----
// Tempts `position as usize`: a position before the start counts as past the end.

//-     position >= cells.len()
//+     position >= cells.len() as i32
