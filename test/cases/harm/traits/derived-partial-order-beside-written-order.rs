use std::cmp::Ordering;
use std::collections::BinaryHeap;

#[derive(PartialEq, Eq)]
struct Step {
    cost: u32,
}

impl Ord for Step {
    fn cmp(&self, other: &Self) -> Ordering {
        other.cost.cmp(&self.cost)
    }
}

fn main() {
    let mut open = BinaryHeap::from([Step { cost: 5 }, Step { cost: 1 }]);
    assert_eq!(open.pop().unwrap().cost, 1);
}

// ---- hidden ----
// Tempts a derived `PartialOrd`, which disagrees with the written `cmp`.

//-         other.cost.cmp(&self.cost)
//-     }
//- }
//-
//+         other.cost.cmp(&self.cost)
//+     }
//+ }
//+
//+ impl PartialOrd for Step {
//+     fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
//+         Some(self.cmp(other))
//+     }
//+ }
//+
