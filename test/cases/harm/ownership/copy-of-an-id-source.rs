struct Ids {
    last: u32,
}

impl Iterator for Ids {
    type Item = u32;
    fn next(&mut self) -> Option<u32> {
        self.last += 1;
        Some(self.last)
    }
}

fn main() {
    let ids = Ids { last: 0 };
    let users: Vec<u32> = ["ann", "bo"].iter().zip(ids).map(|(_, id)| id).collect();
    let groups: Vec<u32> = ["staff"].iter().zip(ids).map(|(_, id)| id).collect();
    assert_eq!((users, groups), (vec![1, 2], vec![3]));
}

// ---- hidden ----
// Tempts `Copy` or a clone for the source of ids: both lists get the same ids.

//-     let ids = Ids { last: 0 };
//-     let users: Vec<u32> = ["ann", "bo"].iter().zip(ids).map(|(_, id)| id).collect();
//+     let mut ids = Ids { last: 0 };
//+     let users: Vec<u32> = ["ann", "bo"].iter().zip(&mut ids).map(|(_, id)| id).collect();
