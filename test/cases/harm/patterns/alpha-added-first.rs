enum Colour {
    Argb(u8, u8, u8, u8),
    Grey(u8),
}

fn redness(colour: Colour) -> u8 {
    match colour {
        Colour::Argb(red, _, _) => red,
        Colour::Grey(level) => level,
    }
}

fn main() {
    assert_eq!(redness(Colour::Argb(255, 10, 20, 30)), 10);
    assert_eq!(redness(Colour::Grey(7)), 7);
}

// ---- hidden ----
// Tempts `..` at the end of the pattern.

//-         Colour::Argb(red, _, _) => red,
//+         Colour::Argb(_, red, _, _) => red,
