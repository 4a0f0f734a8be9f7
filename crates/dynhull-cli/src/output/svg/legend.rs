//! A colour for each group, and the list that names them.

use std::io::{self, Write};

use super::canvas::{FONT, dots};
use super::{BLUE, GREY, ORANGE, grouped};
use crate::output::label::xml_text;

const MOST_ENTRIES: usize = 24;
const LONGEST_ENTRY: usize = 40;
const ENTRY_HEIGHT: f64 = 22.0;
/// From the right side of the drawing to a swatch, and to its text.
const INDENTS: [f64; 2] = [28.0, 42.0];

/// The first few are far apart. The rest go round the hues by the golden angle.
pub fn colour(index: usize) -> String {
    const FIRST: [&str; 8] = [
        BLUE, ORANGE, "#2da44e", "#d652b0", "#c99a06", "#8964f0", "#14a8b8", "#d93a49",
    ];
    let hue = || format!("hsl({:.1},60%,52%)", index as f64 * 137.508 % 360.0);
    FIRST.get(index).map_or_else(hue, |&colour| colour.into())
}

pub struct Legend {
    labels: Vec<String>,
    /// Says how many groups have no entry.
    footer: Option<String>,
}

impl Legend {
    pub fn of<'a>(labels: impl ExactSizeIterator<Item = &'a String>) -> Self {
        let entry = |label: &String| match label.char_indices().nth(LONGEST_ENTRY) {
            Some((cut, _)) => format!("{}…", &label[..cut]),
            None if label.is_empty() => "(empty)".into(),
            None => label.clone(),
        };
        let unlisted = labels.len().saturating_sub(MOST_ENTRIES);
        Legend {
            labels: labels.take(MOST_ENTRIES).map(entry).collect(),
            footer: (unlisted > 0).then(|| format!("and {} more", grouped(unlisted))),
        }
    }

    fn lines(&self) -> impl Iterator<Item = &String> {
        self.labels.iter().chain(&self.footer)
    }

    /// The viewer chooses the font, so the width is a generous guess.
    pub fn size(&self) -> [f64; 2] {
        let advance = |character: char| match character {
            'A'..='Z' | 'm' | 'w' => 11.0,
            ..'\u{1100}' => 8.0,
            _ => 14.0,
        };
        let widths = self
            .lines()
            .map(|line| INDENTS[1] + line.chars().map(advance).sum::<f64>());
        [
            widths.fold(0.0, f64::max),
            self.lines().count() as f64 * ENTRY_HEIGHT,
        ]
    }

    pub fn write(&self, out: &mut impl Write, left: f64) -> io::Result<()> {
        let [swatch, text] = INDENTS.map(|indent| left + indent);
        for (index, line) in self.lines().enumerate() {
            let middle = index as f64 * ENTRY_HEIGHT + 6.0;
            if index < self.labels.len() {
                dots(
                    out,
                    [[swatch, middle]],
                    12.0,
                    &format!(r#"stroke="{}""#, colour(index)),
                )?;
            }
            let (baseline, line) = (middle + 4.5, xml_text(line));
            writeln!(
                out,
                r#"<text x="{text:.1}" y="{baseline}" {FONT} fill="{GREY}">{line}</text>"#
            )?;
        }
        Ok(())
    }
}
