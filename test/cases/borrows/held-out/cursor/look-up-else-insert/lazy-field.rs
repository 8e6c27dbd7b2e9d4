struct Document {
    text: String,
    words: Option<Vec<String>>,
    scans: u8,
}

impl Document {
    fn words(&mut self) -> &mut Vec<String> {
        if let Some(words) = self.words.as_mut() {
            return words;
        }
        self.scans += 1;
        self.words = Some(self.text.split(' ').map(String::from).collect());
        self.words.as_mut().unwrap()
    }
}

fn main() {
    let mut document = Document { text: "a b".into(), words: None, scans: 0 };
    document.words().push("c".into());
    assert_eq!(document.words().len(), 3);
    assert_eq!(document.scans, 1);
}

// ---- hidden ----
// An `Option` field is returned if it is set, or else filled.

//-         if let Some(words) = self.words.as_mut() {
//+         if let Some(ref mut words) = self.words {
