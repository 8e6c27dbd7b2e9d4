struct Mail {
    copies: Option<Vec<String>>,
}

fn copy_to(mail: &Mail, name: &str) {
    mail.copies.unwrap().push(name.to_string());
}

fn main() {
    let mut mail = Mail { copies: Some(Vec::new()) };
    copy_to(&mail, "bo");
    assert_eq!(mail.copies.unwrap(), ["bo"]);
}

// ---- hidden ----
// Tempts a clone of the `Option`: the push goes to a temporary.

//- fn copy_to(mail: &Mail, name: &str) {
//-     mail.copies.unwrap().push(name.to_string());
//+ fn copy_to(mail: &mut Mail, name: &str) {
//+     mail.copies.as_mut().unwrap().push(name.to_string());

//-     copy_to(&mail, "bo");
//+     copy_to(&mut mail, "bo");
