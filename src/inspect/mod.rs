//! Accounts for every bit of a gzip, zlib, zip, PNG, GIF or JPEG file.
