use std::collections::HashSet;

struct Crawler {
    frontier: Vec<String>,
    blocked: HashSet<String>,
}

impl Crawler {
    fn is_allowed(&self, address: &str) -> bool {
        let host = address.split('/').next().unwrap_or(address);
        !self.blocked.contains(host)
    }

    fn prune(&mut self) {
        self.frontier.retain(|address| self.is_allowed(address));
    }
}

fn main() {
    let mut crawler = Crawler {
        frontier: vec!["ads/1".into(), "news/2".into()],
        blocked: HashSet::from(["ads".to_string()]),
    };
    crawler.prune();
    assert_eq!(crawler.frontier, ["news/2"]);
}

// ---- hidden ----
// The closure of `retain` calls a method, and so captures all of `self`.

//-     fn is_allowed(&self, address: &str) -> bool {
//+     fn is_allowed(blocked: &HashSet<String>, address: &str) -> bool {

//-         !self.blocked.contains(host)
//+         !blocked.contains(host)

//-         self.frontier.retain(|address| self.is_allowed(address));
//+         self.frontier.retain(|address| Self::is_allowed(&self.blocked, address));
