struct Request<'r> {
    raw: &'r str,
}

impl Request<'_> {
    fn header(&self, name: &str) -> Option<&str> {
        self.raw
            .lines()
            .filter_map(|line| line.split_once(": "))
            .find(|(key, _)| *key == name)
            .map(|(_, value)| value)
    }
}

fn host_of(raw: &str) -> &str {
    let request = Request { raw };
    request.header("Host").unwrap_or("localhost")
}

fn main() {
    let raw = String::from("GET /\nHost: example");
    let host = host_of(&raw);
    assert_eq!(host, "example");
}

// ---- hidden ----
// The impl has no name for the lifetime that the result should have.

//- impl Request<'_> {
//-     fn header(&self, name: &str) -> Option<&str> {
//+ impl<'r> Request<'r> {
//+     fn header(&self, name: &str) -> Option<&'r str> {
