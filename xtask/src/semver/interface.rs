//! A library as rustdoc describes it in JSON, and the names that its root exports.

use anyhow::{Context, Result};
use serde_json::Value;

/// Where an item is defined: its crate, the modules around it, and its name.
pub type ItemPath = Vec<String>;

/// The number by which rustdoc refers to the crate that it describes.
const OWN_CRATE: u64 = 0;

#[derive(Clone)]
pub struct Interface(Value);

/// A name in a module, and the id of the item that it stands for.
struct Export<'a> {
    name: &'a str,
    id: &'a Value,
}

impl Interface {
    pub fn new(rustdoc: Value) -> Self {
        Interface(rustdoc)
    }

    pub fn to_json(&self) -> String {
        self.0.to_string()
    }

    /// The names at the root whose items other crates define.
    pub fn foreign_exports(&self) -> Vec<(String, ItemPath)> {
        let exports = self.exports(&self.0["root"]).into_iter();
        exports
            .filter(|export| !self.is_own(export.id))
            .filter_map(|export| Some((export.name.to_owned(), self.path(export.id)?)))
            .collect()
    }

    /// Whether the root exports a name, whichever crate defines its item.
    pub fn has_export(&self, name: &str) -> bool {
        let exports = self.exports(&self.0["root"]);
        exports.iter().any(|export| export.name == name)
    }

    /// The item that a name at the root stands for, if this crate defines it.
    pub fn own_export(&self, name: &str) -> Option<ItemPath> {
        let mut exports = self.exports(&self.0["root"]).into_iter();
        let export = exports.find(|export| export.name == name && self.is_own(export.id))?;
        self.path(export.id)
    }

    /// Takes a name out of the root.
    pub fn remove_export(&mut self, name: &str) {
        let mut kept = self.children(&self.0["root"]).to_vec();
        kept.retain(|id| self.export(id).is_none_or(|export| export.name != name));
        self.root_mut()["inner"]["module"]["items"] = kept.into();
    }

    /// A library of this name whose root has these items of this crate, and nothing else.
    pub fn only<'a>(&self, name: &str, paths: impl Iterator<Item = &'a ItemPath>) -> Result<Self> {
        let ids = paths.map(|path| {
            let items = self.0["index"].as_object().into_iter().flatten();
            let mut ids = items.map(|(_, item)| &item["id"]);
            let id = ids.find(|id| self.is_own(id) && self.path(id).as_ref() == Some(path));
            id.cloned()
                .with_context(|| format!("rustdoc does not describe {}", path.join("::")))
        });
        let mut library = self.clone();
        let root = library.root_mut();
        root["inner"]["module"]["items"] = ids.collect::<Result<Vec<_>>>()?.into();
        root["name"] = name.into();
        Ok(library)
    }

    fn root_mut(&mut self) -> &mut Value {
        let root = self.0["root"].to_string();
        &mut self.0["index"][root]
    }

    fn item(&self, id: &Value) -> &Value {
        &self.0["index"][id.to_string()]
    }

    fn children(&self, module: &Value) -> &[Value] {
        let items = self.item(module)["inner"]["module"]["items"].as_array();
        items.map_or(&[], Vec::as_slice)
    }

    fn is_own(&self, id: &Value) -> bool {
        self.0["paths"][id.to_string()]["crate_id"] == OWN_CRATE
    }

    fn path(&self, id: &Value) -> Option<ItemPath> {
        serde_json::from_value(self.0["paths"][id.to_string()]["path"].clone()).ok()
    }

    /// What one child of a module exports, unless it is private, hidden or a glob.
    fn export(&self, child: &Value) -> Option<Export<'_>> {
        let item = self.item(child);
        let import = &item["inner"]["use"];
        if !is_public(item) || import["is_glob"] == true {
            return None;
        }
        let named = if import.is_null() { item } else { import };
        let id = &named["id"];
        // Through a chain of re-exports, rustdoc gives the id of the item itself.
        named["name"].as_str().map(|name| Export { name, id })
    }

    /// All that a module exports, also by globs of this crate's own modules.
    fn exports(&self, module: &Value) -> Vec<Export<'_>> {
        let mut exports = Vec::new();
        for child in self.children(module) {
            let item = self.item(child);
            let import = &item["inner"]["use"];
            if is_public(item) && import["is_glob"] == true {
                exports.extend(self.exports(&import["id"]));
            }
            exports.extend(self.export(child));
        }
        exports
    }
}

fn is_public(item: &Value) -> bool {
    item["visibility"] == "public" && !item["attrs"].to_string().contains("doc(hidden)")
}

#[cfg(test)]
mod tests {
    use serde_json::json;

    use super::*;

    /// `pub struct Own; pub use inner::*;`, where `inner` imports `Moved` publicly from the crate
    /// `lower`, `Used` privately, and `Hook` as a hidden item.
    fn upper() -> Interface {
        let import = |id: u8, visibility, attrs: Value, name, target: u8| {
            let inner = json!({ "use": { "name": name, "id": target, "is_glob": target == 3 } });
            json!({ "id": id, "visibility": visibility, "attrs": attrs, "inner": inner })
        };
        let module =
            |id: u8, items: &[u8]| json!({ "id": id, "inner": { "module": { "items": items } } });
        let lower = |name| json!({ "crate_id": 1, "path": ["lower", "times", name] });
        Interface(json!({
            "root": 0,
            "index": {
                "0": module(0, &[1, 2, 3]),
                "1": { "id": 1, "name": "Own", "visibility": "public" },
                "2": import(2, "public", json!([]), "inner", 3),
                "3": module(3, &[4, 5, 6]),
                "4": import(4, "public", json!([]), "Moved", 7),
                "5": import(5, "crate", json!([]), "Used", 8),
                "6": import(6, "public", json!([{ "other": "#[doc(hidden)]" }]), "Hook", 9),
            },
            "paths": {
                "1": { "crate_id": 0, "path": ["upper", "Own"] },
                "7": lower("Moved"), "8": lower("Used"), "9": lower("Hook"),
            },
        }))
    }

    #[test]
    fn only_an_item_that_is_still_exported_counts_as_moved() {
        let path = ["lower", "times", "Moved"].map(str::to_owned).to_vec();
        assert_eq!(upper().foreign_exports(), [("Moved".to_owned(), path)]);
        assert_eq!(upper().own_export("Moved"), None);
        assert!(upper().has_export("Moved") && !upper().has_export("Used"));
    }

    #[test]
    fn an_item_is_set_apart_from_the_rest() {
        let mut rest = upper();
        let own = rest.own_export("Own").unwrap();
        let apart = rest.only("renamed", [&own].into_iter()).unwrap();
        rest.remove_export("Own");
        assert!(apart.own_export("Own").is_some() && apart.foreign_exports().is_empty());
        assert!(rest.own_export("Own").is_none() && rest.foreign_exports().len() == 1);
    }
}
