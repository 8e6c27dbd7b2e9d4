use std::collections::BTreeMap;

fn frequencies(text: &str) -> Box<dyn Iterator<Item = String>> {
    let mut counts: BTreeMap<String, usize> = BTreeMap::new();
    for word in text.split_whitespace() {
        *counts.entry(word.to_lowercase()).or_default() += 1;
    }
    Box::new(counts.iter().map(|(word, count)| format!("{word}={count}")))
}

fn main() {
    assert_eq!(frequencies("b A a").collect::<Vec<_>>(), ["a=2", "b=1"]);
}

// ---- hidden ----
// The boxed iterator borrows a map that the function built.

//-     Box::new(counts.iter().map(|(word, count)| format!("{word}={count}")))
//+     Box::new(counts.into_iter().map(|(word, count)| format!("{word}={count}")))
