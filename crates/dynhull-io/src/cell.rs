//! A geometry inside one field of a table or record.

use crate::sink::Positions;
use crate::{Result, foreign, json, wkt};

/// Whether the field starts like a geometry.
pub fn begins(field: &[u8]) -> bool {
    let field = unwrapped(field);
    wkt::begins(field) || json::begins_geometry(field) || is_hex_wkb(field)
}

/// Whether the field holds a geometry from its start to its end.
pub fn fills(field: &[u8]) -> bool {
    let field = unwrapped(field);
    wkt::length(field) == Some(field.len())
        || (json::begins_geometry(field) && field.ends_with(b"}"))
        || is_hex_wkb(field)
}

pub fn positions(field: &[u8], line: u64, each: &mut Positions) -> Result<()> {
    match unwrapped(field) {
        field if is_hex_wkb(field) => Err(foreign::hex_wkb(line)),
        field @ [b'{', ..] => json::positions(field, line, each),
        field => wkt::positions(field, line, each),
    }
}

/// Without SQL's quotes, or the angle brackets that Shapely prints.
fn unwrapped(field: &[u8]) -> &[u8] {
    match field {
        [b'\'', inner @ .., b'\''] | [b'<', inner @ .., b'>'] => inner,
        _ => field,
    }
}

/// WKB starts with its byte order and a small type code, in four bytes of that order.
pub fn is_hex_wkb(field: &[u8]) -> bool {
    const SHORTEST_POINT: usize = 42;
    let digits = match field {
        [b'\\' | b'0', b'x', digits @ ..] => digits,
        _ => field,
    };
    digits.len() >= SHORTEST_POINT
        && matches!(
            digits[..10],
            [b'0', b'1', _, _, b'0', _, b'0', b'0', _, b'0']
                | [b'0', b'0', _, b'0', b'0', b'0', b'0', _, _, _]
        )
        && digits.iter().all(u8::is_ascii_hexdigit)
}
