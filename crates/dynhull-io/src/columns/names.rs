//! What the names of columns say: which of them form pairs, and how likely each pair is.

use std::collections::BTreeMap;

use crate::decode::legible;
use crate::options::Axes;
use crate::row::Row;

/// How likely a candidate is to hold the points, the likeliest first.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum Rank {
    /// `x,y` or `lon,lat`.
    Usual,
    /// `pickup_lon,pickup_lat`.
    Geographic,
    Geometry,
    /// `east,north`, or `X,y`, whose `X` may be R's row index.
    Rare,
    /// `pos_x,pos_y`, but also the `pop_x,pop_y` of merged data frames.
    Affixed,
    /// `x1,y1` or `lon_err,lat_err`.
    Faint,
}

/// Names that go together, for x and for y, with their rank alone and inside a longer name.
struct Family {
    names: [&'static [&'static str]; 2],
    alone: Rank,
    affixed: Rank,
}

const fn family(
    x: &'static [&'static str],
    y: &'static [&'static str],
    alone: Rank,
    affixed: Rank,
) -> Family {
    Family {
        names: [x, y],
        alone,
        affixed,
    }
}

#[rustfmt::skip]
const PLANE: [Family; 6] = [
    family(&["longitude", "lon", "long", "lng"], &["latitude", "lat"], Rank::Usual, Rank::Geographic),
    family(&["easting"], &["northing"], Rank::Usual, Rank::Geographic),
    family(&["x"], &["y"], Rank::Usual, Rank::Affixed),
    family(&["east", "eastings", "rechtswert"], &["north", "northings", "hochwert"], Rank::Rare, Rank::Faint),
    family(
        &["longitud", "longitudine", "längengrad", "decimallongitude", "longitudes", "lons"],
        &["latitud", "latitudine", "breitengrad", "decimallatitude", "latitudes", "lats"],
        Rank::Rare, Rank::Rare,
    ),
    family(
        &["xcoord", "coordx", "xpos", "posx", "utmx", "xs"],
        &["ycoord", "coordy", "ypos", "posy", "utmy", "ys"],
        Rank::Affixed, Rank::Faint,
    ),
];

const LINES: [Family; 1] = [family(
    &["slope", "a", "m"],
    &["intercept", "b"],
    Rank::Usual,
    Rank::Affixed,
)];

/// Words that two names of a pair need not share, for x and for y.
const REDUNDANT: [&[&str]; 2] = [
    &["x", "e", "east", "w", "west"],
    &["y", "n", "north", "s", "south"],
];
const UNITS: [&str; 5] = ["deg", "degree", "degrees", "dd", "decimal"];

/// Words that make a column something about a coordinate, and not the coordinate.
const DERIVED: [&str; 10] = [
    "err",
    "error",
    "sd",
    "std",
    "sigma",
    "uncertainty",
    "accuracy",
    "delta",
    "offset",
    "diff",
];

impl Axes {
    pub(crate) fn meanings(self) -> [&'static str; 2] {
        match self {
            Axes::Plane | Axes::LonLat => ["x", "y"],
            Axes::SlopeAndIntercept => ["slope", "intercept"],
        }
    }

    fn families(self) -> &'static [Family] {
        match self {
            Axes::Plane | Axes::LonLat => &PLANE,
            Axes::SlopeAndIntercept => &LINES,
        }
    }

    /// Every way in which a name of the header stands for an axis.
    pub(crate) fn mentions(self, header: &Row) -> Vec<Mention> {
        let mut mentions = Vec::new();
        for (column, name) in header.fields().map(legible).enumerate() {
            let before = mentions.len();
            let without_unit = name.split(['(', '[']).next().unwrap_or_default();
            self.find_in(words(without_unit), column, false, &mut mentions);
            if mentions.len() == before && without_unit.len() < name.len() {
                self.find_in(words(&name), column, true, &mut mentions);
            }
        }
        mentions
    }

    fn find_in(
        self,
        words: Vec<String>,
        column: usize,
        is_in_brackets: bool,
        mentions: &mut Vec<Mention>,
    ) {
        for (at, word) in words.iter().enumerate() {
            let stem = word.trim_end_matches(|last: char| last.is_ascii_digit());
            for (index, family) in self.families().iter().enumerate() {
                let Some(axis) = family.names.iter().position(|names| names.contains(&stem)) else {
                    continue;
                };
                let mut affix = words.clone();
                affix[at] = word[stem.len()..].to_owned();
                affix.retain(|word| !word.is_empty());
                let rank = match family.affixed {
                    _ if affix.is_empty() && !is_in_brackets => family.alone,
                    _ if affix.iter().any(|word| DERIVED.contains(&&**word)) => Rank::Faint,
                    rank if stem.len() == word.len() => rank,
                    Rank::Geographic => Rank::Rare,
                    _ => Rank::Faint,
                };
                mentions.push(Mention {
                    column,
                    axis,
                    family: index,
                    affix,
                    rank,
                });
            }
        }
    }
}

