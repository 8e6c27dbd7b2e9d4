use std::collections::HashSet;
use std::hash::{Hash, Hasher};

struct Account {
    id: u32,
    last_seen: u64,
}

impl Hash for Account {
    fn hash<H: Hasher>(&self, state: &mut H) {
        self.id.hash(state)
    }
}

fn main() {
    let mut online = HashSet::new();
    online.insert(Account { id: 1, last_seen: 5 });
    online.insert(Account { id: 1, last_seen: 6 });
    assert_eq!(online.len(), 1);
}

// ---- hidden ----
// Tempts a derived equality, which also compares the field that the written `Hash` leaves out.

//-         self.id.hash(state)
//-     }
//- }
//-
//+         self.id.hash(state)
//+     }
//+ }
//+
//+ impl PartialEq for Account {
//+     fn eq(&self, other: &Self) -> bool {
//+         self.id == other.id
//+     }
//+ }
//+
//+ impl Eq for Account {}
//+
