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

/// The number of a line, and its cells.
type Row = (u64, Vec<String>);

/// The rows that are not blank, if the cells are parted by `delimiter`.
fn rows(text: &str, delimiter: u8) -> Vec<Row> {
    let mut reader = csv::ReaderBuilder::new();
    let records = reader
        .delimiter(delimiter)
        .has_headers(false)
        .flexible(true)
        .from_reader(text.as_bytes())
        .into_records();
    let row = |record: csv::StringRecord| {
        // A record's position is before any empty lines that precede it.
        let (line, byte) = record
            .position()
            .map_or((0, 0), |position| (position.line(), position.byte() as usize));
        let blank = text[byte..].bytes().take_while(|&byte| byte == b'\n').count() as u64;
        (line + blank, record.iter().map(|cell| cell.trim().to_string()).collect::<Vec<_>>())
    };
    records
        .flatten()
        .map(row)
        .filter(|(_, cells)| cells.iter().any(|cell| !cell.is_empty()))
        .collect()
}

/// The amounts of a text. In a table they are the `column` with this heading or number, or else the only one that fits.
pub fn entries(text: &str, column: Option<&str>) -> Result<Vec<Entry>, String> {
    let is_amount = |cell: &String| is_amount(cell);
    let lines = rows(text, 0);
    let is_list = 2 * lines.iter().filter(|(_, line)| is_amount(&line[0])).count() >= lines.len()
        && column.is_none();
    let tables = [b',', b';', b'\t', b'|'].map(|delimiter| rows(text, delimiter));
    let most_cut = tables
        .into_iter()
        .max_by_key(|rows| rows.iter().filter(|(_, cells)| cells.len() > 1).count());
    let rows = most_cut.filter(|_| !is_list).unwrap_or(lines);
    let is_list = rows.iter().all(|(_, cells)| cells.len() == 1);

    // A title and headings are words, and so is the label of a total.
    let is_words = |cell: &String| {
        !is_amount(cell) && cell.chars().filter(|sign| sign.is_alphabetic()).count() > 2
    };
    let is_heading = |(_, cells): &&Row| cells.iter().any(is_words) && !cells.iter().any(is_amount);
    let is_title = |row: &&Row| {
        !is_list && is_heading(row) && row.1.iter().filter(|cell| !cell.is_empty()).count() == 1
    };
    let titles = rows.iter().take_while(is_title).count();
    let has_digits =
        |(_, cells): &&Row| !is_list && cells.iter().any(|cell| cell.starts_with(char::is_numeric));
    let heading = rows.get(titles).filter(|row| is_heading(row) && !has_digits(row));
    let (headings, rows) = rows.split_at(titles + usize::from(heading.is_some()));
    let rows: Vec<_> =
        rows.iter().filter(|(_, cells)| !cells[0].to_lowercase().starts_with("total")).collect();
    let named = |name: &str| {
        headings.last()?.1.iter().position(|heading| heading.eq_ignore_ascii_case(name))
    };
    let width = rows.iter().map(|(_, cells)| cells.len()).max().unwrap_or(0);
    let fitting: Vec<_> = (0..width)
        .filter(|&column| rows.iter().any(|(_, cells)| cells.get(column).is_some_and(is_amount)))
        .collect();
    let column = match (column, &fitting[..]) {
        (Some(name), _) => named(name).or(name.parse::<usize>().ok().and_then(|number| number.checked_sub(1))).filter(|&column| column < width).ok_or(format!("there is no column `{name}`"))?,
        (None, []) => named("amount").unwrap_or(0),
        (None, &[only]) => only,
        (None, many) => named("amount").ok_or_else(|| {
            let numbers: Vec<_> = many.iter().map(|column| column + 1).collect();
            format!("the columns {numbers:?} all hold amounts; choose one by `--column`, or put each amount on its own line")
        })?,
    };
    let expected = headings
        .last()
        .filter(|(_, cells)| cells.len() > 1)
        .or(rows.first().copied())
        .map_or(0, |(_, cells)| cells.len());
    if let Some((line, cells)) =
        rows.iter().find(|(_, cells)| cells.iter().skip(expected).any(|cell| !cell.is_empty()))
    {
        return Err(format!(
            "line {line} has {} cells, which is more than the others; put an amount with a comma in quotes",
            cells.len()
        ));
    }
    let entry = |(line, cells): &&Row| {
        Some(Entry {
            text: cells.get(column).filter(|cell| !cell.is_empty())?.clone(),
            place: format!("line {line}"),
        })
    };
    Ok(rows.iter().filter_map(entry).collect())
}
