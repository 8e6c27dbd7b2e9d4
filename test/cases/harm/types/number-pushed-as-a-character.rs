fn main() {
    let mut code = String::new();
    let digits: [u8; 2] = [4, 7];
    for digit in digits {
        code.push(digit);
    }
    assert_eq!(code, "47");
}

// ---- hidden ----
// Tempts `char::from(digit)`: 7 becomes a control character.

//-         code.push(digit);
//+         code.push(char::from(b'0' + digit));
