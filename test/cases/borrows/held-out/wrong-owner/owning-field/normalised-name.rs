struct User<'a> {
    login: &'a str,
    age: u8,
}

impl<'a> User<'a> {
    fn new(typed: &'a str, age: u8) -> Self {
        let login = typed.trim().to_lowercase();
        User { login: &login, age }
    }

    fn greeting(&self) -> String {
        format!("{} ({})", self.login, self.age)
    }
}

fn main() {
    assert_eq!(User::new(" Ann ", 30).greeting(), "ann (30)");
}

// ---- hidden ----
// The constructor stores a reference to a string that it made.

//- struct User<'a> {
//-     login: &'a str,
//+ struct User {
//+     login: String,

//- impl<'a> User<'a> {
//-     fn new(typed: &'a str, age: u8) -> Self {
//+ impl User {
//+     fn new(typed: &str, age: u8) -> Self {

//-         User { login: &login, age }
//+         User { login, age }
