#![no_main]

libfuzzer_sys::fuzz_target!(|data: &[u8]| trieline::internals::fuzz::logs(data));
