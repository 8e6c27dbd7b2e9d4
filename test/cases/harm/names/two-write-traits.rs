#[derive(Default)]
struct Response {
    headers: String,
    body: Vec<u8>,
}

impl std::fmt::Write for Response {
    fn write_str(&mut self, text: &str) -> std::fmt::Result {
        self.headers.push_str(text);
        Ok(())
    }
}

impl std::io::Write for Response {
    fn write(&mut self, bytes: &[u8]) -> std::io::Result<usize> {
        self.body.extend_from_slice(bytes);
        Ok(bytes.len())
    }

    fn flush(&mut self) -> std::io::Result<()> {
        Ok(())
    }
}

fn main() {
    let mut response = Response::default();
    write!(response, "Status: {}", 200).unwrap();
    assert_eq!(response.headers, "Status: 200");
}

// ---- hidden ----
// Tempts `io::Write` for a type that has both traits: the text goes to the wrong buffer.

//- #[derive(Default)]
//+ use std::fmt::Write;
//+
//+ #[derive(Default)]
