use super::*;

#[test]
fn a_table_and_its_options_become_one_instance_file() {
    let folder = Folder::with(&depot());
    let table = b"id,duration,cash_flow,crew,crane\n\xe8erpadlo,4,-300,2,1\n";
    fs::write(folder.path("table.csv"), table).unwrap();
    let options = "--start-date 2027-01-04 --deadline 2027-01-15 --annual-rate 0.08 \
                   --encoding windows-1250 --output out.json";
    for file in [
        "table.csv --capacity crew=2.5 --capacity crane=1",
        "--capacity crew=2.5 crane=1 table.csv",
    ] {
        let printed = folder.run(&format!("convert {file} {options}"), 0);
        assert_says(&printed.out, &["1 task, 0 links, 2 resources, deadline 2027-01-15"]);
        let instance = folder.json("out.json");
        assert_eq!(instance["tasks"][0]["id"], "čerpadlo");
        assert_eq!(instance["resources"][0]["capacity"], 2.5);
    }
    folder.run("solve out.json -o schedule.json", 0);
    assert_eq!(folder.json("schedule.json")["tasks"][0]["finish_date"], "2027-01-15");
}

#[test]
fn a_network_without_money_needs_a_seed() {
    let folder = Folder::with(&depot());
    folder.write("net.rcp", "3 1\n2\n0 0 1 2\n4 1 1 3\n0 0 0\n");
    assert_says(&folder.run("convert net.rcp -o out.json", 2).err, &["--cash-flow-seed"]);
    let drawn = |seed| {
        folder.run(&format!("convert net.rcp -o out.json --cash-flow-seed {seed}"), 0);
        folder.text("out.json")
    };
    assert_eq!(drawn(1), drawn(1));
    assert_ne!(drawn(1), drawn(2));
}

#[test]
fn only_json_is_written() {
    let folder = Folder::with(&depot());
    assert_says(&folder.run("convert plan.json -o out.csv", 2).err, &[".json"]);
    assert!(!folder.path("out.csv").exists());
}
