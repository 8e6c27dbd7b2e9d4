fn main() {
    let mut found = None;
    for n in [3, 8, 5] {
        if n % 2 == 0 {
            break Some(n);
        }
    }
    assert_eq!(found, Some(8));
}

// ---- hidden ----
// Tempts a bare `break`: the value that was found is dropped.

//-             break Some(n);
//+             found = Some(n);
//+             break;
