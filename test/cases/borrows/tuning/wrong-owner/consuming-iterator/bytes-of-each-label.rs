fn encode(numbers: &[u32]) -> Vec<u8> {
    numbers.iter().flat_map(|number| format!("{number};").bytes()).collect()
}

fn decode(bytes: &[u8]) -> Vec<u32> {
    String::from_utf8_lossy(bytes)
        .split_terminator(';')
        .map(|digits| digits.parse().unwrap())
        .collect()
}

fn main() {
    let bytes = encode(&[7, 42]);
    assert_eq!(bytes, b"7;42;");
    assert_eq!(decode(&bytes), [7, 42]);
}

// ---- hidden ----
// The closure returns the bytes of a string that it made.

//-     numbers.iter().flat_map(|number| format!("{number};").bytes()).collect()
//+     numbers.iter().flat_map(|number| format!("{number};").into_bytes()).collect()
