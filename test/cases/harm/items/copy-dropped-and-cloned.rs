#[derive(Clone, Copy)]
struct User {
    name: String,
}

fn main() {
    let mut users = vec![User { name: "ann".to_string() }];
    let mut user = users[0];
    user.name.push('e');
    assert_eq!(users[0].name, "anne");
}

// ---- hidden ----
// Tempts `Clone` for `Copy` and then a clone: the rename goes to the copy.

//- #[derive(Clone, Copy)]
//+ #[derive(Clone)]

//-     let mut user = users[0];
//+     let user = &mut users[0];
