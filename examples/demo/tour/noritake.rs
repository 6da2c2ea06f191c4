//! The tour of the Noritake.

use serial_display::model::Gu140x16j;
use serial_display::noritake::{Dots, Rows, TextMode, Ticker, Window};
use serial_display::{Canvas, Display};

use super::{any_model, graphics};
use crate::{link::Link, stage::Stage, support::Outcome};

pub fn run(display: &mut Display<impl Link, Gu140x16j>, stage: &mut Stage) -> Outcome {
    any_model::opening(display, Gu140x16j, stage)?;
    scripts(display, stage)?;
    windows(display, stage)?;
    canvas(display, stage)?;
    ticker(display, stage)?;
    any_model::closing(display, stage)
}

fn scripts(display: &mut Display<impl Link, Gu140x16j>, stage: &mut Stage) -> Outcome {
    stage.announce("Mixed scripts: the driver switches code tables by itself")?;
    display.clear()?;
    display.write_str("Привет Łódź ｺﾝﾆﾁﾊ\nSmørrebrød 5 € ±10 Ω")?;
    stage.still("scripts", 2_000)
}

fn windows(display: &mut Display<impl Link, Gu140x16j>, stage: &mut Stage) -> Outcome {
    stage.announce("Two windows: one magnified, one scrolling")?;
    display.clear()?;
    display.define_window(Window::One, Dots(0), Rows(0), Dots(42), Rows(2))?;
    display.define_window(Window::Two, Dots(49), Rows(0), Dots(91), Rows(2))?;

    display.select_window(Window::One)?;
    display.set_magnification(2, 2)?;
    display.write_str("IC1")?;
    display.set_magnification(1, 1)?;

    display.select_window(Window::Two)?;
    display.set_text_mode(TextMode::VerticalScroll)?;
    for stop in [
        "08:42 Genève",
        "\n09:20 Vevey",
        "\n10:26 Bern",
        "\n11:28 Zürich",
    ] {
        display.write_str(stop)?;
        stage.step(500)?;
    }
    stage.still("windows", 700)?;

    display.cancel_window(Window::One)?;
    Ok(display.cancel_window(Window::Two)?)
}

fn canvas(display: &mut Display<impl Link, Gu140x16j>, stage: &mut Stage) -> Outcome {
    stage.announce("embedded-graphics on a Canvas")?;
    let mut canvas = Canvas::new(Gu140x16j);
    for step in 0..=32 {
        let Ok(()) = graphics::draw_instruments(&mut canvas, step);
        display.flush(&mut canvas)?;
        stage.step(60)?;
    }
    stage.still("graphics", 1_000)
}

fn ticker(display: &mut Display<impl Link, Gu140x16j>, stage: &mut Stage) -> Outcome {
    stage.announce("A ticker, a dot at a time through the hidden memory")?;
    let mut ticker = Ticker::text(Gu140x16j, "  Київ - Praha - Zürich").on_row(Rows(1));
    let mut steps = 0;
    while display.step_ticker(&mut ticker)? {
        steps += 1;
        match steps {
            // The picture has not quite left, and the text is well in.
            98 => stage.still("ticker", 12)?,
            _ => stage.step(12)?,
        }
    }
    Ok(())
}
