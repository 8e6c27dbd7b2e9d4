fn main() {
    let laps = [61, 64, 59, 70];
    let [first, last] = laps;
    assert_eq!(last - first, 9);
}

// ---- hidden ----
// Tempts `..` at the end: `last` names the second item.

//-     let [first, last] = laps;
//+     let [first, .., last] = laps;
