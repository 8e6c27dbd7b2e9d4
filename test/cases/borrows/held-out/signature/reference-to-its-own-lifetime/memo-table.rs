use std::collections::HashMap;

fn ways<'a>(design: &'a str, towels: &[&str], memo: &'a mut HashMap<&'a str, u64>) -> u64 {
    if design.is_empty() {
        return 1;
    }
    if let Some(&known) = memo.get(design) {
        return known;
    }
    let mut total = 0;
    for towel in towels {
        if let Some(rest) = design.strip_prefix(towel) {
            total += ways(rest, towels, memo);
        }
    }
    memo.insert(design, total);
    total
}

fn main() {
    let mut memo = HashMap::new();
    assert_eq!(ways("abab", &["a", "b", "ab"], &mut memo), 4);
    assert_eq!(memo.len(), 4);
}

// ---- hidden ----
// The memo's reference shares the lifetime of its keys, in a recursive function.

//- fn ways<'a>(design: &'a str, towels: &[&str], memo: &'a mut HashMap<&'a str, u64>) -> u64 {
//+ fn ways<'a>(design: &'a str, towels: &[&str], memo: &mut HashMap<&'a str, u64>) -> u64 {
