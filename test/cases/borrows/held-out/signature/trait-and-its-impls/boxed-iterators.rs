use std::collections::BTreeMap;

trait Store {
    fn keys(&self) -> Box<dyn Iterator<Item = u32>>;
    fn largest(&self) -> Option<u32> {
        self.keys().max()
    }
}

impl Store for Vec<u32> {
    fn keys(&self) -> Box<dyn Iterator<Item = u32>> {
        Box::new(self.iter().copied())
    }
}

struct Indexed {
    rows: BTreeMap<u32, String>,
}

impl Store for Indexed {
    fn keys(&self) -> Box<dyn Iterator<Item = u32>> {
        Box::new(self.rows.keys().copied())
    }
}

#[test]
fn finds_the_largest_key() {
    assert_eq!(vec![3, 9, 4].largest(), Some(9));
    assert_eq!(Indexed { rows: BTreeMap::from([(2, String::new())]) }.largest(), Some(2));
}

// ---- hidden ----
// The trait and its impls all lack `+ '_` on the box.

//-     fn keys(&self) -> Box<dyn Iterator<Item = u32>>;
//+     fn keys(&self) -> Box<dyn Iterator<Item = u32> + '_>;

//- impl Store for Vec<u32> {
//-     fn keys(&self) -> Box<dyn Iterator<Item = u32>> {
//+ impl Store for Vec<u32> {
//+     fn keys(&self) -> Box<dyn Iterator<Item = u32> + '_> {

//- impl Store for Indexed {
//-     fn keys(&self) -> Box<dyn Iterator<Item = u32>> {
//+ impl Store for Indexed {
//+     fn keys(&self) -> Box<dyn Iterator<Item = u32> + '_> {
