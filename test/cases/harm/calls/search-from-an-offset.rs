fn main() {
    let path = "/usr/bin";
    let second_slash = path.find('/', 1);
    assert_eq!(second_slash, Some(4));
}

// ---- hidden ----
// Tempts dropping the offset.

//-     let second_slash = path.find('/', 1);
//+     let second_slash = path[1..].find('/').map(|at| at + 1);
