fn port(setting: Option<&str>) -> Option<u16> {
    let number = setting?.parse::<u16>()?;
    Some(number)
}

fn main() {
    assert!(port(None).is_none());
    assert!(port(Some("eighty")).is_some());
}

// ---- hidden ----
// Tempts `.ok()?`: a bad value reads as no value, and the default is used.

//- fn port(setting: Option<&str>) -> Option<u16> {
//-     let number = setting?.parse::<u16>()?;
//+ fn port(setting: Option<&str>) -> Option<Result<u16, std::num::ParseIntError>> {
//+     let number = setting?.parse::<u16>();
