fn evens(numbers: &[u32]) -> Vec<u32> {
    let kept: Vec<u32> = numbers.iter().copied().filter(|n| n % 2 == 0).collect();
    kept.len()
}

fn main() {
    let shown = format!("{:?}", evens(&[1, 2, 4]));
    assert_eq!(shown, "[2, 4]");
}

// ---- hidden ----
// Tempts a new return type: the function gives a count where it promised a list.

//-     kept.len()
//+     kept
