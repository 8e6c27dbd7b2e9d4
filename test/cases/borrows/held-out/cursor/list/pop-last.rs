struct Entry {
    text: String,
    older: Option<Box<Entry>>,
}

struct History {
    newest: Option<Box<Entry>>,
}

impl History {
    fn record(&mut self, text: &str) {
        self.newest = Some(Box::new(Entry { text: text.into(), older: self.newest.take() }));
    }

    fn forget_oldest(&mut self) -> Option<String> {
        let mut link = &mut self.newest;
        while let Some(entry) = link {
            if entry.older.is_none() {
                return link.take().map(|entry| entry.text);
            }
            link = &mut entry.older;
        }
        None
    }
}

fn main() {
    let mut history = History { newest: None };
    history.record("a");
    history.record("b");
    assert_eq!(history.forget_oldest().as_deref(), Some("a"));
    assert_eq!(history.forget_oldest().as_deref(), Some("b"));
    assert_eq!(history.forget_oldest(), None);
}

// ---- hidden ----
// The loop looks one node ahead, and clears the link that it borrowed.

//-         while let Some(entry) = link {
//-             if entry.older.is_none() {
//-                 return link.take().map(|entry| entry.text);
//-             }
//-             link = &mut entry.older;
//+         while link.as_ref()?.older.is_some() {
//+             link = &mut link.as_mut()?.older;

//-         None
//+         link.take().map(|entry| entry.text)
