#[derive(Clone)]
struct Entry {
    label: String,
    enabled: bool,
}

fn main() {
    let mut menu = Vec::new();
    let mut save = Entry { label: "Save".to_string(), enabled: false };
    menu.push(save);
    save.enabled = true;
    assert!(menu[0].enabled);
    assert_eq!(menu[0].label, "Save");
}

// ---- hidden ----
// Tempts a clone for the menu: the later change does not reach it.

//-     save.enabled = true;
//+     menu[0].enabled = true;
