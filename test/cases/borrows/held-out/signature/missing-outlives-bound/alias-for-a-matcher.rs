type Matcher = Box<dyn Fn(&str) -> bool>;

fn starts(prefix: &str) -> Matcher {
    Box::new(move |text| text.starts_with(prefix))
}

fn either(first: Matcher, second: Matcher) -> Matcher {
    Box::new(move |text| first(text) || second(text))
}

fn main() {
    let prefixes = vec!["un".to_string(), "re".to_string()];
    let matcher = either(starts(&prefixes[0]), starts(&prefixes[1]));
    assert!(matcher("redo"));
    assert!(!matcher("do"));
}

// ---- hidden ----
// The alias fixes the trait object at `'static`.

//- type Matcher = Box<dyn Fn(&str) -> bool>;
//+ type Matcher<'a> = Box<dyn Fn(&str) -> bool + 'a>;

//- fn starts(prefix: &str) -> Matcher {
//+ fn starts(prefix: &str) -> Matcher<'_> {

//- fn either(first: Matcher, second: Matcher) -> Matcher {
//+ fn either<'a>(first: Matcher<'a>, second: Matcher<'a>) -> Matcher<'a> {
