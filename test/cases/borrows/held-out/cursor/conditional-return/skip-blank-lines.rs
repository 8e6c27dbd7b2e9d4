use std::io::BufRead;

struct Records<R> {
    reader: R,
    line: String,
}

impl<R: BufRead> Records<R> {
    fn next_record(&mut self) -> Option<&str> {
        loop {
            self.line.clear();
            if self.reader.read_line(&mut self.line).ok()? == 0 {
                return None;
            }
            let record = self.line.trim();
            if !record.is_empty() {
                return Some(record);
            }
        }
    }
}

fn main() {
    let mut records = Records { reader: "a\n\n \nb\n".as_bytes(), line: String::new() };
    assert_eq!(records.next_record(), Some("a"));
    assert_eq!(records.next_record(), Some("b"));
    assert_eq!(records.next_record(), None);
}

// ---- hidden ----
// A loop refills a buffer and returns a part of it when it is not blank.

//-             let record = self.line.trim();
//-             if !record.is_empty() {
//-                 return Some(record);
//+             if !self.line.trim().is_empty() {
//+                 return Some(self.line.trim());
