trait Discount {
    fn apply(&self, price: u32) -> u32;
}

struct Percent(u32);

impl Discount for Percent {
    fn apply(&self, price: u32) -> u32 {
        price - price * self.0 / 100
    }
}

struct Till<'d> {
    discount: &'d dyn Discount,
    takings: u32,
}

fn open_till<'d>(percent: u32) -> Till<'d> {
    let discount = Percent(percent);
    Till { discount: &discount, takings: 0 }
}

#[test]
fn applies_the_discount() {
    let mut till = open_till(25);
    till.takings += till.discount.apply(200);
    assert_eq!(till.takings, 150);
}

// ---- hidden ----
// A factory stores a reference to the strategy that it made.

//- struct Till<'d> {
//-     discount: &'d dyn Discount,
//+ struct Till {
//+     discount: Box<dyn Discount>,

//- fn open_till<'d>(percent: u32) -> Till<'d> {
//+ fn open_till(percent: u32) -> Till {

//-     Till { discount: &discount, takings: 0 }
//+     Till { discount: Box::new(discount), takings: 0 }
