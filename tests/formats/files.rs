use std::fs;
use std::io::Read;

use mspacs::{ErrorKind, Instance, OutputFormat, ReadOptions, ensure_writable};

use crate::{assert_refused, plan, solve};

fn instance() -> Instance {
    plan(r#""tasks": [{"id": "a", "duration": 1}]"#).unwrap()
}

#[test]
fn a_reader_of_the_old_file_never_sees_a_part_of_the_new() {
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("plan.json");
    fs::write(&path, "old").unwrap();
    let mut opened = fs::File::open(&path).unwrap();
    let mut seen = String::new();
    instance().write(&path).unwrap();
    opened.read_to_string(&mut seen).unwrap();
    assert_eq!(seen, "old");
    assert_eq!(Instance::read(&path, &ReadOptions::default()), Ok(instance()));
    assert_eq!(fs::read_dir(folder.path()).unwrap().count(), 1);
}

#[cfg(unix)]
#[test]
fn a_replaced_file_keeps_its_permissions_and_links() {
    use std::os::unix::fs::{PermissionsExt, symlink};
    let folder = tempfile::tempdir().unwrap();
    let [plain, new, link] =
        ["plain", "new.json", "link.json"].map(|name| folder.path().join(name));
    let mode = |path| fs::metadata(path).unwrap().permissions().mode() & 0o777;
    fs::write(&plain, "").unwrap();
    instance().write(&new).unwrap();
    assert_eq!(mode(&new), mode(&plain));

    fs::set_permissions(&plain, fs::Permissions::from_mode(0o640)).unwrap();
    symlink(&plain, &link).unwrap();
    instance().write(&link).unwrap();
    assert_eq!((fs::read_to_string(&plain).unwrap(), mode(&plain)), (instance().to_json(), 0o640));
}

#[test]
fn ensure_writable_refuses_early_and_touches_nothing() {
    let folder = tempfile::tempdir().unwrap();
    let old = folder.path().join("old.json");
    fs::write(&old, "old").unwrap();
    ensure_writable(&old).unwrap();
    ensure_writable(folder.path().join("new.json")).unwrap();
    assert_refused(ensure_writable(folder.path().join("typo/new.json")), &["no folder", "typo"]);
    assert_refused(ensure_writable(folder.path()), &["is a folder"]);
    assert_eq!(ensure_writable(old.join("below.json")).unwrap_err().kind(), ErrorKind::Io);
    assert_eq!(fs::read_dir(folder.path()).unwrap().count(), 1);
    assert_eq!(fs::read_to_string(old).unwrap(), "old");
}

#[test]
fn the_extension_picks_the_format_or_else_the_content_does() {
    let folder = tempfile::tempdir().unwrap();
    let instance = instance();
    let path = |name| folder.path().join(name);
    let solution = solve(&instance);
    solution.write(&instance, path("plan.CSV")).unwrap();
    assert_eq!(
        fs::read_to_string(path("plan.CSV")).ok(),
        solution.render(&instance, OutputFormat::Csv).ok()
    );
    assert_refused(
        solution.write(&instance, path("plan.pdf")),
        &["plan.pdf", ".json, .csv, .xlsx or .html"],
    );
    assert_refused(instance.write(path("plan.csv")), &["JSON only"]);

    let mut options = ReadOptions::default();
    options.set_deadline("40").unwrap();
    options.set_discount_rate(0.002).unwrap();
    for text in [&instance.to_json(), "id\tduration\tcash_flow\na\t1\t0\n"] {
        fs::write(path("export.txt"), text).unwrap();
        assert_eq!(
            Instance::read(path("export.txt"), &options).unwrap().to_json(),
            instance.to_json()
        );
    }
    assert_refused(Instance::read(path("absent.json"), &options), &["can't read", "absent.json"]);
}
