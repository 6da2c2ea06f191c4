//! The driver's code pages against those of the `yore` crate.

use serial_display::charset::{self, CodeTables};
use serial_display::model::{Gu140x16j, WithTable};
use yore::CodePage;
use yore::code_pages::*;

use crate::Rig;

fn agrees(table: impl CodeTables, page: &dyn CodePage, blank: &[u8]) {
    let model = WithTable(Gu140x16j, table);
    let mut rig = Rig::new(model);
    for code in (0x80..=0xFF).filter(|code| !blank.contains(code)) {
        let text = page.decode_lossy(&[code]).into_owned();
        // The no-break space and the soft hyphen are shaped away, and controls are no characters.
        if !text.contains(|character: char| {
            character.is_control() || "\u{A0}\u{AD}\u{FFFD}".contains(character)
        }) {
            rig.display.write_str(&text).unwrap();
            assert_eq!(rig.sent(), [code], "{text}");
            assert!(charset::shows_exactly(model, &text), "{text}");
        }
    }
}

#[test]
fn each_table_sends_the_standard_codes() {
    agrees(charset::Pc437, &CP437, &[]);
    agrees(charset::Pc850, &CP850, &[]);
    agrees(charset::Pc852, &CP852, &[0xAA]);
    agrees(charset::Pc860, &CP860, &[]);
    agrees(charset::Pc863, &CP863, &[]);
    agrees(charset::Pc865, &CP865, &[]);
    agrees(charset::Pc866, &CP866, &[]);
    agrees(charset::Windows1252, &CP1252, &[]);
    // `yore` lacks PC858, which is PC850 with the euro sign at D5.
    agrees(charset::Pc858, &CP850, &[0xD5]);
    let mut rig = Rig::new(WithTable(Gu140x16j, charset::Pc858));
    rig.display.write_str("€").unwrap();
    assert_eq!(rig.sent(), [0xD5]);
}

/// The emulator's own tables are checked against the reference files.
#[test]
fn whatever_the_emulator_shows_for_a_code_is_sent_as_that_code() {
    macro_rules! round_trip {
        ($($model:expr),*) => {$(
            let mut rig = Rig::new($model);
            let mut count = 0;
            for code in (0x10..=0xFD).filter(|&code| code > 0x20 || rig.module.status().noritake.is_none()).collect::<Vec<u8>>() {
                rig.display.clear().unwrap();
                rig.display.write_bytes(&[code]).unwrap();
                let character = rig.rows().replace(['▯', '\u{FFFD}'], "");
                if character.len() > 1 {
                    rig.sent();
                    rig.display.write_str(&character[..character.len() - 1]).unwrap();
                    assert_eq!(rig.sent(), [code], "{character}");
                    count += 1;
                }
            }
            assert!(count > 180, "{count}");
        )*};
    }
    use serial_display::model::{MoiAv202c, WithRom};
    round_trip!(
        MoiAv202c,
        WithRom(MoiAv202c, charset::Japanese),
        WithTable(Gu140x16j, charset::Katakana)
    );
}
