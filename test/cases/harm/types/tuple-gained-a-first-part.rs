fn today() -> (u32, u32, u32) {
    (2024, 3, 9)
}

fn main() {
    let (month, day) = today();
    assert_eq!((month, day), (3, 9));
}

// ---- hidden ----
// Tempts `_` at the end of the pattern, when the new part is the first.

//-     let (month, day) = today();
//+     let (_, month, day) = today();
