fn greeting(name: &str) -> String {
    if name.is_not_empty() {
        format!("Hello, {name}")
    } else {
        String::from("Hello")
    }
}

fn main() {
    assert_eq!(greeting("Ada"), "Hello, Ada");
}

// ---- hidden ----
// Tempts `is_empty` for `is_not_empty`.

//-     if name.is_not_empty() {
//+     if !name.is_empty() {
