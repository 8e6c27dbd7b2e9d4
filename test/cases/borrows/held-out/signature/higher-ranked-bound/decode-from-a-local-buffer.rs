trait Decode<'de>: Sized {
    fn decode(bytes: &'de [u8]) -> Option<Self>;
}

impl<'de> Decode<'de> for u16 {
    fn decode(bytes: &'de [u8]) -> Option<u16> {
        Some(u16::from_le_bytes(bytes.try_into().ok()?))
    }
}

fn load<'de, T: Decode<'de>>(hex: &str) -> Option<T> {
    let bytes: Vec<u8> =
        hex.split(' ').filter_map(|pair| u8::from_str_radix(pair, 16).ok()).collect();
    T::decode(&bytes)
}

#[test]
fn loads_a_number() {
    assert_eq!(load::<u16>("01 02"), Some(513));
    assert_eq!(load::<u16>("01"), None);
}

// ---- hidden ----
// The bound names one lifetime, and must hold for every one.

//- fn load<'de, T: Decode<'de>>(hex: &str) -> Option<T> {
//+ fn load<T: for<'de> Decode<'de>>(hex: &str) -> Option<T> {