/// A column whose name has a word for an axis.
pub struct Mention {
    pub column: usize,
    pub axis: usize,
    /// The families are in order of trust.
    pub family: usize,
    /// The rest of the name.
    affix: Vec<String>,
    pub rank: Rank,
}

/// The pairs of columns whose names are of one family and otherwise alike, the likeliest first.
pub fn pairs(mentions: &[Mention], header: &Row) -> Vec<(Rank, [usize; 2])> {
    // A few namesakes are enough to show that the choice is open.
    const MOST_NAMESAKES: usize = 4;
    let mut groups: BTreeMap<_, [Vec<&Mention>; 2]> = BTreeMap::new();
    for mention in mentions {
        let whole: Vec<&str> = mention.affix.iter().map(String::as_str).collect();
        let mut essential = whole.clone();
        essential.retain(|word| !REDUNDANT[mention.axis].contains(word) && !UNITS.contains(word));
        for affix in [whole, essential] {
            let namesakes = &mut groups.entry((mention.family, affix)).or_default()[mention.axis];
            if namesakes.len() < MOST_NAMESAKES
                && namesakes
                    .last()
                    .is_none_or(|last| last.column != mention.column)
            {
                namesakes.push(mention);
            }
        }
    }
    let mut best = BTreeMap::new();
    for [xs, ys] in groups.values() {
        for (x, y) in xs.iter().flat_map(|x| ys.iter().map(move |y| (x, y))) {
            let columns = [x.column, y.column];
            let rank = match columns.map(|column| header.field(column)) {
                [b"X", b"y"] | [b"x", b"Y"] => Rank::Rare,
                _ => x.rank.max(y.rank),
            };
            if x.column != y.column {
                let known = best.entry(columns).or_insert(rank);
                *known = rank.min(*known);
            }
        }
    }
    let mut pairs: Vec<_> = best
        .into_iter()
        .map(|(columns, rank)| (rank, columns))
        .collect();
    pairs.sort_unstable();
    pairs
}

/// Whether the name is that of a longitude, for axis 0, or of a latitude, for axis 1.
pub fn is_degrees(name: &[u8], axis: usize) -> bool {
    const FAMILIES: [usize; 2] = [0, 4];
    let mentions = Axes::Plane.mentions(&Row::of(0, [name]));
    mentions.iter().any(|found| {
        found.axis == axis && FAMILIES.contains(&found.family) && found.rank != Rank::Faint
    })
}

/// The lower-case words of a name such as `pickup_lon`, `decimalLatitude` or `GPSLatitude`.
pub fn words(name: &str) -> Vec<String> {
    const MOST_CHARACTERS: usize = 200;
    let characters: Vec<_> = name.chars().take(MOST_CHARACTERS).collect();
    let mut spaced = String::new();
    for (at, &character) in characters.iter().enumerate() {
        let follows = |test: fn(char) -> bool| at > 0 && test(characters[at - 1]);
        let starts_word = characters
            .get(at + 1..at + 3)
            .is_some_and(|next| next.iter().all(|next| next.is_lowercase()));
        if character.is_uppercase() && (follows(char::is_lowercase) || starts_word) {
            spaced.push(' ');
        }
        spaced.push(if character.is_alphanumeric() {
            character
        } else {
            ' '
        });
    }
    spaced.split_whitespace().map(str::to_lowercase).collect()
}

/// Whether the name has any of the words.
pub fn has_word(name: &[u8], wanted: &[&str]) -> bool {
    words(&legible(name))
        .iter()
        .any(|word| wanted.contains(&&**word))
}
