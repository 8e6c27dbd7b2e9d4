fn index_of(items: &[u8], wanted: u8) -> Option<i32> {
    for (index, item) in items.iter().enumerate() {
        if *item == wanted {
            return Some(index as i32);
        }
    }
    -1
}

fn main() {
    assert_eq!(index_of(&[5], 5), Some(0));
    assert_eq!(index_of(&[5], 6), None);
}

// ---- hidden ----
// Tempts `Some(-1)` for "not found".

//-     -1
//+     None
