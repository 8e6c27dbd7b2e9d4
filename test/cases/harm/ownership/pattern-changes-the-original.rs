struct Post {
    title: Option<String>,
}

impl Post {
    fn preview(&self) -> String {
        match self.title {
            Some(mut title) => {
                title.truncate(3);
                format!("{title}...")
            }
            None => String::new(),
        }
    }
}

fn main() {
    let post = Post { title: Some("Lifetimes".to_string()) };
    let preview = post.preview();
    assert_eq!(preview, "Lif...");
    assert_eq!(post.title.as_deref(), Some("Lifetimes"));
}

// ---- hidden ----
// Tempts a match on `&mut self.title`: each preview cuts the real title.

//-         match self.title {
//+         match self.title.clone() {
