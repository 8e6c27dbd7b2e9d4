struct Form<'a> {
    rules: Vec<Box<dyn Fn(&'a str) -> bool>>,
}

impl<'a> Form<'a> {
    fn accepts(&self, typed: &str) -> bool {
        let cleaned = typed.replace(' ', "");
        self.rules.iter().all(|rule| rule(&cleaned))
    }
}

fn main() {
    let form = Form {
        rules: vec![Box::new(|text| text.len() == 4), Box::new(|text| text.starts_with('0'))],
    };
    assert!(form.accepts("01 23"));
    assert!(!form.accepts("1234"));
}

// ---- hidden ----
// The boxed closures accept only one lifetime, which the struct carries.

//- struct Form<'a> {
//-     rules: Vec<Box<dyn Fn(&'a str) -> bool>>,
//+ struct Form {
//+     rules: Vec<Box<dyn Fn(&str) -> bool>>,

//- impl<'a> Form<'a> {
//+ impl Form {
