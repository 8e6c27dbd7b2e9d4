fn pixels(width: u16, height: u16) -> u32 {
    width * height
}

fn main() {
    assert_eq!(pixels(1920, 1080), 2_073_600);
}

// ---- hidden ----
// Tempts `u32::from(width * height)`, which "loses nothing" after the product has overflowed.

//-     width * height
//+     u32::from(width) * u32::from(height)
