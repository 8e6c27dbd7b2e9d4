fn second(word: &str) -> String {
    word[1].to_string()
}

fn main() {
    assert_eq!(second("añb"), "ñ");
}

// ---- hidden ----
// Tempts `as_bytes()[1]`, which is half of a letter here.

//-     word[1].to_string()
//+     word.chars().nth(1).unwrap().to_string()
