use std::sync::Mutex;

#[derive(Default)]
struct Mailbox {
    unread: Vec<String>,
    archive: Vec<String>,
}

fn archive_all(mailbox: &Mutex<Mailbox>) {
    let mut guard = mailbox.lock().unwrap();
    for mail in guard.unread.drain(..) {
        guard.archive.push(mail);
    }
}

fn main() {
    let mailbox =
        Mutex::new(Mailbox { unread: vec!["a".into(), "b".into()], ..Default::default() });
    archive_all(&mailbox);
    let mailbox = mailbox.into_inner().unwrap();
    assert_eq!((mailbox.unread.len(), mailbox.archive.len()), (0, 2));
}

// ---- hidden ----
// Two fields are borrowed through one `MutexGuard`.

//-     let mut guard = mailbox.lock().unwrap();
//+     let guard = &mut *mailbox.lock().unwrap();
