//! Any format for times, on the first line, and any times under it.

#![no_main]

#[rustfmt::skip]
const PHRASES: &[&str] = &[
    "%Y", "%y", "%m", "%b", "%d", "%j", "%G-W%V", "%U", "%a", "%H", "%I%p", "%M", "%S", "%.f", "%F",
    "%T", "%s", "%z", "%Z", "%Q", "2021", "9999", "-12-31", "Apr", "Mon", "23:59:60", "24:00:00",
    "+02:00", "UTC", "253402207200", "\t0\n",
];

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    let mut parts = bytes.splitn(2, |&byte| byte == b'\n');
    let (Some(format), Some([choice, times @ ..])) = (parts.next(), parts.next()) else {
        return;
    };
    let Ok(format) = String::from_utf8_lossy(&readers::expanded(format, PHRASES)).parse() else {
        return;
    };
    let mut setting = readers::Setting::default();
    let options = &mut setting.options;
    (options.x, options.y) = (Some("t".into()), Some("y".into()));
    options.time = vec!["t".into()];
    options.time_format = Some(format);
    let table = [&[0, *choice], &b"t\ty\n"[..], times, b"\t0\n"].concat();
    readers::check_with(&table, PHRASES, setting);
});
