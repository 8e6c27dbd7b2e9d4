fn scaled(byte: u8) -> u16 {
    byte << 4
}

fn main() {
    assert_eq!(scaled(0xAB), 0xAB0);
}

// ---- hidden ----
// Tempts a conversion of the whole: the high bits are gone by then.

//-     byte << 4
//+     u16::from(byte) << 4
