"""The benchmarks of mspacs. `python3 -m tools --help` lists them."""
