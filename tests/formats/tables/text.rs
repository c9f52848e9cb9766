use mspacs::{InputFormat, Instance, LinkKind, ReadOptions, Result};

use crate::{as_saved, assert_refused, assert_says, plan};

const TABLE: &str = "\
id,name,duration,cash_flow,predecessors,crew
7,Café,2,-2400,,1
007,Roof,5,1250.5,7,2.5
9,\"Yard, east\",0,0,\"7SS+2, 007FF-1\",
";

fn options(resources: &[&str]) -> ReadOptions {
    let mut options = ReadOptions::default();
    options.set_deadline("40").unwrap();
    options.set_discount_rate(0.002).unwrap();
    resources.iter().for_each(|id| options.set_capacity(id, 4.0).unwrap());
    options
}

fn table(bytes: impl AsRef<[u8]>) -> Result<Instance> {
    Instance::parse(bytes.as_ref(), InputFormat::Csv, &options(&["crew"]))
}

/// A table with a task for each of `cells`, which stand in `column`.
fn column(column: &str, cells: &[&str], start_date: Option<&str>) -> Result<Instance> {
    let (heading, duration) =
        if column.starts_with("duration") { ("", "") } else { ("duration;", "1;") };
    let rows = cells.iter().enumerate().map(|(id, cell)| format!("{id};{duration}{cell}\n"));
    let text = format!("id;{heading}{column}\n{}", rows.collect::<String>());
    let mut options = options(&[]);
    start_date.map_or(Ok(()), |date| options.set_start_date(date))?;
    Instance::parse(text.as_bytes(), InputFormat::Csv, &options)
}

fn amounts(cells: &[&str]) -> Result<Vec<f64>> {
    Ok(column("cash_flow", cells, None)?.tasks().iter().map(|task| task.cash_flow).collect())
}

fn releases(cells: &[&str]) -> Result<Vec<i32>> {
    let instance = column("release", cells, Some("2027-03-01"))?;
    Ok(instance.tasks().iter().filter_map(|task| task.release).collect())
}

fn durations(heading: &str, cells: &[&str], start_date: Option<&str>) -> Result<Vec<i32>> {
    Ok(column(heading, cells, start_date)?.tasks().iter().map(|task| task.duration).collect())
}

#[test]
fn a_table_gives_the_same_instance_however_it_is_saved() {
    let expected = plan(
        r#""resources": [{"id": "crew", "capacity": 4}], "tasks": [
        {"id": "7", "name": "Café", "duration": 2, "cash_flow": -2400, "demands": {"crew": 1}},
        {"id": "007", "name": "Roof", "duration": 5, "cash_flow": 1250.5, "demands": {"crew": 2.5}},
        {"id": "9", "name": "Yard, east", "duration": 0}],
        "precedences": [{"from": "7", "to": "007"}, {"from": "7", "to": "9", "type": "SS", "lag": 2},
        {"from": "007", "to": "9", "type": "FF", "lag": -1}]"#,
    );
    let german = "ID;Name;Duration;Cash Flow;Predecessors;Crew\n7;Café;2;-2.400;;1\n\
        007;Roof;5;1.250,50 €;7;2,5\n9;Yard, east;0;-;\"7SS+2;007FF-1\";\n";
    let shown = "Depot plan, by id and duration\n\n,,,\n\
        Task ID , NAME,Duration (days),CASH-FLOW ($),Predecessors,Crew,,\n\
        7,Café,2 days,\"($2,400.00)\",,100%,,\n,,,,,,,\n,Phase 2,,,,,,\n\
        =\"007\",Roof,5d?,\"$1,250.50\",7FS,2.5,,\n\
        9,\"Yard, east\",0 days, $ -   ,\"7 ss + 2 days,007FF-1d\",,,\nTotal,,7,-1149.5,,3.5,,\n";
    let typed = "id, name, duration, cash_flow, predecessors, crew\n7, Café, 2, -2400, , 1\n\
        007, Roof, 5, 1250.5, 7, 2.5\n9, \"Yard, east\", 0, , \"7SS+2 007FF-1\"\n";
    let trailing = TABLE.replace('\n', ",\n").replacen(",\n", "\n", 1);
    let declared = format!("sep=;\n{german}");
    let tabs = german.replace(';', "\t");
    for text in [TABLE, german, shown, typed, &trailing, &declared, &tabs] {
        for bytes in as_saved(text) {
            assert_eq!(
                table(bytes).map(|read| read.to_json()),
                Ok(expected.as_ref().unwrap().to_json()),
                "{text}"
            );
        }
    }
}

