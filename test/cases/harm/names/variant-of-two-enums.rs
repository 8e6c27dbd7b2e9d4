enum Priority {
    Low = 1,
    High = 2,
}

enum Voltage {
    Low = 0,
    High = 5,
}

fn pin_volts(is_on: bool) -> u8 {
    if is_on {
        High as u8
    } else {
        Voltage::Low as u8
    }
}

fn main() {
    assert_eq!(pin_volts(true), 5);
    assert!((Priority::Low as u8) < Priority::High as u8);
}

// ---- hidden ----
// Tempts the variant of the wrong enum.

//-         High as u8
//+         Voltage::High as u8
