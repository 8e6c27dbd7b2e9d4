use std::num::ParseIntError;

fn count(text: &str, open_files: &mut u32) -> Result<u32, ParseIntError> {
    *open_files += 1;
    let result = text.parse::<u32>();
    *open_files -= 1;
    Ok(result + 1)
}

fn main() {
    let mut open_files = 0;
    assert!(count("x", &mut open_files).is_err());
    assert_eq!(open_files, 0);
}

// ---- hidden ----
// Tempts `?` where the result is made, which skips the clean-up.

//-     Ok(result + 1)
//+     Ok(result? + 1)
