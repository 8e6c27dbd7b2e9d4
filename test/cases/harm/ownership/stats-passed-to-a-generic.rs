use std::io::Write;

fn greet<W: Write>(mut out: W) {
    out.write_all(b"hi").unwrap();
}

fn main() {
    let buffer: Vec<u8> = Vec::new();
    greet(buffer);
    let written = buffer.len();
    assert_eq!(written, 2);
}

// ---- hidden ----
// Tempts a clone of the buffer for a function that writes into it.

//-     let buffer: Vec<u8> = Vec::new();
//-     greet(buffer);
//+     let mut buffer: Vec<u8> = Vec::new();
//+     greet(&mut buffer);
