use std::collections::BTreeMap;

fn setting<'a>(settings: &'a BTreeMap<String, String>, key: &'a str) -> Option<&'a str> {
    settings.get(key).map(String::as_str)
}

fn port_of<'a>(settings: &'a BTreeMap<String, String>, service: &str) -> Option<&'a str> {
    let key = format!("{service}.port");
    setting(settings, &key)
}

fn main() {
    let settings = BTreeMap::from([("web.port".to_string(), "80".to_string())]);
    assert_eq!(port_of(&settings, "web"), Some("80"));
    assert_eq!(port_of(&settings, "mail"), None);
}

// ---- hidden ----
// The key shares the result's lifetime for no reason.

//- fn setting<'a>(settings: &'a BTreeMap<String, String>, key: &'a str) -> Option<&'a str> {
//+ fn setting<'a>(settings: &'a BTreeMap<String, String>, key: &str) -> Option<&'a str> {
