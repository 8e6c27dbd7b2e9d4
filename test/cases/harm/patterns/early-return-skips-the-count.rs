fn visit(name: Option<&str>, count: &mut u32) {
    let Some(name) = name;
    println!("hello {name}");
    *count += 1;
}

fn main() {
    let mut count = 0;
    visit(Some("ann"), &mut count);
    visit(None, &mut count);
    assert_eq!(count, 2);
}

// ---- hidden ----
// Tempts `else { return }`: visits without a name are not counted.

//-     let Some(name) = name;
//+     let name = name.unwrap_or("guest");
