#[derive(Clone, Default)]
struct Config {
    host: String,
    port: u16,
}

struct Server {
    config: Config,
}

fn main() {
    let mut config = Config::default();
    config.host.push_str("local");
    let server = Server { config };
    config.port = 8080;
    assert_eq!(server.config.port, 8080);
}

// ---- hidden ----
// Tempts a clone for the server, which never sees the new port.

//-     let server = Server { config };
//-     config.port = 8080;
//+     let mut server = Server { config };
//+     server.config.port = 8080;
