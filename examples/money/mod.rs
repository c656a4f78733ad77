//! Reading a list of amounts: one on each line, or a column of a spreadsheet.

mod amount;

use amount::Amount;

/// An amount as it was written, and where.
pub struct Entry {
    pub text: String,
    pub place: String,
}

impl Entry {
    fn refusal(&self, why: &str) -> String {
        format!("cannot read `{}` ({}): {why}", self.text, self.place)
    }

    fn amount(&self) -> Result<Amount, String> {
        Amount::new(&self.text).ok_or_else(|| {
            self.refusal("write an amount like 1,234.56 or 1.234,56 or $5 or (12.00)")
        })
    }

    /// The amount in cents, by the decimal mark that it shows, or else by that of its list.
    pub fn cents(&self, mark: Option<char>) -> Result<i64, String> {
        let amount = self.amount()?;
        amount.cents(amount.mark().or(mark)).map_err(|why| self.refusal(why))
    }
}

/// The decimal mark of a list, if it is `given` or some entry shows it. All must agree.
pub fn decimal_mark(entries: &[Entry], given: Option<char>) -> Result<Option<char>, String> {
    let mut known = given.map(|mark| (mark, "`--decimal` says".to_string()));
    for entry in entries {
        match (entry.amount()?.mark(), &known) {
            (Some(own), None) => {
                known = Some((own, format!("`{}` ({}) has", entry.text, entry.place)))
            }
            (Some(own), Some((mark, source))) if own != *mark => {
                return Err(
                    entry.refusal(&format!("its decimal mark is `{own}`, but {source} `{mark}`"))
                );
            }
            _ => {}
        }
    }
    Ok(known.map(|(mark, _)| mark))
}

pub fn is_amount(text: &str) -> bool {
    Amount::new(text).is_some()
}

fn entry(cell: &str, line: usize) -> Entry {
    Entry { text: cell.trim().into(), place: format!("line {line}") }
}

/// The amounts of a text that has one on each line. `1,50` is two fields, unless the decimal `mark` is given.
pub fn column(text: &str, mark: Option<char>) -> Result<Vec<Entry>, String> {
    let read = |(cell, line): (&str, usize)| {
        let unquoted = cell.strip_prefix('"').and_then(|cell| cell.strip_suffix('"'));
        let entry = entry(unquoted.unwrap_or(cell), line);
        if cell.contains([';', '\t']) || cell.contains([',', '|']) && !is_amount(&entry.text) {
            return Err(entry.refusal("it has several fields; name one by `--column`"));
        }
        let is_number = |field: &str| field.trim().parse::<i64>().is_ok();
        if mark.is_none() && cell.split_once(',').is_some_and(|(a, b)| is_number(a) && is_number(b))
        {
            return Err(entry
                .refusal("it could be one amount or two fields; give `--decimal` or `--column`"));
        }
        Ok(entry)
    };
    text.lines().map(str::trim).zip(1..).filter(|(cell, _)| !cell.is_empty()).map(read).collect()
}

/// The amounts under the heading `name`, in a table whose first row has the headings.
pub fn table(text: &str, name: &str, separator: u8) -> Result<Vec<Entry>, String> {
    let mut reader = csv::ReaderBuilder::new();
    reader.delimiter(separator).has_headers(false).flexible(true);
    let mut rows = Vec::new();
    for record in reader.from_reader(text.as_bytes()).records() {
        let cells = record.map_err(|error| error.to_string())?;
        // A record's position is before any empty lines that precede it.
        let (line, byte) = cells.position().map_or((0, 0), |at| (at.line(), at.byte() as usize));
        let line = line as usize + text[byte..].bytes().take_while(|&byte| byte == b'\n').count();
        // The crate closes a quote that was left open, at the next one or at the end of the text.
        let is_closed =
            |cell: &str| text[byte..].contains(&format!("\"{}\"", cell.replace('"', "\"\"")));
        if cells.iter().any(|cell| cell.contains('\n') && !is_closed(cell)) {
            return Err(format!("line {line} has a quote that is not closed"));
        }
        rows.extend(cells.iter().any(|cell| !cell.trim().is_empty()).then_some((line, cells)));
    }
    let [(line, headings), rows @ ..] = &rows[..] else { return Ok(Vec::new()) };
    let is_named = |&column: &usize| headings[column].trim().eq_ignore_ascii_case(name);
    let named: Vec<_> = (0..headings.len()).filter(is_named).collect();
    let [column] = named[..] else {
        let (count, all) = (named.len(), Vec::from_iter(headings));
        return Err(format!(
            "line {line} has {count} headings `{name}` among {all:?}; the first row must have the headings, parted by the `--separator`"
        ));
    };
    let read = |(line, cells): &(usize, csv::StringRecord)| match [cells.len(), headings.len()] {
        [len, expected] if len == expected => Ok(entry(&cells[column], *line)),
        [len, expected] => {
            Err(format!("line {line} has {len} cells, but there are {expected} headings"))
        }
    };
    rows.iter().map(read).collect()
}
