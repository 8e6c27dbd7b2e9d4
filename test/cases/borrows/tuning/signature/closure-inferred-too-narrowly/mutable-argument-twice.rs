fn bump(counts: &mut [u32; 3], slot: usize) {
    counts[slot] += 1;
}

fn main() {
    let mut counts = [0; 3];
    let record = |target, roll: usize| bump(target, roll % 3);
    record(&mut counts, 4);
    let so_far: u32 = counts.iter().sum();
    record(&mut counts, 7);
    assert_eq!((so_far, counts), (1, [0, 2, 0]));
}

// ---- hidden ----
// Without an annotation the closure keeps its first `&mut` for as long as it lives.

//-     let record = |target, roll: usize| bump(target, roll % 3);
//+     let record = |target: &mut [u32; 3], roll: usize| bump(target, roll % 3);
