fn digit_sum(text: &str) -> u32 {
    let mut sum: u32 = 0;
    for digit in text.chars() {
        sum += digit;
    }
    sum
}

fn main() {
    assert_eq!(digit_sum("17"), 8);
}

// ---- hidden ----
// Tempts a cast of the character: '7' is worth 55.

//-         sum += digit;
//+         sum += digit.to_digit(10).unwrap();
