fn shipping(weight: u32) -> u32 {
    weight * 2
}

fn main() {
    let goods = 30;
    let total = goods
        shipping(4);
    assert_eq!(total, 38);
}

// ---- hidden ----
// Tempts a `;` where a `+` is missing: the shipping is left out.

//-     let total = goods
//+     let total = goods +
