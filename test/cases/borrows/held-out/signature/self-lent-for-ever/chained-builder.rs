struct Query<'q> {
    table: &'q str,
    filters: Vec<&'q str>,
    limit: Option<u32>,
}

impl<'q> Query<'q> {
    fn on(table: &'q str) -> Self {
        Query { table, filters: vec![], limit: None }
    }

    fn filter(&'q mut self, condition: &'q str) -> &'q mut Self {
        self.filters.push(condition);
        self
    }

    fn limit(&'q mut self, rows: u32) -> &'q mut Self {
        self.limit = Some(rows);
        self
    }

    fn sql(&self) -> String {
        let limit = self.limit.map(|rows| format!(" LIMIT {rows}")).unwrap_or_default();
        format!("{} WHERE {}{limit}", self.table, self.filters.join(" AND "))
    }
}

fn main() {
    let mut query = Query::on("users");
    query.filter("age > 18").limit(5);
    query.filter("active");
    assert_eq!(query.sql(), "users WHERE age > 18 AND active LIMIT 5");
}

// ---- hidden ----
// The chaining methods take and return `&'q mut Self`, so the query cannot be read afterwards.

//-     fn filter(&'q mut self, condition: &'q str) -> &'q mut Self {
//+     fn filter(&mut self, condition: &'q str) -> &mut Self {

//-     fn limit(&'q mut self, rows: u32) -> &'q mut Self {
//+     fn limit(&mut self, rows: u32) -> &mut Self {
