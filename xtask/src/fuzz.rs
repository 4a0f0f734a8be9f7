//! Runs the libFuzzer targets of `xtask/fuzz`.

use anyhow::{Result, ensure};
use clap::Args;
use xshell::{Shell, cmd};

use crate::workspace::{require_cargo_plugin, target_directory};

#[derive(Args)]
pub struct Arguments {
    /// The targets to run [default: all].
    targets: Vec<String>,
    /// How long to run each target.
    #[arg(long, default_value_t = 600, value_parser = clap::value_parser!(u32).range(1..))]
    seconds: u32,
}

pub fn run(shell: &Shell, arguments: &Arguments) -> Result<()> {
    require_cargo_plugin(shell, "fuzz")?;
    let known = cmd!(shell, "cargo fuzz list --fuzz-dir xtask/fuzz").read()?;
    let known: Vec<&str> = known.lines().collect();
    for target in &arguments.targets {
        ensure!(
            known.contains(&target.as_str()),
            "no fuzz target is named {target}; there are: {}",
            known.join(", ")
        );
    }
    let build_directory = target_directory(shell)?.join("fuzz");
    let seconds = arguments.seconds.to_string();
    for target in known {
        if !arguments.targets.is_empty() && !arguments.targets.iter().any(|name| name == target) {
            continue;
        }
        // Safe code needs no sanitizer, and without one the fuzzer builds on stable Rust.
        cmd!(
            shell,
            "cargo fuzz run --fuzz-dir xtask/fuzz --target-dir {build_directory}
             --sanitizer none --codegen-units 16 {target}
             -- -max_total_time={seconds} -timeout=20 -verbosity=0 -print_final_stats=1"
        )
        .run()?;
    }
    Ok(())
}
