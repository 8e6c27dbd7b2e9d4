fn main() {
    let mut steps = vec![1, 2, 3];
    steps.rev();
    assert_eq!(steps, [3, 2, 1]);
}

// ---- hidden ----
// Tempts `.iter().rev();`, which leaves the list as it was.

//-     steps.rev();
//+     steps.reverse();
