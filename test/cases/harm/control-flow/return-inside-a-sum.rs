fn total(weights: &[u32]) -> u32 {
    let mut sum = 0;
    for weight in weights {
        sum + weight
    }
    sum
}

fn main() {
    assert_eq!(total(&[1, 2, 3]), 6);
}

// ---- hidden ----
// Tempts `return` before the value: the loop ends in its first round.

//-         sum + weight
//+         sum += weight;
