fn main() {
    let name = String::from("  Ada ");
    name.strip();
    assert_eq!(name, "Ada");
}

// ---- hidden ----
// Tempts `trim` for `strip`, whose result is thrown away.

//-     let name = String::from("  Ada ");
//-     name.strip();
//+     let mut name = String::from("  Ada ");
//+     name = name.trim().to_string();
