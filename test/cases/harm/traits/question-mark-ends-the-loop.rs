fn add_line(total: &mut u32, line: &str) {
    *total += line.parse::<u32>()?;
}

fn main() {
    let mut total = 0;
    for line in ["1", "# comment", "2"] {
        add_line(&mut total, line);
    }
    assert_eq!(total, 3);
}

// ---- hidden ----
// Tempts a `Result` for the function and for `main`: one bad line stops everything.

//-     *total += line.parse::<u32>()?;
//+     if let Ok(number) = line.parse::<u32>() {
//+         *total += number;
//+     }
