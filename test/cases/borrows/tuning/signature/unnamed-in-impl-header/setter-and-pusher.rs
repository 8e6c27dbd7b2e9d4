#[derive(Default)]
struct Mail<'m> {
    subject: &'m str,
    recipients: Vec<&'m str>,
}

impl Mail<'_> {
    fn subject(&mut self, subject: &str) {
        self.subject = subject;
    }

    fn to(&mut self, address: &str) {
        self.recipients.push(address);
    }

    fn is_for(&self, address: &str) -> bool {
        self.recipients.contains(&address)
    }
}

fn main() {
    let list = String::from("ann,bo");
    let mut mail = Mail::default();
    mail.subject(&list[..3]);
    list.split(',').for_each(|address| mail.to(address));
    assert_eq!(mail.subject, "ann");
    assert!(mail.is_for(&"BO".to_lowercase()));
}

// ---- hidden ----
// Two methods store references under a header without a name.

//- impl Mail<'_> {
//-     fn subject(&mut self, subject: &str) {
//+ impl<'m> Mail<'m> {
//+     fn subject(&mut self, subject: &'m str) {

//-     fn to(&mut self, address: &str) {
//+     fn to(&mut self, address: &'m str) {
