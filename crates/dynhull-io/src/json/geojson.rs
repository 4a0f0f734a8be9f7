//! The positions of GeoJSON's features and geometries.

use super::value::{Document, Value};
use crate::error::quoted;
use crate::sink::Positions;
use crate::spelling::is_any_of;
use crate::{Error, Result, cell, wkt};

/// Each type of geometry, and how many lists its positions are inside.
const SHAPES: [(&str, usize); 6] = [
    ("Point", 0),
    ("MultiPoint", 1),
    ("LineString", 1),
    ("MultiLineString", 2),
    ("Polygon", 2),
    ("MultiPolygon", 3),
];

/// Where an object stands, which decides what it may be.
#[derive(Clone, Copy, PartialEq)]
enum Place {
    Outermost,
    InFeature,
    InCollection,
}

/// The members of an object that GeoJSON gives a meaning.
#[derive(Default)]
pub struct Object<'a> {
    kind: Option<Value<'a>>,
    coordinates: Option<Value<'a>>,
    geometries: Option<Value<'a>>,
    geometry: Option<Value<'a>>,
    pub features: Option<Value<'a>>,
    /// A member that is there twice.
    repeated: Option<Value<'a>>,
}

impl<'a> Object<'a> {
    pub fn of(value: Value<'a>) -> Self {
        let mut object = Object::default();
        for entry in value.entries() {
            let member = match entry.key.map(Value::text).as_deref() {
                Some(b"type") => &mut object.kind,
                Some(b"coordinates") => &mut object.coordinates,
                Some(b"geometries") => &mut object.geometries,
                Some(b"geometry") => &mut object.geometry,
                Some(b"features") => &mut object.features,
                _ => continue,
            };
            if member.replace(entry.value).is_some() {
                object.repeated = entry.key;
            }
        }
        object
    }

    pub fn is(&self, kind: &str) -> bool {
        self.kind.is_some_and(|own| is_any_of(&own.text(), &[kind]))
    }

    /// A record may have a field `type` too, so a geometry is known by its other member.
    pub fn is_geometry(&self) -> bool {
        let member = self.coordinates.or(self.geometries);
        self.kind.is_some() && member.is_some_and(|member| !member.is_object())
    }

    pub fn has_positions(&self) -> bool {
        self.is_geometry() || self.geometry.is_some()
    }

    pub fn positions(&self, line: u64, each: &mut Positions) -> Result<()> {
        self.gather(line, Place::Outermost, each)
    }

    fn gather(&self, line: u64, place: Place, each: &mut Positions) -> Result<()> {
        let invalid = |cause: &str| Error::invalid(line, format!("invalid GeoJSON: {cause}"));
        let list = |member: Option<Value<'a>>, name| {
            let list = member.filter(|member| member.is_list());
            list.ok_or_else(|| invalid(&format!("the list of {name} is missing")))
        };
        if let Some(key) = self.repeated {
            return Err(invalid(&format!("{} is there twice", quoted(&key.text()))));
        }
        if self.is("Feature") && place == Place::Outermost {
            return match self.geometry.filter(|geometry| !geometry.is_null()) {
                None => Err(Error::invalid(line, "the feature has no geometry")),
                Some(geometry) => feature_positions(geometry, each),
            };
        }
        if self.is("GeometryCollection") {
            let mut members = list(self.geometries, "geometries")?.items();
            return members.try_for_each(|member| {
                Object::of(member).gather(member.line(), Place::InCollection, each)
            });
        }
        if self.is("FeatureCollection") && place == Place::Outermost {
            let mut features = list(self.features, "features")?.items();
            return features
                .try_for_each(|feature| Object::of(feature).positions(feature.line(), each));
        }
        let Some(&(_, depth)) = SHAPES.iter().find(|(kind, _)| self.is(kind)) else {
            return Err(invalid(
                &self.kind.map_or("the geometry has no type".into(), |kind| {
                    format!("{} is no type of geometry", quoted(&kind.text()))
                }),
            ));
        };
        let coordinates = list(self.coordinates, "coordinates")?;
        if depth == 0 && place == Place::InCollection && coordinates.items().next().is_none() {
            return Ok(());
        }
        nested_positions(coordinates, depth, each)
    }
}

/// A database may have left a feature's geometry as a string.
fn feature_positions(geometry: Value, each: &mut Positions) -> Result<()> {
    let line = geometry.line();
    if !geometry.is_scalar() {
        return Object::of(geometry).gather(line, Place::InFeature, each);
    }
    match &geometry.text()[..] {
        text @ [b'{', ..] => {
            Object::of(Document::new(text, line).root()?).gather(line, Place::InFeature, each)
        }
        text => wkt::positions(text, line, each),
    }
}

/// The positions of a record's field: GeoJSON, or a string that holds a geometry.
pub fn positions(geometry: Value, each: &mut Positions) -> Result<()> {
    match geometry.is_scalar() {
        true => cell::positions(&geometry.text(), geometry.line(), each),
        false => Object::of(geometry).positions(geometry.line(), each),
    }
}

fn nested_positions(list: Value, depth: usize, each: &mut Positions) -> Result<()> {
    let invalid = |cause| {
        Err(Error::invalid(
            list.line(),
            format!("invalid GeoJSON: {cause}"),
        ))
    };
    let mut items = list.items();
    if !list.is_list() {
        return invalid(format!("expected a list, found {}", quoted(list.source())));
    }
    if depth > 0 {
        return items.try_for_each(|item| nested_positions(item, depth - 1, each));
    }
    match (items.next(), items.next()) {
        (Some(x), Some(y)) if [x, y].into_iter().chain(items).all(Value::is_scalar) => {
            each([&x.text(), &y.text()], x.line())
        }
        (Some(_), Some(_)) => invalid("the lists are nested too deep for the type".into()),
        _ => invalid("a position has fewer than two numbers".into()),
    }
}
