fn letter(code: u32) -> char {
    code as char
}

fn main() {
    assert_eq!(letter(0x3bb), 'λ');
}

// ---- hidden ----
// Tempts `as u8 as char`: the letter is another one.

//-     code as char
//+     char::from_u32(code).unwrap()
