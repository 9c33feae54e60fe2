//! Dates, as days since 1 March of the year 0, and times of day.

use super::DateOrder;

/// The first letters of each month, in English and in Portuguese.
#[rustfmt::skip]
const MONTHS: [[&str; 2]; 12] = [
    ["jan", "jan"], ["feb", "fev"], ["mar", "mar"], ["apr", "abr"], ["may", "mai"], ["jun", "jun"],
    ["jul", "jul"], ["aug", "ago"], ["sep", "set"], ["oct", "out"], ["nov", "nov"], ["dec", "dez"],
];

/// What a date means with the day first and with the month first. At least one is there; most often they agree.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Date {
    pub day_first: Option<f64>,
    pub month_first: Option<f64>,
}

impl Date {
    pub fn in_order(self, order: DateOrder) -> Option<f64> {
        if order == DateOrder::DayFirst { self.day_first } else { self.month_first }
    }
}

pub fn read(text: &str) -> Option<Date> {
    if text.len() > 50 {
        return None;
    }
    let (text, hours) = match text.find(':') {
        Some(colon) => {
            let (date, _) = text[..colon].rsplit_once([' ', 'T'])?;
            (date, time_of_day(&text[date.len() + 1..])?)
        }
        None => (text, 0.0),
    };
    let parts: Vec<&str> = text.split([' ', '/', '-', '.', ',']).filter(|part| !matches!(*part, "" | "de")).collect();
    let on =
        |year: &str, month: Option<u32>, day: &str| Some(days(full_year(year)?, month?, whole(day)?)? + hours / 24.0);
    let certain = |day: Option<f64>| Date { day_first: day, month_first: day };
    let any_month = |part: &str| whole(part).or_else(|| month_named(part));
    let date = match parts[..] {
        [year, month, day] if year.len() == 4 && whole(year).is_some() => certain(on(year, any_month(month), day)),
        [day, month, year] if month_named(month).is_some() => certain(on(year, month_named(month), day)),
        [month, day, year] if month_named(month).is_some() => certain(on(year, month_named(month), day)),
        // Nobody who writes dates with points puts the month first.
        [day, month, year] if text.matches('.').count() == 2 => certain(on(year, whole(month), day)),
        [a, b, year] if text.matches(['/', '-']).count() == 2 => {
            Date { day_first: on(year, whole(b), a), month_first: on(year, whole(a), b) }
        }
        [year, month] if year.len() == 4 && month.len() == 2 && text.contains('-') => {
            certain(on(year, whole(month), "1"))
        }
        [month, year] if year.len() == 4 && (text.contains('/') || month_named(month).is_some()) => {
            certain(on(year, any_month(month), "1"))
        }
        _ => return None,
    };
    date.day_first.or(date.month_first).map(|_| date)
}

/// `h:mm` or `h:mm:ss`, in hours.
pub fn hours(text: &str) -> Option<f64> {
    let (hours, rest) = text.split_once(':')?;
    let (minutes, seconds) = rest.split_once(':').unwrap_or((rest, "0"));
    let seconds = seconds.parse().ok().filter(|seconds| (0.0..61.0).contains(seconds));
    let minutes = whole(minutes).filter(|count| minutes.len() == 2 && *count < 60);
    Some(f64::from(whole(hours)?) + f64::from(minutes?) / 60.0 + seconds.map(|seconds: f64| seconds / 3600.0)?)
}

/// In hours. A zone is ignored: the table's own clock is the one that its days go by.
fn time_of_day(text: &str) -> Option<f64> {
    let length = text.find(|letter: char| !letter.is_ascii_digit() && !":.".contains(letter)).unwrap_or(text.len());
    let hours = hours(&text[..length]).filter(|hours| *hours <= 24.0)?;
    match text[length..].trim().to_ascii_lowercase().as_str() {
        "am" => Some(hours % 12.0),
        "pm" => Some(hours % 12.0 + 12.0),
        "" | "z" | "utc" | "gmt" => Some(hours),
        zone => zone.starts_with(['+', '-']).then_some(hours),
    }
}

fn whole(text: &str) -> Option<u32> {
    text.parse().ok().filter(|_| !text.starts_with('+'))
}

fn full_year(text: &str) -> Option<u32> {
    match (text.len(), whole(text)?) {
        (2, year) => Some(year + if year < 50 { 2000 } else { 1900 }),
        (4, year @ 1..) => Some(year),
        _ => None,
    }
}

fn month_named(word: &str) -> Option<u32> {
    let start = word.get(..3).filter(|_| word.len() <= 9 && word.chars().all(char::is_alphabetic))?;
    let index = MONTHS.iter().position(|names| names.iter().any(|name| name.eq_ignore_ascii_case(start)))?;
    Some(index as u32 + 1)
}

/// Counting from March puts the leap day at the end of a year.
fn first_of_month(year: u32, month: u32) -> u32 {
    let (year, month) = if month > 2 { (year, month - 3) } else { (year - 1, month + 9) };
    365 * year + year / 4 - year / 100 + year / 400 + (153 * month + 2) / 5
}

fn days(year: u32, month: u32, day: u32) -> Option<f64> {
    let first = (1..=12).contains(&month).then(|| first_of_month(year, month))?;
    (1..=first_of_month(year, month + 1) - first).contains(&day).then(|| f64::from(first + day - 1))
}

/// The date on which a day falls, as in 2020-03-04.
pub fn iso(day: f64) -> String {
    let day = day as u32;
    let months = ((day / 366).max(1)..).flat_map(|year| (1..=12).map(move |month| (year, month)));
    let (year, month) =
        months.take_while(|(year, month)| first_of_month(*year, *month) <= day).last().unwrap_or((1, 1));
    format!("{year:04}-{month:02}-{:02}", day.saturating_sub(first_of_month(year, month)) + 1)
}
