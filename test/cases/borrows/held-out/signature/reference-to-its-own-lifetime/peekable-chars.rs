use std::iter::Peekable;
use std::str::Chars;

fn skip_spaces<'a>(input: &'a mut Peekable<Chars<'a>>) {
    while input.next_if(|c| c.is_whitespace()).is_some() {}
}

fn number<'a>(input: &'a mut Peekable<Chars<'a>>) -> u32 {
    let mut value = 0;
    while let Some(digit) = input.next_if(char::is_ascii_digit) {
        value = value * 10 + digit.to_digit(10).unwrap();
    }
    value
}

fn numbers(text: &str) -> Vec<u32> {
    let mut input = text.chars().peekable();
    let mut all = vec![];
    while input.peek().is_some() {
        skip_spaces(&mut input);
        all.push(number(&mut input));
    }
    all
}

#[test]
fn reads_numbers() {
    assert_eq!(numbers("12  7 300"), [12, 7, 300]);
}

// ---- hidden ----
// Both helpers take `&'a mut Peekable<Chars<'a>>`.

//- fn skip_spaces<'a>(input: &'a mut Peekable<Chars<'a>>) {
//+ fn skip_spaces<'a>(input: &mut Peekable<Chars<'a>>) {

//- fn number<'a>(input: &'a mut Peekable<Chars<'a>>) -> u32 {
//+ fn number<'a>(input: &mut Peekable<Chars<'a>>) -> u32 {
