//! A damaged file is refused, or gives an instance that can be saved and opened again.

use mspacs::{InputFormat, Instance, ReadOptions, Schedule};
use rand::seq::IndexedRandom;
use rand::{RngExt, SeedableRng};
use rand_xoshiro::Xoshiro256PlusPlus;

use crate::networks::{MM, RCP, SCH, SM};
use crate::{json, path};

const SCRAPS: [&str; 24] = [
    "",
    "\"",
    ",",
    ";",
    "\n",
    "\r",
    " ",
    "-",
    "+",
    ".",
    ":",
    "/",
    "(",
    "[",
    "}",
    "\\",
    "é",
    "−",
    "\0",
    "0",
    "2147483647",
    "-2147483648",
    "e308",
    "SS",
];

fn damage(text: &str, random: &mut impl RngExt) -> Vec<u8> {
    let mut bytes = text.as_bytes().to_vec();
    for _ in 0..random.random_range(1..4) {
        let from = random.random_range(0..bytes.len());
        let to = bytes.len().min(from + random.random_range(0..4));
        bytes.splice(from..to, SCRAPS.choose(random).unwrap().bytes());
    }
    bytes
}

#[test]
fn no_damage_makes_a_reader_panic() {
    let file = |name| std::fs::read_to_string(path(name)).unwrap();
    let saved = file("tests/formats/saved/v1/instance.json");
    let schedules =
        [file("tests/formats/saved/v1/schedule.json"), file("tests/formats/saved/v1/schedule.csv")];
    let mut seeded = ReadOptions::default();
    let table = crate::docs::shop_options();
    seeded.set_cash_flow_seed(1);
    let instances = [
        (&*saved, InputFormat::Json, &seeded),
        (&file("examples/shop.csv"), InputFormat::Csv, &table),
        (&file("tests/formats/saved/v2/instance.json"), InputFormat::Json, &seeded),
        (MM, InputFormat::Psplib, &seeded),
        (SCH, InputFormat::ProGenMax, &seeded),
        (SM, InputFormat::Psplib, &seeded),
        (RCP, InputFormat::Patterson, &seeded),
    ];
    let scheduled = json(&saved).unwrap();
    let mut random = Xoshiro256PlusPlus::seed_from_u64(1);
    for _ in 0..1000 {
        for (text, format, options) in instances {
            if let Ok(read) = Instance::parse(&damage(text, &mut random), format, options) {
                assert_eq!(json(&read.to_json()).unwrap().to_json(), read.to_json());
            }
        }
        for text in &schedules {
            if let Ok(schedule) = Schedule::parse(&damage(text, &mut random), &scheduled) {
                scheduled.check(&schedule).unwrap();
            }
        }
    }
}
