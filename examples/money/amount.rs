//! One amount of money, as people and spreadsheets write it.

/// An amount whose decimal mark may not be known yet.
pub struct Amount {
    is_negative: bool,
    /// Its digits, with any points and commas between them.
    figure: String,
}

impl Amount {
    /// Takes off any currency, and reads a sign or the brackets that stand for one.
    pub fn new(text: &str) -> Option<Self> {
        let start = text.find(|sign: char| sign.is_ascii_digit())?;
        let start = start - usize::from(text[..start].ends_with(['.', ',']));
        let end = text.rfind(|sign: char| sign.is_ascii_digit())? + 1;
        let around = format!("{} {}", &text[..start], &text[end..]).replace('−', "-");
        let is_currency =
            |word: &str| ["", "USD", "EUR", "GBP", "CHF", "JPY", "INR"].contains(&word);
        let words_fit = around
            .split(|sign: char| sign.is_whitespace() || "$€£¥₹()+-".contains(sign))
            .all(is_currency);
        let signs: String = around.chars().filter(|sign| "()+-".contains(*sign)).collect();
        let is_gap = |sign: char| sign.is_whitespace() || "'’".contains(sign);
        let mut groups = text[start..end].split(is_gap).skip(1);
        let gaps_fit =
            groups.all(|group| group.bytes().take_while(u8::is_ascii_digit).count() == 3);
        let figure = text[start..end].replace(is_gap, "");
        let is_figure = figure.chars().all(|sign| sign.is_ascii_digit() || ".,".contains(sign));
        let is_negative = ["-", "()"].contains(&&*signs);
        (words_fit && gaps_fit && is_figure && (is_negative || ["", "+"].contains(&&*signs)))
            .then_some(Self { is_negative, figure })
    }

    /// The decimal mark, if this amount alone shows it. `1,234` and `1234` do not.
    pub fn mark(&self) -> Option<char> {
        let last = self.figure.rfind(['.', ','])?;
        let (mark, head) = (self.figure[last..].chars().next()?, &self.figure[..last]);
        let is_a_group =
            self.figure.len() - last == 4 && (1..=3).contains(&head.trim_start_matches('0').len());
        if head.contains(mark) { Some(other(mark)) } else { (!is_a_group).then_some(mark) }
    }

    /// The amount in cents, where the list has this decimal `mark`.
    pub fn cents(&self, mark: Option<char>) -> Result<i64, &'static str> {
        let undecided = "it could be thousands or decimals; give `--decimal .` or `--decimal ,`";
        let mark = mark.or((!self.figure.contains(['.', ','])).then_some('.')).ok_or(undecided)?;
        let (whole, fraction) = self.figure.split_once(mark).unwrap_or((&self.figure, ""));
        // In India, the groups before the last have two digits.
        let groups: Vec<_> = whole.split(other(mark)).map(str::len).collect();
        let groups_fit = match groups[..] {
            [first, ref middle @ .., last] => {
                (1..=3).contains(&first)
                    && middle.iter().all(|len| (2..=3).contains(len))
                    && last == 3
            }
            _ => true,
        };
        if !groups_fit || fraction.contains(['.', ',']) {
            return Err("its points and commas do not fit the decimal mark of the list");
        }
        let fraction = fraction.trim_end_matches('0');
        if fraction.len() > 2 {
            return Err("it has a part of a cent");
        }
        let cents: i64 = format!("{}{fraction:0<2}", whole.replace(other(mark), ""))
            .parse()
            .or(Err("it is too large"))?;
        Ok(if self.is_negative { -cents } else { cents })
    }
}

fn other(mark: char) -> char {
    if mark == '.' { ',' } else { '.' }
}