#[test]
fn an_assumed_code_page_gets_a_warning_and_can_be_named() {
    let bytes = encoding_rs::WINDOWS_1250.encode("id,duration,cash_flow\nŁódź,1,1\n").0;
    let mut options = options(&[]);
    let assumed = Instance::parse(&bytes, InputFormat::Csv, &options).unwrap();
    assert_says(&assumed.warnings()[0], &["Windows-1252", "line 2", "--encoding"]);
    options.set_encoding("CP1250").unwrap();
    let named = Instance::parse(&bytes, InputFormat::Csv, &options).unwrap();
    assert_eq!((named.tasks()[0].id.as_str(), named.warnings().len()), ("Łódź", 0));
    options.set_encoding("utf8").unwrap();
    assert_refused(Instance::parse(&bytes, InputFormat::Csv, &options), &["line 2", "UTF-8"]);
    assert_refused(options.set_encoding("ansi"), &["\"ansi\"", "windows-1252"]);
    assert_refused(table(b"PK\x03\x04..."), &["workbook is damaged", "save it again"]);
}

#[test]
fn money_is_read_as_it_is_shown() {
    for (cell, amount) in [
        ("$1,250", 1250.0),
        ("€1.250", 1250.0),
        ("-$5", -5.0),
        ("$-5", -5.0),
        ("$ (5.5)", -5.5),
        ("5-", -5.0),
        ("−5", -5.0),
        ("+5", 5.0),
        ("'-5", -5.0),
        ("1 250,5", 1250.5),
        ("CHF 1'250.50", 1250.5),
        ("12,50,000", 1_250_000.0),
        ("1.250.000", 1_250_000.0),
        ("0,125", 0.125),
        ("1250,125", 1250.125),
        ("1.2E+05", 120_000.0),
        (".5", 0.5),
    ] {
        assert_eq!(amounts(&[cell]), Ok(vec![amount]), "{cell}");
    }
    for cell in
        ["5k", "NaN", "inf", "1e999", "--5", "(-5)", "1,25,0", "5 5", "#REF!", "$", ".", "5%"]
    {
        assert_refused(amounts(&[cell]), &["row 2, column \"cash_flow\"", "not a finite number"]);
    }
    assert_refused(amounts(&["$5", "5 €"]), &["row 3", "one currency"]);
}

#[test]
fn other_cells_settle_an_ambiguous_number_or_else_it_is_refused() {
    assert_eq!(amounts(&["1,250", "2.5"]), Ok(vec![1250.0, 2.5]));
    assert_eq!(amounts(&["1,250", "2,5"]), Ok(vec![1.25, 2.5]));
    for cells in [&["1,250"][..], &["1.250"], &["1,250", "2,5", "2.5"]] {
        assert_refused(
            amounts(cells),
            &["row 2, column \"cash_flow\"", "ambiguous", "write 1250 or 1.2500"],
        );
    }
    assert_eq!(
        table("id,duration,crew\na,1,1.125\n").unwrap().tasks()[0].demands[0].quantity,
        1.125
    );
    assert_refused(table("id,duration,crew\na,1,\"1,125\"\n"), &["ambiguous"]);
}

#[test]
fn other_cells_settle_an_ambiguous_date_or_else_it_is_refused() {
    let plain = [
        "2027-03-04",
        "2027/3/4",
        "20270304",
        "04.03.2027",
        "4 Mar 2027",
        "04-Mar-27",
        "3",
        "Thursday, March 4th, 2027",
        "2027-03-04T00:00:00",
        "4 Mar 2027 8:00 AM",
    ];
    assert_eq!(releases(&plain), Ok(vec![3; plain.len()]));
    assert_eq!(releases(&["03/04/2027", "Mon 3/15/27"]), Ok(vec![3, 10]));
    assert_eq!(releases(&["03/04/2027", "15/03/2027"]), Ok(vec![25, 10]));
    let parts = ["row 2, column \"release\"", "ambiguous", "write 2027-04-03 or 2027-03-04"];
    assert_refused(releases(&["03/04/2027"]), &parts);
    assert_refused(releases(&["2027-02-30"]), &["\"2027-02-30\"", "day of the calendar"]);
    assert_refused(releases(&["46450"]), &["format the cell as a date"]);
    assert_refused(column("due", &["2027-03-04"], None), &["--start-date"]);
}

