struct Shop {
    orders: Vec<u32>,
    shipped: Vec<u32>,
}

impl Shop {
    fn cancel(&mut self, order: u32) {
        self.orders.retain(|other| *other != order);
    }

    fn ship(&mut self, order: u32) {
        self.shipped.push(order);
        self.cancel(order + 1);
    }

    fn run(&mut self) {
        for order in &self.orders {
            self.ship(*order);
        }
    }
}

fn main() {
    let mut shop = Shop { orders: vec![1, 2, 5], shipped: Vec::new() };
    shop.run();
    assert_eq!(shop.shipped, [1, 5]);
}

// ---- hidden ----
// Tempts a loop by index or over a copy: a cancelled order is still shipped, or one is skipped.

//-         for order in &self.orders {
//-             self.ship(*order);
//+         let mut at = 0;
//+         while let Some(&order) = self.orders.get(at) {
//+             self.ship(order);
//+             at += 1;
