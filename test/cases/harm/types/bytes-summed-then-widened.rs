fn brightness(red: u8, green: u8) -> u32 {
    let sum: u32 = red + green;
    sum / 2
}

fn main() {
    assert_eq!(brightness(200, 100), 150);
}

// ---- hidden ----
// Tempts a widening of the sum, which has already overflowed.

//-     let sum: u32 = red + green;
//+     let sum: u32 = u32::from(red) + u32::from(green);
