use std::io::BufRead;

#[derive(Debug)]
struct Entry<'l> {
    level: &'l str,
    message: &'l str,
}

fn main() {
    let mut entries = Vec::new();
    for line in "warn low disk\ninfo done".as_bytes().lines() {
        let line = line.unwrap();
        if let Some((level, message)) = line.split_once(' ') {
            entries.push(Entry { level, message });
        }
    }
    assert_eq!(entries[0].level, "warn");
    assert_eq!(entries[1].message, "done");
}

// ---- hidden ----
// Each entry borrows a line that ends with the round.

//- struct Entry<'l> {
//-     level: &'l str,
//-     message: &'l str,
//+ struct Entry {
//+     level: String,
//+     message: String,

//-             entries.push(Entry { level, message });
//+             entries.push(Entry { level: level.to_string(), message: message.to_string() });
