//! The parts of a `SplitArray` against one `Vec` each.

use dynhull_splitter::SplitArray;

use super::Choices;

pub fn run(bytes: &[u8]) {
    let mut choices = Choices(bytes);
    let whole: Vec<usize> = (0..choices.size(500)).collect();
    let mut parts = vec![
        (SplitArray::build(whole.clone()), whole),
        Default::default(),
    ];
    while choices.remain() {
        let (mut array, mut model) = parts.swap_remove(choices.size(parts.len() - 1));
        match choices.below(4) {
            0 => assert_eq!(array.pop_front(), super::pop(&mut model, super::End::Front)),
            1 => assert_eq!(array.pop_back(), model.pop()),
            _ => {
                let rest = model.split_off(choices.position(model.len()));
                let back;
                (array, back) = array.split(|value| rest.first().is_none_or(|first| value < first));
                check(&back, &rest);
                parts.push((back, rest));
            }
        }
        check(&array, &model);
        parts.insert(0, (array, model));
    }
}

fn check(array: &SplitArray<usize>, model: &[usize]) {
    assert_eq!(array.as_slice(), model);
    assert_eq!((array.min(), array.max()), (model.first(), model.last()));
    assert_eq!(
        (array.len(), array.is_empty()),
        (model.len(), model.is_empty())
    );
}
