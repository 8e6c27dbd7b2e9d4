struct Person {
    first: String,
    last: String,
}

fn main() {
    let people = vec![
        Person { first: "Ada".into(), last: "Zed".into() },
        Person { first: "Bo".into(), last: "Young".into() },
    ];
    let by_surname = people.len() > 1;
    let key = |person: &Person| -> &str {
        if by_surname {
            &person.last
        } else {
            &person.first
        }
    };
    let mut keys: Vec<&str> = people.iter().map(key).collect();
    keys.sort();
    assert_eq!(keys, ["Young", "Zed"]);
}

// ---- hidden ----
// A capturing closure returns a part of its argument.

//-     last: String,
//+     last: String,
//+ }
//+
//+ fn selector<F: Fn(&Person) -> &str>(select: F) -> F {
//+     select

//-     let key = |person: &Person| -> &str {
//+     let key = selector(|person: &Person| -> &str {

//-     };
//+     });
