use std::cell::RefCell;
use std::collections::HashMap;
use std::rc::Rc;

type Stock = Rc<RefCell<HashMap<&'static str, u32>>>;

struct Shop {
    stock: Stock,
}

impl Shop {
    fn stock(&self) -> Stock {
        Rc::clone(&self.stock)
    }
}

fn sell(shop: &Shop, article: &str) {
    let stock = shop.stock();
    if let Some(count) = stock.borrow_mut().get_mut(article) {
        *count -= 1;
    }
}

fn main() {
    let shop = Shop { stock: Rc::new(RefCell::new(HashMap::from([("tea", 3)]))) };
    sell(&shop, "tea");
    sell(&shop, "rum");
    assert_eq!(shop.stock.borrow()["tea"], 2);
}

// ---- hidden ----
// The guard of an `if let` at the end of a block outlives the block's `Rc`.

//-         *count -= 1;
//-     }
//+         *count -= 1;
//+     };
