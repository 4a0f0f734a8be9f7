//! Checks each way to install the Python package, in a new environment outside the checkout.

use std::ffi::OsStr;
use std::path::Path;

use anyhow::{Context, Result, ensure};
use xshell::{Shell, cmd};

use super::environment::{second_python, system_python};
use super::{Environment, PACKAGE, build_directory};
use crate::workspace;

/// Their Python examples state what they expect with `assert`.
const READMES: [&str; 2] = ["README.md", "crates/dynhull-python/README.md"];

/// The wheel is optimised, as that of users is. `profile` is cargo's, for the other two builds.
pub fn check_distributions(shell: &Shell, profile: &str) -> Result<()> {
    let tools = Environment::for_development(shell)?;
    let wheel = tools.build_wheel("release")?;
    ensure!(
        wheel.to_string_lossy().contains("-abi3-"),
        "{} is not an abi3 wheel",
        wheel.display()
    );
    install_and_try(shell, wheel.as_os_str(), profile).context("using the wheel")?;
    test_everywhere(&tools, &wheel)?;

    let sdist = tools.maturin("sdist", &["sdist"])?;
    let root = workspace::root().display();
    let commit = format!("git+file://{root}#subdirectory={PACKAGE}");
    forget_own_crates(shell, profile)?;
    for source in [sdist.as_os_str(), commit.as_ref()] {
        let outcome = install_and_try(shell, source, profile);
        forget_own_crates(shell, profile)?;
        outcome.with_context(|| format!("installing {}", source.display()))?;
    }
    println!("The Python package works from its wheel, its sdist and git.");
    Ok(())
}

/// One abi3 wheel serves every Python and NumPy.
fn test_everywhere(tools: &Environment<'_>, wheel: &Path) -> Result<()> {
    let shell = tools.shell;
    tools.test_wheel(wheel).context("testing the wheel")?;
    Environment::kept(shell, "oldest", system_python(shell)?, &["tests", "oldest"])
        .and_then(|oldest| oldest.test_wheel(wheel))
        .context("testing the wheel with the oldest NumPy, pandas and Dask")?;
    let Some(python) = second_python(shell)? else {
        eprintln!("note: the path has no second Python, such as python3.13, to test the wheel on");
        return Ok(());
    };
    Environment::kept(shell, &python, &python, &["tests"])
        .and_then(|second| second.test_wheel(wheel))
        .with_context(|| format!("testing the wheel on {python}"))
}

/// Cargo goes by the files' times, and could take one copy of our sources for another. What it
/// has built of other projects' crates stays.
fn forget_own_crates(shell: &Shell, profile: &str) -> Result<()> {
    let target = build_directory(shell)?;
    Ok(cmd!(
        shell,
        "cargo clean --quiet --workspace --profile {profile} --target-dir {target}"
    )
    .run()?)
}

fn install_and_try(shell: &Shell, source: &OsStr, profile: &str) -> Result<()> {
    let examples = READMES.map(|readme| python_example(shell, Path::new(readme)));
    let target = build_directory(shell)?;
    let outside = shell.create_temp_dir()?;
    let _in_outside = shell.push_dir(outside.path());
    let environment =
        Environment::create(shell, system_python(shell)?, &outside.path().join("venv"))?;
    let install = environment.pip_install().arg(source);
    install
        .env("CARGO_TARGET_DIR", target)
        .env("MATURIN_PEP517_ARGS", format!("--profile {profile}"))
        .run()?;
    for example in examples {
        shell.write_file("example.py", example?)?;
        environment.python().args(["-I", "example.py"]).run()?;
    }
    Ok(())
}

fn python_example(shell: &Shell, readme: &Path) -> Result<String> {
    let text = shell.read_file(readme)?;
    let blocks = text.split("```python\n").skip(1);
    let example: String = blocks.filter_map(|it| it.split("```").next()).collect();
    ensure!(
        example.contains("assert "),
        "{} has no Python example that asserts something",
        readme.display()
    );
    Ok(example)
}
