fn main() {
    let lines = "b\na\nb".lines();
    let mut has_a = false;
    for line in lines {
        has_a |= line == "a";
    }
    let mut count = 0;
    for _ in lines {
        count += 1;
    }
    assert_eq!((has_a, count), (true, 3));
}

// ---- hidden ----
// Tempts a shared iterator: the second loop starts where the first stopped.

//-     for line in lines {
//+     for line in lines.clone() {
