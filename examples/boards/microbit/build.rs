fn main() {
    // The script includes a memory.x, which nrf51-hal supplies.
    println!("cargo::rustc-link-arg-bins=-Tlink.x");
}
