fn main() {
    let slots: Vec<u8> = Vec::new(4, 0);
    assert_eq!(slots.len(), 4);
}

// ---- hidden ----
// Tempts dropping the arguments of `new`.

//-     let slots: Vec<u8> = Vec::new(4, 0);
//+     let slots: Vec<u8> = vec![0; 4];
