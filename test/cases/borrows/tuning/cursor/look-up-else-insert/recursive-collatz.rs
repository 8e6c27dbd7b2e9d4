use std::collections::HashMap;

fn steps(n: u64, known: &mut HashMap<u64, u32>) -> u32 {
    if n == 1 {
        return 0;
    }
    let next = if n % 2 == 0 { n / 2 } else { 3 * n + 1 };
    *known.entry(n).or_insert_with(|| 1 + steps(next, known))
}

#[test]
fn remembers_every_step() {
    let mut known = HashMap::new();
    assert_eq!(steps(6, &mut known), 8);
    assert_eq!(known.len(), 8);
    assert_eq!(known[&16], 4);
}

// ---- hidden ----
// `or_insert_with` calls the function again with the map that it borrows.

//-     *known.entry(n).or_insert_with(|| 1 + steps(next, known))
//+     if let Some(&count) = known.get(&n) {
//+         return count;
//+     }
//+     let count = 1 + steps(next, known);
//+     known.insert(n, count);
//+     count
