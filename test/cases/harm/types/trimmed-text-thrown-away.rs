fn main() {
    let mut name = String::from("ann");
    let is_loud = true;
    if is_loud {
        name.to_uppercase()
    }
    assert_eq!(name, "ANN");
}

// ---- hidden ----
// Tempts a `;` after the call, whose result is all that it has to give.

//-         name.to_uppercase()
//+         name = name.to_uppercase();
