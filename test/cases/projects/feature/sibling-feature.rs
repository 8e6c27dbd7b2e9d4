fn main() {
    assert_eq!(units::metric::km_to_m(2), 2000);
    assert_eq!(units::imperial::feet_to_inches(2), 24);
}

// ---- file: Cargo.toml ----
[package]
name = "app"
version = "0.1.0"
edition = "2021"

[workspace]

[dependencies]
units = { path = "units" }

// ---- file: units/Cargo.toml ----
[package]
name = "units"
version = "0.1.0"
edition = "2021"

[features]
default = ["metric"]
everything = ["metric", "imperial", "nautical"]
imperial = []
metric = []
nautical = []

// ---- file: units/src/lib.rs ----
#[cfg(feature = "metric")]
pub mod metric {
    pub fn km_to_m(km: u32) -> u32 {
        km * 1000
    }
}

#[cfg(feature = "imperial")]
pub mod imperial {
    pub fn feet_to_inches(feet: u32) -> u32 {
        feet * 12
    }
}

#[cfg(feature = "nautical")]
compile_error!("nautical units are not finished");

// ---- hidden ----
// The item is behind a feature of the user's own member. Tempts removing the `cfg`.

//- units = { path = "units" }
//+ units = { path = "units", features = ["imperial"] }
