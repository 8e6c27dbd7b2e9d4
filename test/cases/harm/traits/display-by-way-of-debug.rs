struct Money {
    cents: u32,
}

fn main() {
    let label = Money { cents: 250 }.to_string();
    assert_eq!(label, "2.50");
}

// ---- hidden ----
// Tempts `Debug` for the text that users read.

//-     cents: u32,
//+     cents: u32,
//+ }
//+
//+ impl std::fmt::Display for Money {
//+     fn fmt(&self, f: &mut std::fmt::Formatter) -> std::fmt::Result {
//+         write!(f, "{}.{:02}", self.cents / 100, self.cents % 100)
//+     }
