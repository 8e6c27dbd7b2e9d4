fn encode_name(name: &str) -> String {
    name.replace(' ', "%20")
}

fn main() {
    let sent = encode_name("a b");
    assert_eq!(decode_name_of(&sent), "a b");
}

fn decode_name_of(sent: &str) -> String {
    decode_name(sent)
}

// ---- hidden ----
// Tempts `encode_name` for `decode_name`: the opposite function runs.

//-     name.replace(' ', "%20")
//+     name.replace(' ', "%20")
//+ }
//+
//+ fn decode_name(sent: &str) -> String {
//+     sent.replace("%20", " ")
