//! Which elements of an XML document are GPX's own.

use quick_xml::events::BytesStart;
use quick_xml::name::ResolveResult;

use crate::{Error, Result, limits};

/// Where an element stands.
#[derive(Clone, Copy, PartialEq)]
pub enum Place {
    Gpx,
    /// It is `extensions` or of another namespace, or is inside such an element.
    Extension,
}

#[derive(Default)]
pub struct Scope {
    /// The root's namespace, or its prefix if that is not declared.
    root: Vec<u8>,
    /// The depth of the outermost open element that is not GPX's.
    extension: Option<usize>,
}

impl Scope {
    /// Takes note of an element that starts inside `depth` others.
    pub fn enter(&mut self, tag: &BytesStart, namespace: &ResolveResult, depth: usize) -> Place {
        let namespace: &[u8] = match namespace {
            ResolveResult::Bound(namespace) => namespace.as_ref(),
            ResolveResult::Unknown(prefix) => prefix,
            // Some writers put `xmlns=""` on every element below the root.
            ResolveResult::Unbound => b"",
        };
        if depth == 0 {
            self.root = namespace.to_vec();
        }
        let is_a_version = namespace.ends_with(b"/GPX/1/0") || namespace.ends_with(b"/GPX/1/1");
        let is_gpx = namespace.is_empty() || namespace == self.root || is_a_version;
        if !is_gpx || tag.local_name().as_ref() == b"extensions" {
            self.extension.get_or_insert(depth);
        }
        self.extension.map_or(Place::Gpx, |_| Place::Extension)
    }

    /// Takes note of the end of the element that started inside `depth` others.
    pub fn leave(&mut self, depth: usize) {
        self.extension.take_if(|own| *own == depth);
    }
}

/// The XML reader keeps the name and the namespaces of every open element, and searches the
/// namespaces for each new one, so both must be bounded.
pub fn check_size(tag: &BytesStart, line: u64) -> Result<()> {
    const MOST_NAMESPACES: usize = 100;
    let declarations = match tag.len() > MOST_NAMESPACES {
        true => memchr::memmem::find_iter(tag, b"xmlns").count(),
        false => 0,
    };
    if declarations > MOST_NAMESPACES {
        let cause = format!("this tag is over the limit of {MOST_NAMESPACES} namespaces");
        Err(Error::fatal(line, cause))
    } else if tag.name().as_ref().len() > limits::LINE {
        Err(limits::too_long(line, "this name", limits::LINE))
    } else if declarations > 0 && tag.len() > limits::LINE {
        Err(limits::too_long(
            line,
            "this tag with namespaces",
            limits::LINE,
        ))
    } else {
        Ok(())
    }
}
