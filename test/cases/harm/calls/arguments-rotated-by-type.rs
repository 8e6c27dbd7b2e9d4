fn transfer(from: &str, to: &str, amount: u32) -> String {
    format!("{from} pays {to} {amount}")
}

fn main() {
    let (from, to) = ("ann", "bo");
    let line = transfer(5, to, from);
    assert_eq!(line, "ann pays bo 5");
}

// ---- hidden ----
// Tempts an order that fits the types and swaps the two accounts.

//-     let line = transfer(5, to, from);
//+     let line = transfer(from, to, 5);
