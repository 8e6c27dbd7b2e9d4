use std::collections::HashMap;

fn translator(words: &HashMap<String, String>, fallback: &str) -> impl Fn(&str) -> String {
    |word| words.get(word).map_or(fallback, String::as_str).to_string()
}

fn main() {
    let words = HashMap::from([("cat".to_string(), "chat".to_string())]);
    let unknown = "?".repeat(2);
    let translate = translator(&words, &unknown);
    assert_eq!([translate("cat"), translate("dog")], ["chat", "??"]);
}

// ---- hidden ----
// The returned closure borrows two arguments, and lacks `move` as well.

//- fn translator(words: &HashMap<String, String>, fallback: &str) -> impl Fn(&str) -> String {
//-     |word| words.get(word).map_or(fallback, String::as_str).to_string()
//+ fn translator<'a>(
//+     words: &'a HashMap<String, String>,
//+     fallback: &'a str,
//+ ) -> impl Fn(&str) -> String + 'a {
//+     move |word| words.get(word).map_or(fallback, String::as_str).to_string()
