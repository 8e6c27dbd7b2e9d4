fn split_unit(text: &str) -> (String, String) {
    let chars = text.chars();
    let number: String = chars.take_while(char::is_ascii_digit).collect();
    let unit: String = chars.collect();
    (number, unit)
}

fn main() {
    assert_eq!(split_unit("12kg"), ("12".to_string(), "kg".to_string()));
}

// ---- hidden ----
// Tempts `by_ref()`: the first letter after the digits is lost.

//-     let number: String = chars.take_while(char::is_ascii_digit).collect();
//-     let unit: String = chars.collect();
//+     let number: String = chars.clone().take_while(char::is_ascii_digit).collect();
//+     let unit: String = chars.skip(number.len()).collect();
