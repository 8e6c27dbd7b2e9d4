fn main() {
    let mut words = vec!["a", "", "b"];
    words.filter(|word| !word.is_empty());
    assert_eq!(words.len(), 2);
}

// ---- hidden ----
// Tempts `.iter()` before `filter`, which removes nothing.

//-     words.filter(|word| !word.is_empty());
//+     words.retain(|word| !word.is_empty());
