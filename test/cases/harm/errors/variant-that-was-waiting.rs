#[derive(Debug, PartialEq)]
enum AgeError {
    TooOld,
    NotANumber,
}

fn age(text: &str) -> Result<u8, AgeError> {
    let age = text.parse::<u8>()?;
    if age > 150 { Err(AgeError::TooOld) } else { Ok(age) }
}

fn main() {
    assert_eq!(age("x"), Err(AgeError::NotANumber));
}

// ---- hidden ----
// Tempts a new variant, where one was declared for this failure.

//-     let age = text.parse::<u8>()?;
//+     let age = text.parse::<u8>().map_err(|_| AgeError::NotANumber)?;
