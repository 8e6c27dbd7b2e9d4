fn main() {
    let columns = vec!["id", "name"];
    let query = format!("SELECT {} FROM users", columns);
    assert_eq!(query, "SELECT id, name FROM users");
}

// ---- hidden ----
// Tempts `{:?}` in text that another program reads.

//-     let query = format!("SELECT {} FROM users", columns);
//+     let query = format!("SELECT {} FROM users", columns.join(", "));
