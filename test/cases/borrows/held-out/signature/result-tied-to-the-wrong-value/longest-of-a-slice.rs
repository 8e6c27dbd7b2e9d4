fn longest(words: &[&str]) -> &str {
    words.iter().copied().max_by_key(|word| word.len()).unwrap_or("")
}

fn longest_per_line(text: &str) -> Vec<&str> {
    text.lines()
        .map(|line| {
            let words: Vec<&str> = line.split(' ').collect();
            longest(&words)
        })
        .collect()
}

fn main() {
    assert_eq!(longest_per_line("a bcd ef\nxy z"), ["bcd", "xy"]);
}

// ---- hidden ----
// The result is tied to the slice, and belongs to the slice's items.

//- fn longest(words: &[&str]) -> &str {
//+ fn longest<'w>(words: &[&'w str]) -> &'w str {
