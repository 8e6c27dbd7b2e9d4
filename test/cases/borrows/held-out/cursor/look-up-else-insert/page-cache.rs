use std::collections::HashMap;

struct Pages {
    cache: HashMap<u32, String>,
    loads: u32,
}

impl Pages {
    fn page(&mut self, number: u32) -> &String {
        if let Some(page) = self.cache.get(&number) {
            return page;
        }
        self.loads += 1;
        self.cache.insert(number, format!("page {number}"));
        &self.cache[&number]
    }
}

fn main() {
    let mut pages = Pages { cache: HashMap::new(), loads: 0 };
    assert_eq!(pages.page(1), "page 1");
    pages.page(1);
    pages.page(2);
    assert_eq!(pages.loads, 2);
}

// ---- hidden ----
// An early return of the cached page keeps the map borrowed.

//-         if let Some(page) = self.cache.get(&number) {
//-             return page;
//+         if self.cache.contains_key(&number) {
//+             return &self.cache[&number];
