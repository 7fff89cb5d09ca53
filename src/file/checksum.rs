//! CRC-32, as in gzip, zip and PNG.

/// The checksum of some bytes whose checksum is `crc`, followed by `bytes`. That of nothing is 0.
pub fn extend(crc: u32, bytes: &[u8]) -> u32 {
    let mut hasher = crc32fast::Hasher::new_with_initial(crc);
    hasher.update(bytes);
    hasher.finalize()
}
