use std::cell::RefCell;

trait Mailer {
    fn send(&self, to: &str);
}

#[derive(Default)]
struct FakeMailer {
    sent: RefCell<Vec<String>>,
}

impl Mailer for FakeMailer {
    fn send(&self, to: &str) {
        let sent = self.sent.get_mut();
        sent.push(to.to_owned());
    }
}

fn invite(mailer: &dyn Mailer, guests: &[&str]) {
    guests.iter().for_each(|guest| mailer.send(guest));
}

#[test]
fn invites_everyone() {
    let mailer = FakeMailer::default();
    invite(&mailer, &["ann", "bo"]);
    assert_eq!(mailer.sent.into_inner(), ["ann", "bo"]);
}

// ---- hidden ----
// The trait gives `&self`, and the mock calls `get_mut`.

//-         let sent = self.sent.get_mut();
//+         let mut sent = self.sent.borrow_mut();
