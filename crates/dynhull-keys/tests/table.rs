//! The table beside a slot map, its stored form, and the end of a slot's generations.

use dynhull_keys::{DefaultKey, Key, KeyTable};
use rand::rngs::SmallRng;
use rand::{Rng, SeedableRng};
use slotmap::SlotMap;

type Table = KeyTable<DefaultKey, u32>;

fn load(keys: &str, points: &str) -> Result<Table, String> {
    let text = format!(r#"{{"version":1,"keys":[{keys}],"points":[{points}]}}"#);
    serde_json::from_str(&text).map_err(|error| error.to_string())
}

fn reloaded(table: &Table) -> Table {
    serde_json::from_str(&serde_json::to_string(table).unwrap()).unwrap()
}

const VACANT: &str = r#"{"value":null,"version":0}"#;

#[test]
fn it_gives_the_keys_of_a_slot_map() {
    let mut rng = SmallRng::seed_from_u64(1);
    let (mut table, mut model, mut keys) = (Table::new(), SlotMap::new(), Vec::new());
    for step in 0..3000 {
        if keys.is_empty() || rng.random_bool(if step < 1000 { 0.7 } else { 0.1 }) {
            keys.push(model.insert(step));
            assert_eq!(Some(&table.insert(step)), keys.last());
        } else {
            let key = keys[rng.random_range(..keys.len())];
            assert_eq!(table.remove(key), model.remove(key));
        }
    }
    for table in [&table, &reloaded(&table), &table.clone().map(|_, it| it)] {
        assert_eq!(table.len(), model.len());
        assert!(keys.iter().all(|&key| table.get(key) == model.get(key)));
        assert!(table.iter().all(|(key, value)| model[key] == *value));
        assert_eq!(table.get(DefaultKey::null()), None);
    }
    table.clear();
    table.extend(0..1000);
    assert!(keys.iter().all(|&key| table.get(key).is_none()));
}

#[test]
fn a_slot_is_retired_before_its_first_key_could_come_back() {
    let first = Table::new().insert(0);
    let worn = format!(r#"{VACANT},{{"value":0,"version":{}}}"#, u32::MAX);
    let mut table = load(&worn, "7").unwrap();
    let (last, _) = table.nth(0).unwrap();
    assert_eq!(table.remove(last), Some(7));
    for mut table in [reloaded(&table), table] {
        let next = table.insert(8);
        assert_eq!(
            [first, last, next].map(|key| table.get(key)),
            [None, None, Some(&8)]
        );
    }
}

#[test]
fn a_damaged_form_is_refused_with_the_cause() {
    let live = r#"{"value":0,"version":1}"#;
    let even = r#"{"value":0,"version":2}"#;
    for (keys, points, cause) in [
        (String::new(), "", "begin with a vacant slot"),
        (live.to_owned(), "7", "begin with a vacant slot"),
        (format!("{VACANT},{even}"), "7", "version is odd"),
        (format!("{VACANT},{live}"), "", "exactly once"),
        (format!("{VACANT},{live}"), "7,8", "exactly once"),
        (format!("{VACANT},{live},{live}"), "7,8", "exactly once"),
    ] {
        let error = load(&keys, points).unwrap_err();
        assert!(error.contains(cause), "{keys}: {error}");
    }
}
