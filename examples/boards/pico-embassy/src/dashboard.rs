//! The dashboard, for any model on any transport.

use core::cell::Cell;

use defmt::{Format, warn};
use embassy_time::{Duration, Instant, Timer};
use serial_display::asynch::{Display, transport::Transport};
use serial_display::model::Model;
use serial_display::{Align, CustomChar, Direction, Screen, custom_char};

const FRAME_PAUSE: Duration = Duration::from_millis(200);
const RESTORE_PERIOD: Duration = Duration::from_secs(10);

const BAR_FULL_CELSIUS: f32 = 50.0;

#[rustfmt::skip]
const THERMOMETER: CustomChar = custom_char![
    "..#..",
    ".#.#.",
    ".#.#.",
    ".###.",
    "#####",
    "#####",
    ".###.",
];

/// Shows `celsius` for ever. Errors are logged under `name`.
pub async fn show<M: Model>(
    name: &str,
    transport: impl Transport<Error: Format>,
    model: M,
    celsius: &Cell<Option<f32>>,
) -> ! {
    // No `init` is needed: the first call does its work, and a frame covers the whole glass.
    let mut display = Display::new(transport, model);
    let mut screen = Screen::new(model);
    let mut last_restore = Instant::now();
    loop {
        draw(&mut screen, celsius.get());
        // A module that has lost power cannot say so, so it gets everything again now and then.
        let sent = if last_restore.elapsed() >= RESTORE_PERIOD {
            last_restore = Instant::now();
            display.restore(&mut screen).await
        } else {
            display.flush(&mut screen).await
        };
        // There is nothing to clean up: the next flush recovers by itself.
        if let Err(error) = sent {
            warn!("{=str}: {}", name, error);
        }
        Timer::after(FRAME_PAUSE).await;
    }
}

fn draw<M: Model>(screen: &mut Screen<M>, celsius: Option<f32>) {
    let columns = Screen::<M>::COLUMNS;
    screen.clear();

    let seconds = Instant::now().as_secs();
    let mut uptime = screen.region(0, 0, columns, Align::Right);
    write!(uptime, "{}:{:02}", seconds / 60 % 60, seconds % 60);

    screen.draw_custom_char(0, 0, THERMOMETER);
    let Some(celsius) = celsius else {
        return screen.write_at(2, 0, "No sensor");
    };
    write!(screen.region(2, 0, 8, Align::Left), "{celsius:.1} °C");
    let dots = celsius / BAR_FULL_CELSIUS
        * f32::from(u16::from(columns) * Direction::Right.dots_per_cell());
    screen.draw_bar(0, 1, Direction::Right, columns, dots as u16);
}
