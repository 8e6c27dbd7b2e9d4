#[derive(Debug, PartialEq)]
enum Argument<'a> {
    Flag(&'a str),
    Path(&'a str),
}

impl From<&str> for Argument<'_> {
    fn from(raw: &str) -> Self {
        match raw.strip_prefix("--") {
            Some(name) => Argument::Flag(name),
            None => Argument::Path(raw),
        }
    }
}

#[test]
fn tells_flags_from_paths() {
    let line = String::from("--all src");
    let parsed: Vec<Argument> = line.split(' ').map(Argument::from).collect();
    assert_eq!(parsed, [Argument::Flag("all"), Argument::Path("src")]);
}

// ---- hidden ----
// The two elided lifetimes of a `From` impl are different ones.

//- impl From<&str> for Argument<'_> {
//-     fn from(raw: &str) -> Self {
//+ impl<'a> From<&'a str> for Argument<'a> {
//+     fn from(raw: &'a str) -> Self {
