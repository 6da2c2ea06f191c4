//! Puts an emulated module on a pseudo-terminal, so that any program can drive it as a serial port.
//! See `docs/demo.md`.

#[cfg(unix)]
mod options;
#[cfg(unix)]
mod port;
#[cfg(unix)]
mod serve;
#[cfg(unix)]
#[path = "../support/mod.rs"]
mod support;

use std::process::ExitCode;

#[cfg(unix)]
fn main() -> ExitCode {
    support::exit_code("pty", serve::run())
}

#[cfg(not(unix))]
fn main() -> ExitCode {
    eprintln!("pty: this example needs a Unix pseudo-terminal");
    ExitCode::FAILURE
}
