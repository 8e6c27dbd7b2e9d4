fn divisors(number: u32) -> Vec<u32> {
    (1..=number).filter(|candidate| number % candidate == 0).collect()
}

fn main() {
    let doubled: Vec<u32> = [4, 3]
        .into_iter()
        .flat_map(|number| {
            let found = divisors(number);
            found.iter().map(|divisor| divisor * 2)
        })
        .collect();
    assert_eq!(doubled, [2, 4, 8, 2, 6]);
}

// ---- hidden ----
// The closure returns an iterator over its own vector.

//-             found.iter().map(|divisor| divisor * 2)
//+             found.into_iter().map(|divisor| divisor * 2)
