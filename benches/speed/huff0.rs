//! Huff0, the Huffman coder inside zstd, which zstd-sys builds but does not declare.
#![allow(unsafe_code)]

use std::{
    ffi::{c_int, c_uint},
    ptr,
};

use zstd_sys::ZSTD_isError;

unsafe extern "C" {
    fn HUF_compress4X_repeat(
        dst: *mut u8,
        dst_size: usize,
        src: *const u8,
        src_size: usize,
        max_symbol: c_uint,
        table_log: c_uint,
        workspace: *mut u64,
        workspace_size: usize,
        previous_table: *mut usize,
        repeat: *mut c_int,
        flags: c_int,
    ) -> usize;

    fn HUF_decompress4X_hufOnly_wksp(
        table: *mut u32,
        dst: *mut u8,
        dst_size: usize,
        src: *const u8,
        src_size: usize,
        workspace: *mut u64,
        workspace_size: usize,
        flags: c_int,
    ) -> usize;
}

/// The longest block that Huff0 takes.
pub const BLOCK: usize = 128 * 1024;

/// As zstd sets them: codes of up to 11 bits, and a decoding table with room for 12.
const CODE_LOG: c_uint = 11;
const TABLE_LOG: u32 = 12;

pub struct Huff0 {
    workspace: Vec<u64>,
    table: Vec<u32>,
    /// 1 lets Huff0 use BMI2, and its assembly decoder.
    flags: c_int,
}

impl Huff0 {
    pub fn new() -> Self {
        #[cfg(target_arch = "x86_64")]
        let flags = is_x86_feature_detected!("bmi2").into();
        #[cfg(not(target_arch = "x86_64"))]
        let flags = 0;
        Self { workspace: vec![0; 2048], table: vec![0; 1 + (1 << TABLE_LOG)], flags }
    }

    /// Codes `block` at the start of `out`, and gives the size.
    pub fn encode(&mut self, block: &[u8], out: &mut [u8]) -> usize {
        // SAFETY: each pointer comes with its slice's size, and null means "no previous table".
        let size = checked(unsafe {
            HUF_compress4X_repeat(
                out.as_mut_ptr(),
                out.len(),
                block.as_ptr(),
                block.len(),
                255,
                CODE_LOG,
                self.workspace.as_mut_ptr(),
                size_of_val(&self.workspace[..]),
                ptr::null_mut(),
                ptr::null_mut(),
                self.flags,
            )
        });
        assert!(size > 1, "Huff0 declines a block of noise, or of one byte value");
        size
    }

    pub fn decode(&mut self, coded: &[u8], block: &mut [u8]) {
        self.table[0] = TABLE_LOG * 0x0100_0001;
        // SAFETY: each pointer comes with its slice's size; the table's is in its first word.
        checked(unsafe {
            HUF_decompress4X_hufOnly_wksp(
                self.table.as_mut_ptr(),
                block.as_mut_ptr(),
                block.len(),
                coded.as_ptr(),
                coded.len(),
                self.workspace.as_mut_ptr(),
                size_of_val(&self.workspace[..]),
                self.flags,
            )
        });
    }
}

fn checked(size: usize) -> usize {
    // SAFETY: this only compares a number.
    assert_eq!(unsafe { ZSTD_isError(size) }, 0, "Huff0 failed");
    size
}