#[test]
fn units_are_converted_exactly() {
    let start = Some("2027-03-01");
    assert_eq!(
        durations("duration", &["2 weeks", "1,4w", "3", "1 Day"], start),
        Ok(vec![10, 7, 3, 1])
    );
    assert_eq!(durations("duration (weeks)", &["2", "3d"], start), Ok(vec![10, 3]));
    assert_eq!(durations("duration", &["2 weeks", "0 days", "1 wk"], None), Ok(vec![2, 0, 1]));
    assert_eq!(durations("duration", &["2 weeks", "3"], None), Ok(vec![10, 3]));
    let weekly = column("duration (weeks);predecessors", &["2;", "1;0FS+1"], start);
    assert_eq!(weekly.unwrap().links()[0].lag, 5);
    assert_eq!(durations("duration", &["1 month", "1 day"], start), Ok(vec![20, 1]));
    assert_eq!(durations("duration (hours)", &["4", "8"], start), Ok(vec![4, 8]));
    assert_eq!(durations("duration", &["2,5"], None), Ok(vec![20]));
    assert_refused(durations("duration", &["99999999999"], None), &["overflows"]);
}

#[test]
fn an_id_that_looks_like_a_link_stays_an_id() {
    let rows = "id,duration,predecessors,crew\nz,1,\"A-1, A-1SS-2, BOSS, BO+3\"\nA,1\nA-1,1\nBO,1\nBOSS,1\n";
    let instance = table(rows).unwrap();
    let links: Vec<_> =
        instance.links().iter().map(|link| (link.from, link.kind, link.lag)).collect();
    let (fs, ss) = (LinkKind::FinishToStart, LinkKind::StartToStart);
    assert_eq!(links, [(2, fs, 0), (2, ss, -2), (4, fs, 0), (3, fs, 3)]);
    assert_refused(table(rows.replace("BO+3", "A-2")), &["no task \"A-2\""]);
    assert_refused(table("id,duration,predecessors,crew\n007,1\n8,1,7\n"), &["mean \"007\""]);
}

#[test]
fn what_is_left_out_is_named_in_a_warning() {
    let read =
        table("id,duration,Cashflw,crane,crew,,\na,1,5,1,1,,note\nTotal,1,5,1,1,,\n").unwrap();
    let warnings = read.warnings().join("\n");
    assert_says(
        &warnings,
        &[
            "\"Cashflw\" is left out; if it gives cash_flow",
            "crane=Q",
            "column 7",
            "row 3 (\"Total\")",
        ],
    );
    assert!(!warnings.contains("column 6"));
    assert!(table(TABLE).unwrap().warnings().is_empty());
    assert_says(
        &table(&TABLE[..TABLE.find("50.5").unwrap()]).unwrap().warnings()[0],
        &["truncated"],
    );
}

#[test]
fn resources_with_like_names_keep_their_own_columns() {
    let text = b"id,duration,C#,c++,Crew (night),Crew (day)\na,1,1,2,3,4\n";
    let options = options(&["C++", "C#", "crew (day)", "crew (night)"]);
    let instance = Instance::parse(text, InputFormat::Csv, &options).unwrap();
    let demands: Vec<_> =
        instance.tasks()[0].demands.iter().map(|demand| demand.quantity).collect();
    assert_eq!(demands, [2.0, 1.0, 4.0, 3.0]);
}

#[test]
fn a_table_that_has_lost_its_shape_is_refused() {
    assert_refused(
        table(TABLE.replace("\"7SS+2, 007FF-1\"", "7, 007")),
        &["row 4", "7 cells under 6"],
    );
    assert_refused(
        table("id,duration,crew,name\na,1,1,\"Big\nb,1,1,Small\n"),
        &["row 2", "never closed"],
    );
    assert_refused(table(TABLE.replace("Roof", "\"Roof")), &["row 3", "never closed"]);
    assert_refused(
        table(TABLE.replace("duration", "size")),
        &["no column \"duration\"", "--column duration=size"],
    );
    assert_refused(table(TABLE.replace("crew", "crews")), &["no column \"crew\"", "--capacity"]);
    assert_refused(table(TABLE.replace("name", "Cash Flow")), &["both give cash_flow"]);
}

#[test]
fn all_errors_come_together_with_the_rows_of_a_spreadsheet() {
    let text = "Title\n\nid,name,duration,predecessors,crew\na,\"Two\nlines\",soon,,1\n\nb,,1,\"a, c\",x\nb,,1,,\n";
    let error = table(text).unwrap_err().to_string();
    let places: Vec<_> = error.lines().filter_map(|line| line.trim().split(':').next()).collect();
    let expected = [
        "4 errors",
        "row 4, column \"duration\"",
        "row 6, column \"predecessors\"",
        "row 6, column \"crew\"",
        "row 7",
    ];
    assert_eq!(places, expected);
}
