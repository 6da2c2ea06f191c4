/* The least that a Cortex-M0 boots: a stack pointer and a reset vector. */
MEMORY {
  FLASH : ORIGIN = 0x00000000, LENGTH = 512K
  RAM : ORIGIN = 0x20000000, LENGTH = 16K
}

ENTRY(reset);

SECTIONS {
  .vectors : { LONG(ORIGIN(RAM) + LENGTH(RAM)); LONG(reset | 1); } > FLASH
  .text : { *(.text .text.*) } > FLASH
  .rodata : { *(.rodata .rodata.*) } > FLASH
  /DISCARD/ : { *(.ARM.exidx .ARM.exidx.*) }
}
