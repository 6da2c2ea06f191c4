//! What `init`, `restore` and a ticker step cost on the wire.

use serial_display::Display;
use serial_display::emulator::Emulator;
use serial_display::model::{Gu140x16j, Model, MoiAv162, MoiAv202c, MouAl202};
use serial_display::noritake::{Dots, Image, Ticker};
use serial_display::transport::{ParallelTransport, Transport};

use crate::frame::Frame;
use crate::links::{Cost, Wired, i2c, serial_at};
use crate::workloads;

pub fn print_tables() {
    println!(
        "\n{:<40}{:>20}{:>20}{:>20}",
        "Start and repair", "init", "restore a Screen", "restore a Canvas"
    );
    print_text_row("MOI-AV202C, I2C", MoiAv202c, i2c);
    print_text_row("MOI-AV162, I2C", MoiAv162, i2c);
    print_text_row("MOU-AL202, 19,200 baud", MouAl202, serial_at(19_200));
    for (label, baud) in [("38,400", 38_400), ("115,200", 115_200)] {
        print_noritake_row(&format!("{label} baud"), serial_at(baud));
        print_noritake_row(&format!("{label} baud, reset pin"), |module| {
            serial_at(baud)(module).with_reset_pin(module.reset_pin())
        });
    }
    let parallel = |module: &Emulator| {
        ParallelTransport::new(module.data_pins(), module.write_pin(), module.delay())
    };
    print_noritake_row("parallel", parallel);
    print_noritake_row("parallel, reset pin", |module| {
        parallel(module).with_reset_pin(module.reset_pin())
    });

    println!(
        "\n{:<30}{:>9}{:>9}{:>9}",
        "Bytes a ticker step", "least", "mean", "most"
    );
    print_ticker_row(
        "ASCII text",
        Ticker::text(Gu140x16j, &"Next train: Bern, 12:04. ".repeat(8)),
    );
    print_ticker_row(
        "text from several tables",
        Ticker::text(Gu140x16j, &"Жé€ｱ".repeat(50)),
    );
    let picture = Image::from_columns(Dots(1400), Dots(16), &[0x5A; 2800]).unwrap();
    print_ticker_row("image 16 dots high", Ticker::image(Gu140x16j, picture));
}

fn print_text_row<M: Model, I: Transport>(label: &str, model: M, connect: impl Fn(&Emulator) -> I) {
    println!("{}", text_row(label, model, connect));
}

fn print_noritake_row<I: Transport>(link: &str, connect: impl Fn(&Emulator) -> I) {
    let row = text_row(&format!("Noritake, {link}"), Gu140x16j, &connect);
    let [.., scope] = workloads::dots();
    let (_, restore) = init_and_restore(&scope.frames[0], Gu140x16j, connect);
    println!("{row}{restore:>20}");
}

fn text_row<M: Model, I: Transport>(
    label: &str,
    model: M,
    connect: impl Fn(&Emulator) -> I,
) -> String {
    let [_, sensors, ..] = workloads::text();
    let (init, restore) = init_and_restore(&sensors.frames[0], model, connect);
    format!("  {label:<38}{init:>20}{restore:>20}")
}

fn init_and_restore<M: Model, I: Transport, F: Frame<M>>(
    frame: &F,
    model: M,
    connect: impl Fn(&Emulator) -> I,
) -> (Cost, Cost) {
    let (mut wired, mut buffer) = (Wired::new(model, connect), F::new_buffer(model));
    let init = wired.cost_of(Display::init);
    frame.draw(&mut buffer);
    wired.cost_of(|display| display.flush(&mut buffer));
    (init, wired.cost_of(|display| display.restore(&mut buffer)))
}

/// Steps until the content has left the glass, which takes the viewport round the memory.
fn print_ticker_row(label: &str, mut ticker: Ticker<'_, Gu140x16j>) {
    let mut wired = Wired::new(Gu140x16j, serial_at(38_400));
    wired.cost_of(Display::init);
    let mut steps = Vec::new();
    loop {
        let mut has_moved = false;
        let cost = wired.cost_of(|display| {
            has_moved = display.step_ticker(&mut ticker)?;
            Ok(())
        });
        if !has_moved {
            break;
        }
        steps.push(cost.bytes);
    }
    steps.sort_unstable();
    let mean = steps.iter().sum::<usize>() as f64 / steps.len() as f64;
    let (least, most) = (steps[0], steps[steps.len() - 1]);
    println!("  {label:<28}{least:>9}{mean:>9.2}{most:>9}");
}
