#[derive(Clone, Copy)]
enum Status {
    NotFound = 404,
}

fn main() {
    let status = Status::NotFound;
    let line = format!("{} {}", status as u16, status);
    assert_eq!(line, "404 Not Found");
}

// ---- hidden ----
// Tempts `as i32`: the number is printed twice, and the name never.

//-     NotFound = 404,
//+     NotFound = 404,
//+ }
//+
//+ impl std::fmt::Display for Status {
//+     fn fmt(&self, f: &mut std::fmt::Formatter) -> std::fmt::Result {
//+         f.write_str("Not Found")
//+     }
