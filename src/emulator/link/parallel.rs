//! The parallel link and its timing.

use super::StandInError;
use crate::emulator::bench::Bench;
use crate::emulator::fault::Fate;
use crate::emulator::receiver::Route;
use crate::emulator::time::{Nanos, is_within};
use crate::emulator::{Emulator, Incident, TimingRule};
use crate::transport::{DataBus, StatusRead};

const WRITE_PULSE: Nanos = 100;
const DATA_SETUP: Nanos = 50;
const DATA_HOLD: Nanos = 10;
const READY_TO_WRITE: Nanos = 1_500;
const READ_PULSE: Nanos = 100;
const STATUS_VALID: Nanos = 80;
const BUS_RELEASE: Nanos = 30;

/// D0 to D7 as one port that can turn round for status reads. It starts released.
///
/// ```
/// use embedded_hal::{delay::DelayNs, digital::OutputPin};
/// use serial_display::{emulator::Emulator, model::Gu140x16j, transport::DataBus};
///
/// let module = Emulator::new(Gu140x16j);
/// module.data_bus().set_byte(b'A')?;
/// module.write_pin().set_low()?;
/// module.delay().delay_ns(100);
/// module.write_pin().set_high()?;
/// assert!(module.text().starts_with('A'));
/// assert_eq!(module.incidents(), []);
/// # Ok::<(), serial_display::emulator::StandInError>(())
/// ```
#[derive(Clone, Debug)]
pub struct DataLines(Emulator);

impl Emulator {
    /// The data lines of the parallel link as one port.
    pub fn data_bus(&self) -> DataLines {
        DataLines(self.clone())
    }
}

impl DataBus for DataLines {
    type Error = StandInError;

    fn set_byte(&mut self, byte: u8) -> Result<(), StandInError> {
        let mut bench = self.0.bench();
        bench.use_pin().map(|()| bench.drive_data(0xFF, byte))
    }
}

impl StatusRead for DataLines {
    fn release_lines(&mut self) -> Result<(), StandInError> {
        let mut bench = self.0.bench();
        bench.use_pin().map(|()| bench.change_data(None))
    }

    fn is_d7_high(&mut self) -> Result<bool, StandInError> {
        let mut bench = self.0.bench();
        bench.use_pin().map(|()| bench.read_status())
    }
}

/// The levels of the lines, and when they last changed.
#[derive(Default)]
pub struct ParallelLines {
    /// What the controller drives, if anything.
    data: Option<u8>,
    data_changed: Option<Nanos>,
    write_low_since: Option<Nanos>,
    write_rose: Option<Nanos>,
    read_low_since: Option<Nanos>,
    read_rose: Option<Nanos>,
    /// The fate of the byte for which /WR is low.
    fate: Fate,
}

impl Bench {
    pub(super) fn drive_data(&mut self, mask: u8, levels: u8) {
        let lines = &self.parallel;
        let module_drives =
            lines.read_low_since.is_some() || is_within(BUS_RELEASE, lines.read_rose, self.now);
        let data = lines.data.unwrap_or(0) & !mask | levels;
        self.contend_if(module_drives);
        self.change_data(Some(data));
    }

    pub(super) fn lower_write(&mut self) -> Result<(), StandInError> {
        if self.parallel.write_low_since.is_some() {
            return Ok(());
        }
        self.parallel.fate = self.fire_faults();
        if self.parallel.fate == Fate::LostWithError {
            self.faults.count_byte();
            return Err(StandInError::Pin);
        }
        self.contend_if(self.parallel.read_low_since.is_some());
        self.parallel.write_low_since = Some(self.now);
        Ok(())
    }

    pub(super) fn raise_write(&mut self) -> Result<(), StandInError> {
        let Some(fell) = self.parallel.write_low_since.take() else {
            return Ok(());
        };
        self.faults.count_byte();
        self.parallel.write_rose = Some(self.now);
        self.violate_if(self.now < fell + WRITE_PULSE, TimingRule::WritePulse);
        let is_unsteady = is_within(DATA_SETUP, self.parallel.data_changed, self.now);
        self.violate_if(
            is_unsteady || self.parallel.data.is_none(),
            TimingRule::DataSetup,
        );

        // Released lines float high.
        let byte = self.parallel.data.unwrap_or(0xFF);
        if self.receiver.is_busy(self.now) {
            self.receiver.incidents.push(Incident::NotReady { byte });
        } else {
            let is_hasty = is_within(READY_TO_WRITE, self.receiver.busy_until, fell);
            self.violate_if(is_hasty, TimingRule::ReadyToWrite);
            self.receiver
                .accept(byte, self.now, Route::Serial { byte_time: 0 });
        }
        if self.parallel.fate == Fate::TakenWithError {
            Err(StandInError::Pin)
        } else {
            Ok(())
        }
    }

    pub(super) fn lower_read(&mut self) {
        if self.parallel.read_low_since.is_none() {
            self.contend_if(
                self.parallel.data.is_some() || self.parallel.write_low_since.is_some(),
            );
            self.parallel.read_low_since = Some(self.now);
        }
    }

    pub(super) fn raise_read(&mut self) {
        if let Some(fell) = self.parallel.read_low_since.take() {
            self.violate_if(self.now < fell + READ_PULSE, TimingRule::ReadPulse);
            self.parallel.read_rose = Some(self.now);
        }
    }

    fn read_status(&mut self) -> bool {
        let fell = self.parallel.read_low_since;
        let is_valid = fell.is_some_and(|fell| self.now >= fell + STATUS_VALID);
        self.violate_if(!is_valid, TimingRule::StatusValid);
        self.poll_busy(self.receiver.signals_parallel_busy(self.now))
    }

    fn change_data(&mut self, data: Option<u8>) {
        if data != self.parallel.data {
            let is_held = !is_within(DATA_HOLD, self.parallel.write_rose, self.now);
            self.violate_if(!is_held, TimingRule::DataHold);
            self.parallel.data = data;
            self.parallel.data_changed = Some(self.now);
        }
    }

    fn contend_if(&mut self, both_drive: bool) {
        if both_drive {
            self.receiver.incidents.push(Incident::BusContention);
        }
    }
}
