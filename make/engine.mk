# The engine's long test and its own benchmark.

SOAK_CASES ?= 100000

.PHONY: soak-answers bench-decode
soak: soak-answers

soak-answers: $(BUILD)/checked/seeded
	MSPACS_CASES=$(SOAK_CASES) cargo test $(CHECKED) --target-dir $(BUILD)/checked --lib no_algorithm_makes_a_false_claim -- --nocapture

bench-decode: toolchain ## Time the decoder on INSTANCE=FILE
	MSPACS_INSTANCE=$(abspath $(INSTANCE)) \
		cargo test --release --locked --lib full_decodes_per_second -- --ignored --nocapture
