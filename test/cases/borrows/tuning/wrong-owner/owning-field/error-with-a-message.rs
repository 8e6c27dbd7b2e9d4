#[derive(Debug)]
enum ConfigError<'a> {
    Empty,
    BadPort(&'a str),
}

fn port(text: &str) -> Result<u16, ConfigError<'_>> {
    if text.is_empty() {
        return Err(ConfigError::Empty);
    }
    text.parse().map_err(|_| ConfigError::BadPort(&format!("not a port: {text}")))
}

fn main() {
    assert_eq!(port("80").unwrap(), 80);
    assert!(matches!(port(""), Err(ConfigError::Empty)));
    assert_eq!(format!("{:?}", port("x")), "Err(BadPort(\"not a port: x\"))");
}

// ---- hidden ----
// A variant of the error borrows a message that is formatted on the spot.

//- enum ConfigError<'a> {
//+ enum ConfigError {

//-     BadPort(&'a str),
//+     BadPort(String),

//- fn port(text: &str) -> Result<u16, ConfigError<'_>> {
//+ fn port(text: &str) -> Result<u16, ConfigError> {

//-     text.parse().map_err(|_| ConfigError::BadPort(&format!("not a port: {text}")))
//+     text.parse().map_err(|_| ConfigError::BadPort(format!("not a port: {text}")))
