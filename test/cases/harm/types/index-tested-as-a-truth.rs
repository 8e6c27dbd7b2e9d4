fn find(items: &[char], wanted: char) -> i32 {
    items.iter().position(|item| *item == wanted).map_or(-1, |at| at as i32)
}

fn main() {
    let mut found = Vec::new();
    for letter in ['a', 'z'] {
        if find(&['a', 'b'], letter) {
            found.push(letter);
        }
    }
    assert_eq!(found, ['a']);
}

// ---- hidden ----
// Tempts `!= 0`: -1 means "not found", and 0 is a place.

//-         if find(&['a', 'b'], letter) {
//+         if find(&['a', 'b'], letter) >= 0 {
