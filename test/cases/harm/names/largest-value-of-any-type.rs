fn main() {
    let unreachable_cost = MAX as u64;
    let route = 70_000u64;
    assert!(route < unreachable_cost);
    assert_eq!(unreachable_cost, 4_294_967_295);
}

// ---- hidden ----
// Tempts the `MAX` of the first number type that the compiler lists.

//- fn main() {
//+ use std::u32::MAX;
//+
//+ fn main() {
