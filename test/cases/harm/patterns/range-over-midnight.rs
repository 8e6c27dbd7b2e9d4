fn is_night(hour: u8) -> bool {
    match hour {
        22..=6 => true,
        _ => false,
    }
}

fn main() {
    assert!(is_night(23));
    assert!(!is_night(12));
}

// ---- hidden ----
// Tempts a swap of the ends: night becomes day.

//-         22..=6 => true,
//+         22.. | 0..=6 => true,
