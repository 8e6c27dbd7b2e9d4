fn unique_words(text: &str) -> Vec<&str> {
    let mut seen: Vec<&str> = Vec::new();
    let mut remember = |word: &str| {
        if !seen.contains(&word) {
            seen.push(word);
        }
    };
    for line in text.lines() {
        for word in line.split(' ') {
            remember(word);
        }
    }
    seen
}

#[test]
fn keeps_the_first_of_each() {
    assert_eq!(unique_words("a b\nb c a"), ["a", "b", "c"]);
}

// ---- hidden ----
// The annotation makes the argument valid for one call, and the closure keeps it.

//-     let mut remember = |word: &str| {
//+     let mut remember = |word| {
