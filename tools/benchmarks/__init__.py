"""One module for each subcommand: `configure` adds its options, and `run` prints its table."""
