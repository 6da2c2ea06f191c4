//! What LCDd and lcd4linux sent, and the rows that they meant to show.

use serial_display::emulator::{Emulator, Incident};
use serial_display::model::MouAl202;

use crate::support::shared_file;

fn replay(recording: &str) {
    let module = Emulator::new(MouAl202);
    for (number, frame) in recording.lines().enumerate() {
        let (hex, rows) = frame.split_once('\t').unwrap();
        let byte = |at| u8::from_str_radix(&hex[at..at + 2], 16).unwrap();
        module.feed(&(0..hex.len()).step_by(2).map(byte).collect::<Vec<_>>());
        assert_eq!(module.text(), rows.replace('\t', "\n"), "frame {number}");
    }
    assert_eq!(recording.lines().count(), 60);
    // Both programs were set up for a sister with more outputs.
    for incident in module.incidents() {
        let Incident::ArgumentOutOfRange { bytes } = &incident else {
            panic!("{incident:?}")
        };
        assert!(matches!(bytes[..], [0xFE, 0x56, 4..=8]), "{incident:?}");
    }
}

#[test]
fn every_recorded_frame_shows_its_rows() {
    for program in ["lcdd", "lcd4linux"] {
        for workload in ["clock", "menu", "player", "sensors"] {
            if let Some(recording) = shared_file(&format!("recordings/{program}-{workload}.tsv")) {
                println!("{program}, {workload}");
                replay(&recording);
            }
        }
    }
}
