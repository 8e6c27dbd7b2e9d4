struct Cart {
    prices: Vec<u32>,
}

impl Cart {
    fn total(mut self) -> u32 {
        let mut sum = 0;
        while let Some(price) = self.prices.pop() {
            sum += price;
        }
        sum
    }
}

fn main() {
    let cart = Cart { prices: vec![3, 4] };
    let total = cart.total();
    assert_eq!((total, cart.prices.len()), (7, 2));
}

// ---- hidden ----
// Tempts `&mut self`: adding up now empties the caller's cart.

//- struct Cart {
//+ #[derive(Clone)]
//+ struct Cart {

//-     let total = cart.total();
//+     let total = cart.clone().total();
