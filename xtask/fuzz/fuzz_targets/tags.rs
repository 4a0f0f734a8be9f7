//! Groups and times, in tables, JSON and GPX.

#![no_main]

const PHRASES: &[&str] = &[
    "x,y,name,time\n",
    "1,2,a,",
    r#"{"x":1,"y":2,"name":"a","time":"#,
    r#"{"type":"Feature","geometry":{"type":"LineString","coordinates":[[1,2],[3,4]]},"#,
    r#""properties":{"name":"a","time":"#,
    r#""name":"#,
    r#""points":["#,
    "<gpx><trk><name>a</name><trkseg>",
    r#"<trkpt lat="1" lon="2"><time>"#,
    "</time></trkpt>",
    "</trkseg></trk></gpx>",
    "2021-04-03",
    "2021/4/3",
    "03.04.2021",
    "3 Apr 2021",
    "Apr 3, 2021",
    "T14:30:00.5",
    " 2:30 PM",
    "+02:00",
    " UTC",
    "9999",
    "1617460200000000001",
];

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    let mut setting = readers::Setting::default();
    setting.options.group = Some("name".into());
    setting.options.time = vec!["time".into()];
    readers::check_with(bytes, PHRASES, setting);
});
