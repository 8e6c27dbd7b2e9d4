trait Sink {
    fn line(&self, prefix: &str, text: &str) -> String;
}

struct Plain;

impl Sink for Plain {
    fn line(&self, text: &str) -> String {
        text.to_string()
    }
}

fn main() {
    assert_eq!(Plain.line("info", "started"), "started");
}

// ---- hidden ----
// Tempts the trait's signature by position: `text` now names the prefix.

//-     fn line(&self, text: &str) -> String {
//+     fn line(&self, _prefix: &str, text: &str) -> String {
