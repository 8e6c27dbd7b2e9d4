fn main() {
    let mut price = 100;
    /* The spring discount is over.
    price -= 20;

    price += 5;
    assert_eq!(price, 105);
}

// ---- hidden ----
// Tempts the end of the comment on its first line: the old code runs again.

//-     price -= 20;
//+     price -= 20; */
