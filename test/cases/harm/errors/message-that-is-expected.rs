fn initial(name: &str) -> Result<char, String> {
    Ok(name.chars().next()?)
}

fn main() {
    assert_eq!(initial(""), Err("empty name".to_string()));
}

// ---- hidden ----
// Tempts a message made from the code, where callers compare it with certain words.

//-     Ok(name.chars().next()?)
//+     Ok(name.chars().next().ok_or("empty name")?)
