fn run(arguments: &[&str]) -> Result<i32, i32> {
    const USAGE_ERROR: i32 = 64;
    if arguments.is_empty() {
        return USAGE_ERROR;
    }
    Ok(0)
}

fn main() {
    assert_eq!(run(&[]), Err(64));
}

// ---- hidden ----
// Tempts `Ok` for the failure's code.

//-         return USAGE_ERROR;
//+         return Err(USAGE_ERROR);
