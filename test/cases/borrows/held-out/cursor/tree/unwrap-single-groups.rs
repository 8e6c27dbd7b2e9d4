#[derive(Debug, PartialEq)]
enum Json {
    Number(i64),
    List(Vec<Json>),
}

fn set_first_leaf(json: &mut Json, number: i64) {
    let mut value = json;
    while let Json::List(items) = value {
        match items.first_mut() {
            Some(first) => value = first,
            None => break,
        }
    }
    *value = Json::Number(number);
}

fn main() {
    let mut json = Json::List(vec![Json::List(vec![]), Json::Number(2)]);
    set_first_leaf(&mut json, 1);
    assert_eq!(json, Json::List(vec![Json::Number(1), Json::Number(2)]));
}

// ---- hidden ----
// The descent through an enum stops by a guard, and then replaces the node.

//-     while let Json::List(items) = value {
//-         match items.first_mut() {
//-             Some(first) => value = first,
//-             None => break,
//-         }
//+     while matches!(value, Json::List(items) if !items.is_empty()) {
//+         let Json::List(items) = value else { unreachable!() };
//+         value = &mut items[0];
