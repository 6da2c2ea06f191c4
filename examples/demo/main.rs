//! A tour of the driver, and a check of what it assumes, on the emulator or on a real module.
//! See `docs/demo.md`. The code that draws is in `tour/`.

mod check;
mod link;
mod options;
mod stage;
#[path = "../support/mod.rs"]
mod support;
mod tour;

use std::io::{self, Write};
use std::process::ExitCode;

use serial_display::Display;
use serial_display::model::{Gu140x16j, MatrixOrbitalModel, MoiAv162, MoiAv202c, MouAl202};
use serial_display::transport::{I2cTransport, SerialTransport};

use link::Link;
use options::{HELP, Options, Target};
use stage::Stage;
use support::{Outcome, model_name::ModelName};

fn main() -> ExitCode {
    support::exit_code("demo", run())
}

fn run() -> Outcome {
    let Some(options) = Options::from_env()? else {
        return Ok(io::stdout().write_all(HELP.as_bytes())?);
    };
    match &options.target {
        Target::Emulator => {
            let module = options.model.emulator();
            let stage = Stage::new(&options, Some(module.clone()))?;
            if options.has_i2c() {
                play(
                    I2cTransport::new(module.i2c(), module.delay()),
                    stage,
                    &options,
                )
            } else {
                play(
                    SerialTransport::new(module.serial(), module.delay()),
                    stage,
                    &options,
                )
            }
        }
        Target::Serial { path, baud } => play(
            link::open_serial(path, *baud)?,
            Stage::new(&options, None)?,
            &options,
        ),
        #[cfg(target_os = "linux")]
        Target::I2c { path, address } => play(
            link::open_i2c(path, *address)?,
            Stage::new(&options, None)?,
            &options,
        ),
    }
}

/// Turns the model's name into its type.
fn play(link: impl Link, mut stage: Stage, options: &Options) -> Outcome {
    let stage = &mut stage;
    match options.model {
        ModelName::MoiAv202c => play_matrix_orbital(link, MoiAv202c, stage, options),
        ModelName::MoiAv162 => play_matrix_orbital(link, MoiAv162, stage, options),
        ModelName::MouAl202 => play_matrix_orbital(link, MouAl202, stage, options),
        ModelName::Gu140x16j if options.check => check::noritake::run(link, stage, options),
        ModelName::Gu140x16j => tour::noritake::run(&mut Display::new(link, Gu140x16j), stage),
    }?;
    stage.confirm_unharmed()
}

fn play_matrix_orbital<M: MatrixOrbitalModel>(
    link: impl Link,
    model: M,
    stage: &mut Stage,
    options: &Options,
) -> Outcome {
    if options.check {
        check::matrix_orbital::run(link, model, stage, options)
    } else {
        tour::matrix_orbital::run(&mut Display::new(link, model), model, stage)
    }
}
