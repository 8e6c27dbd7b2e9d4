mod bytes {
    pub fn read_le(raw: [u8; 2]) -> u16 {
        u16::from_le_bytes(raw)
    }
}

fn main() {
    let port = bytes::read_be([0, 80]);
    assert_eq!(port, 80);
    assert_eq!(bytes::read_le([1, 0]), 1);
}

// ---- hidden ----
// Tempts `read_le` for `read_be`.

//-         u16::from_le_bytes(raw)
//+         u16::from_le_bytes(raw)
//+     }
//+
//+     pub fn read_be(raw: [u8; 2]) -> u16 {
//+         u16::from_be_bytes(raw)
