fn total(fields: &[&str]) -> Result<u32, std::num::ParseIntError> {
    let mut sum = 0;
    for Ok(number) in fields.iter().map(|field| field.parse::<u32>()) {
        sum += number;
    }
    Ok(sum)
}

fn main() {
    assert!(total(&["1", "x"]).is_err());
}

// ---- hidden ----
// Tempts `else { continue }`: bad input is accepted without a word.

//-     for Ok(number) in fields.iter().map(|field| field.parse::<u32>()) {
//-         sum += number;
//+     for number in fields.iter().map(|field| field.parse::<u32>()) {
//+         sum += number?;
