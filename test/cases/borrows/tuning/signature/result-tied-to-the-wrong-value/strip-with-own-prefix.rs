struct Router {
    prefix: String,
}

impl Router {
    fn relative(&self, path: &str) -> Option<&str> {
        path.strip_prefix(self.prefix.as_str())
    }
}

fn main() {
    let path = String::from("/api/users");
    let rest = {
        let router = Router { prefix: "/api".into() };
        router.relative(&path)
    };
    assert_eq!(rest, Some("/users"));
}

// ---- hidden ----
// The result comes from the argument, but elision ties it to `self`.

//-     fn relative(&self, path: &str) -> Option<&str> {
//+     fn relative<'p>(&self, path: &'p str) -> Option<&'p str> {
