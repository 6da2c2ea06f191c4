//! The PNG of a module.

use std::{collections::HashSet, fs, io::Cursor, path::Path};

use serial_display::emulator::Emulator;
use serial_display::model::{Gu140x16j, MoiAv162, MoiAv202c, MouAl202};

use crate::support::{Shorthands, fed, noritake};

/// The width, the height and the sum of all colour values.
fn measure(module: &Emulator) -> (u32, u32, u64) {
    let mut reader = png::Decoder::new(Cursor::new(module.png()))
        .read_info()
        .unwrap();
    let mut pixels = vec![0; reader.output_buffer_size().unwrap()];
    let frame = reader.next_frame(&mut pixels).unwrap();
    (
        frame.width,
        frame.height,
        pixels.into_iter().map(u64::from).sum(),
    )
}

/// Whether each script makes the picture darker than the one before.
fn darkens(module: &Emulator, scripts: &[&str]) -> bool {
    let light: Vec<u64> = scripts
        .iter()
        .map(|script| measure(module.run(script)).2)
        .collect();
    light.is_sorted_by(|before, after| before > after)
}

#[test]
fn the_size_follows_the_model() {
    assert!(matches!(measure(&Emulator::new(MoiAv162)), (629, 161, _)));
    assert!(matches!(measure(&Emulator::new(Gu140x16j)), (899, 155, _)));
}

#[test]
fn brightness_contrast_and_power_show() {
    assert!(darkens(
        &fed(MoiAv202c, "'x'"),
        &["FE 59 03", "FE 59 00", "FE 46"]
    ));
    assert!(darkens(
        &fed(MoiAv162, "'x'"),
        &["FE 59 00", "FE 59 03", "FE 46"]
    ));
    assert!(darkens(
        &fed(MouAl202, "'x'"),
        &["", "FE 50 FF", "FE 99 40", "FE 46"]
    ));
    let scripts = [
        "1F 28 61 40 03",
        "1F 28 61 40 04",
        "00",
        "1F 58 01",
        "1F 28 61 40 00",
    ];
    assert!(darkens(&noritake("'x'"), &scripts));
}

#[test]
fn cursors_show_in_the_picture_but_not_in_the_dots() {
    let lcds = ["", "FE 4A", "FE 53"].map(|script| fed(MouAl202, script));
    let vfds = ["", "1F 43 01"].map(noritake);
    assert!(
        lcds.iter()
            .chain(&vfds)
            .all(|module| module.lit_dots().is_empty())
    );
    assert_eq!(
        lcds.iter()
            .chain(&vfds)
            .map(Emulator::png)
            .collect::<HashSet<_>>()
            .len(),
        5
    );
}

#[test]
fn the_same_state_saves_the_same_file() {
    let path = Path::new(env!("CARGO_TARGET_TMPDIR")).join("emulator.png");
    noritake("'same'").save_png(&path).unwrap();
    assert_eq!(
        fs::read(&path).unwrap(),
        noritake("'some' 08 08 08 'ame'").png()
    );
    assert!(noritake("").save_png(path.join("not a directory")).is_err());
}
