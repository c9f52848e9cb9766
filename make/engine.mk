# The engine's long test and its own benchmark.

SOAK_CASES ?= 100000
SOAK_MID_SIZED_CASES ?= 300

.PHONY: soak-answers bench-decode
soak: soak-answers

soak-answers: $(BUILD)/checked/seeded
	MSPACS_CASES=$(SOAK_CASES) MSPACS_MID_SIZED_CASES=$(SOAK_MID_SIZED_CASES) \
		cargo test $(CHECKED) --target-dir $(BUILD)/checked --lib -- --nocapture \
		no_algorithm_makes_a_false_claim mixed_features_are_solved_and_proved \
		the_relaxation_alone_is_sound mid_sized

bench-decode: toolchain ## Time the decoder on INSTANCE=FILE
	MSPACS_INSTANCE=$(abspath $(INSTANCE)) \
		cargo test --release --locked --lib full_decodes_per_second -- --ignored --nocapture
