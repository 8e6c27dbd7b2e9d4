pub fn search<'a>(query: &'a str, contents: &'a str) -> Vec<&'a str> {
    contents.lines().filter(|line| line.contains(query)).collect()
}

fn main() {
    let contents = "safe\nfast\nfair";
    let mut query = String::from("fa");
    let broad = search(&query, contents);
    query.push('s');
    let narrow = search(&query, contents);
    assert_eq!(broad, ["fast", "fair"]);
    assert_eq!(narrow, ["fast"]);
}

// ---- hidden ----
// The matches keep the query borrowed although they come from the contents.

//- pub fn search<'a>(query: &'a str, contents: &'a str) -> Vec<&'a str> {
//+ pub fn search<'a>(query: &str, contents: &'a str) -> Vec<&'a str> {
