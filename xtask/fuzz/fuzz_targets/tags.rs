//! Groups, times and dates as x, in tables, JSON and GPX.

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
    "03/04/2021",
    "13/04/2021",
    "4/13/2021",
    "17-Sep-03",
    "23:59:60",
    " 24:00",
    "120059",
    "20210430",
    "x,y,name,time,clock\n",
    r#""clock":"#,
    r#""coordTimes":["#,
    "<extensions>",
    "</extensions>",
    "1617460200000000001",
];

const FORMATS: [&str; 4] = ["%H%M%S%.f", "%d/%m/%Y %R%z", "%Y%m%d %H%M", "%d-%b-%y"];

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    let Some((&bits, bytes)) = bytes.split_first() else {
        return;
    };
    let has = |bit: u8| bits >> bit & 1 == 1;
    let mut setting = readers::Setting::default();
    let options = &mut setting.options;
    options.group = has(0).then(|| "name".into());
    options.time = vec!["time".into()];
    options.time.extend(has(1).then(|| "clock".into()));
    options.sort = has(2);
    options.span = has(3).then(|| "1h".parse().unwrap());
    if has(4) {
        (options.x, options.y) = (Some("time".into()), Some("y".into()));
    }
    options.time_format = has(5).then(|| FORMATS[usize::from(bits >> 6)].parse().unwrap());
    readers::check_with(bytes, PHRASES, setting);
});
