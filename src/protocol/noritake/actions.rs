//! Wait, scroll, blink and the screen savers. Most keep the module from doing anything else.

use core::time::Duration;

use super::{State, function};
use crate::error::{Argument, Checked, check, check_index};
use crate::model::NoritakeModel;
use crate::noritake::{BlinkPattern, Dots, ScreenSaver, ScrollDirection};
use crate::protocol::{Bytes, Glass};
use crate::time::millis;

pub(super) const TICK_MS: u32 = 14;
const HALF_SECOND_MS: u32 = 500;

/// The shortest counted blink, which ends an endless one.
pub(super) const STOP_BLINKING: [u8; 4] = [0, 1, 1, 1];

/// `time` to the nearest `unit_ms`, as `least` to 255 of them.
fn units(time: Duration, unit_ms: u32, least: u32) -> Checked<u8> {
    check(
        Argument::Time,
        millis(time),
        least * unit_ms / 2,
        255 * unit_ms,
    )?;
    Ok((millis(time)
        .saturating_add(unit_ms / 2)
        .checked_div(unit_ms)
        .unwrap_or(0)) as u8)
}

pub fn half_seconds(time: Duration) -> Checked<u8> {
    units(time, HALF_SECOND_MS, 0)
}

pub fn blink_times(on: Duration, off: Duration) -> Checked<(u8, u8)> {
    Ok((units(on, TICK_MS, 1)?, units(off, TICK_MS, 1)?))
}

impl<M: NoritakeModel> State<M> {
    /// The times are nominal, so an eighth is added.
    pub(super) fn block_for(&mut self, ms: u32) {
        self.blocked_ms = self.blocked_ms.saturating_add(ms).saturating_add(ms / 8);
    }

    pub fn wait(&mut self, half_seconds: u8, out: &mut Bytes) {
        function(0x61, 0x01, out);
        out.push(half_seconds);
        self.block_for(u32::from(half_seconds) * HALF_SECOND_MS);
    }

    /// Returns the speed.
    pub fn check_scroll(step: Dots, count: u16, time_per_step: Duration) -> Checked<u8> {
        check_index(Argument::Step, step.0.into(), Self::MEMORY.into())?;
        check(Argument::Count, count.into(), 1, u16::MAX.into())?;
        units(time_per_step, TICK_MS, 0)
    }

    pub fn scroll(&mut self, direction: ScrollDirection, step: Dots, count: u16, speed: u8) {
        let step = match direction {
            ScrollDirection::Left => step.0,
            ScrollDirection::Right => Self::distance(step.0, 0),
        };
        self.viewport.start::<M>(step, count, speed);
        self.unplace_base();
        self.knowledge.glass = Glass::Unknown;
    }

    /// A count of 0 goes on in the background.
    pub fn blink(
        &mut self,
        pattern: BlinkPattern,
        (on, off): (u8, u8),
        count: u8,
        out: &mut Bytes,
    ) {
        let arguments = [pattern as u8, on, off, count];
        self.blink = if count == 0 { arguments } else { STOP_BLINKING };
        self.send_blink(arguments, out);
    }

    pub fn stop_blinking(&mut self, out: &mut Bytes) {
        self.blink = STOP_BLINKING;
        self.send_blink(STOP_BLINKING, out);
    }

    pub(super) fn send_blink(&mut self, arguments: [u8; 4], out: &mut Bytes) {
        let [_, on, off, count] = arguments;
        function(0x61, 0x11, out);
        out.extend(&arguments);
        self.block_for((u32::from(on) + u32::from(off)) * u32::from(count) * TICK_MS);
    }

    pub fn screen_saver(saver: ScreenSaver, out: &mut Bytes) {
        function(0x61, 0x40, out);
        out.push(saver as u8);
    }
}
