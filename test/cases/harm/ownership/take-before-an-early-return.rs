struct Session {
    user: Option<String>,
}

impl Session {
    fn rename(&mut self, name: &str) -> Option<String> {
        let old = self.user;
        if name.is_empty() {
            return None;
        }
        self.user = Some(name.to_string());
        old
    }
}

fn main() {
    let mut session = Session { user: Some("ann".to_string()) };
    assert_eq!(session.rename(""), None);
    assert_eq!(session.user.as_deref(), Some("ann"));
}

// ---- hidden ----
// Tempts `take()`: the early return leaves the session without its user.

//-         let old = self.user;
//+         let old = self.user.clone();
