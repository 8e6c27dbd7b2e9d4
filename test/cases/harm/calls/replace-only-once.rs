fn main() {
    let path = "a/b/c".replace('/', ":", 1);
    assert_eq!(path, "a:b/c");
}

// ---- hidden ----
// Tempts dropping the count: every match is replaced.

//-     let path = "a/b/c".replace('/', ":", 1);
//+     let path = "a/b/c".replacen('/', ":", 1);
