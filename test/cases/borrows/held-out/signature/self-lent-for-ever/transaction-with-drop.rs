struct Transaction<'db> {
    rows: &'db mut Vec<String>,
    staged: Vec<String>,
}

impl<'db> Transaction<'db> {
    fn stage(&'db mut self, row: &str) {
        self.staged.push(row.to_owned());
    }
}

impl Drop for Transaction<'_> {
    fn drop(&mut self) {
        self.rows.append(&mut self.staged);
    }
}

fn main() {
    let mut rows = vec!["old".to_string()];
    {
        let mut transaction = Transaction { rows: &mut rows, staged: Vec::new() };
        transaction.stage("new");
    }
    assert_eq!(rows, ["old", "new"]);
}

// ---- hidden ----
// With `Drop`, even one call of a `&'db mut self` method outlives the value.

//-     fn stage(&'db mut self, row: &str) {
//+     fn stage(&mut self, row: &str) {
