fn main() {
    let mut ages = vec![30, 40];
    ages.iter().copied().for_each(|age| age += 1);
    assert_eq!(ages, [31, 41]);
}

// ---- hidden ----
// Tempts `mut` on the closure's parameter.

//-     ages.iter().copied().for_each(|age| age += 1);
//+     ages.iter_mut().for_each(|age| *age += 1);
