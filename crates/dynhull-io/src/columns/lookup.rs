//! Columns as users call them, in flags and in messages.

use super::names::words;
use crate::decode::legible;
use crate::error::quoted;
use crate::row::Row;

/// The column that the value of `flag` means, by name or by number from 1.
pub fn column_called(asked: &str, flag: &str, header: Option<&Row>) -> Result<usize, String> {
    let column = only(
        &columns_called(asked, header),
        &format!("{asked:?}"),
        flag,
        header,
    )?;
    column.ok_or_else(|| match header {
        Some(names) => {
            let labels = listed((0..names.width()).map(|column| label(column, header)));
            format!("no column is named {asked:?}; {flag} takes one of {labels}")
        }
        None => format!(
            "no header names a column {asked:?}; give {flag} a number from 1, or use --header"
        ),
    })
}

pub fn columns_called(asked: &str, header: Option<&Row>) -> Vec<usize> {
    let matching = |fits: &dyn Fn(&str) -> bool| -> Option<Vec<usize>> {
        let names = header?.fields().map(legible).enumerate();
        let columns: Vec<_> = names
            .filter(|(_, name)| fits(name))
            .map(|(at, _)| at)
            .collect();
        (!columns.is_empty()).then_some(columns)
    };
    let numbered = column_numbered(asked);
    // A number beyond the table's width may be a name, such as a year.
    let is_column = |&column: &usize| header.is_some_and(|row| column < row.width());
    let loosely = words(asked).concat();
    (numbered.filter(is_column).map(|column| vec![column]))
        .or_else(|| matching(&|name| name == asked))
        .or_else(|| matching(&|name| !loosely.is_empty() && words(name).concat() == loosely))
        .or_else(|| numbered.map(|column| vec![column]))
        .unwrap_or_default()
}

pub fn only(
    columns: &[usize],
    meaning: &str,
    flag: &str,
    header: Option<&Row>,
) -> Result<Option<usize>, String> {
    if columns.len() > 1 {
        let labels = listed(columns.iter().map(|&column| label(column, header)));
        return Err(format!(
            "{meaning} could be any of {labels}; choose with {flag}"
        ));
    }
    Ok(columns.first().copied())
}

pub fn column_numbered(asked: &str) -> Option<usize> {
    usize::try_from(asked.parse::<u32>().ok()?.checked_sub(1)?).ok()
}

/// A column as a message names it.
pub fn label(column: usize, header: Option<&Row>) -> String {
    match header.map(|header| header.field(column)) {
        None | Some([]) => format!("column {}", column + 1),
        Some(name) => format!("column {} ({})", column + 1, quoted(name)),
    }
}

pub fn listed(mut labels: impl Iterator<Item = String>) -> String {
    const MOST_SHOWN: usize = 12;
    let mut shown: Vec<_> = labels.by_ref().take(MOST_SHOWN).collect();
    shown.extend(labels.next().map(|_| "...".to_owned()));
    shown.join(", ")
}
