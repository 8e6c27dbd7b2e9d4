fn skip_blank(line: &str) {
    if line.is_empty() {
        continue;
    }
}

fn main() {
    let mut count = 0;
    for line in ["a", "", "b"] {
        skip_blank(line);
        count += 1;
    }
    assert_eq!(count, 2);
}

// ---- hidden ----
// Tempts `return`, which leaves the helper while the round goes on.

//- fn skip_blank(line: &str) {
//-     if line.is_empty() {
//-         continue;
//-     }
//+ fn skip_blank(line: &str) -> bool {
//+     line.is_empty()

//-         skip_blank(line);
//+         if skip_blank(line) {
//+             continue;
//+         }
