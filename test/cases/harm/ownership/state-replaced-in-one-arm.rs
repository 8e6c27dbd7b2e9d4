#[derive(Debug, PartialEq)]
enum State {
    Idle,
    Loading(String),
    Ready(String),
}

struct Page {
    state: State,
}

impl Page {
    fn finish(&mut self) {
        if let State::Loading(url) = self.state {
            self.state = State::Ready(url);
        }
    }
}

fn main() {
    let mut page = Page { state: State::Loading("a".into()) };
    page.finish();
    page.finish();
    assert_eq!(page.state, State::Ready("a".into()));
    assert_ne!(page.state, State::Idle);
}

// ---- hidden ----
// Tempts a stand-in state that stays when no arm assigns.

//-         if let State::Loading(url) = self.state {
//-             self.state = State::Ready(url);
//+         if let State::Loading(url) = &self.state {
//+             self.state = State::Ready(url.clone());
