fn main() {
    let mut keys = Vec::new();
    for line in ["a=1", "verbose"] {
        let Some((key, _)) = line.split_once('=');
        keys.push(key);
    }
    assert_eq!(keys, ["a", "verbose"]);
}

// ---- hidden ----
// Tempts `else { continue }`: a switch without a value is ignored.

//-         let Some((key, _)) = line.split_once('=');
//+         let key = line.split('=').next().unwrap_or(line);
