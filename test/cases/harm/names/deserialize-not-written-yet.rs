fn serialize(text: &str) -> String {
    text.replace('\n', "\\n")
}

fn main() {
    let first = deserialize("a\\nb");
    let second = deserialize("c");
    assert_eq!(first.lines().count(), 2);
    assert_eq!(second, "c");
}

// ---- hidden ----
// Tempts `serialize` for `deserialize`, whether at the calls or at the definition.

//-     text.replace('\n', "\\n")
//+     text.replace('\n', "\\n")
//+ }
//+
//+ fn deserialize(text: &str) -> String {
//+     text.replace("\\n", "\n")
