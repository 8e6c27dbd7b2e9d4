fn main() {
    let names = vec!["ann".to_string(), "bo".to_string()];
    let mut files = Vec::new();
    for mut name in names {
        name.push_str(".txt");
        files.push(name.to_uppercase());
    }
    assert_eq!(files, ["ANN.TXT", "BO.TXT"]);
    assert_eq!(names, ["ann", "bo"]);
}

// ---- hidden ----
// Tempts `&mut names`: the scratch changes now reach the list.

//-     for mut name in names {
//+     for mut name in names.clone() {
