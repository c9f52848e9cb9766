# Each part of the project adds its own targets in make/*.mk. `make help` lists the main ones.

BUILD := build
RELEASE := target/release
VERSION := $(shell sed -n 's/^version = "\(.*\)"/\1/p' Cargo.toml)

# $(call need,DEBIAN-PACKAGE...), as a recipe line, installs those that are missing.
need = @make/need.sh $(1)

# HiGHS takes minutes to compile, and each profile compiles it again. So everything uses the
# release profile, and tests turn assertions on for this crate alone.
CHECKED := --release --locked --config make/checked.toml

ifneq ($(shell command -v ccache),)
export CMAKE_C_COMPILER_LAUNCHER ?= ccache
export CMAKE_CXX_COMPILER_LAUNCHER ?= ccache
endif

# One file for many of HiGHS's sources compiles three times as fast.
library lint-rust: export HOST_CMAKE_TOOLCHAIN_FILE := $(abspath make/highs.cmake)

# Most suites use one core, so `make test` runs two at a time. All else has the machine to itself.
ifeq ($(MAKECMDGOALS),test)
MAKEFLAGS += --jobs=2 --output-sync=target
unexport MAKEFLAGS MFLAGS
else
.NOTPARALLEL:
endif
.DELETE_ON_ERROR:
.PHONY: library toolchain demo test test-rust lint lint-rust dist clean help

library: toolchain ## Build the library and the command into target/release
	cargo build --release --locked

toolchain:
	$(call need,build-essential cmake libclang-dev)

demo: library | $(BUILD) ## Schedule an example project
	$(RELEASE)/mspacs solve examples/warehouse.json --time-limit 3 \
		--output $(BUILD)/warehouse.json --output $(BUILD)/warehouse.html

test: lint test-rust ## Run all tests and lints

test-rust: $(BUILD)/checked/seeded
	cargo test $(CHECKED) --target-dir $(<D)

# The checked and the plain library have one file name, so in one folder each would keep replacing
# the other. The tests get a folder of their own, with a copy of the compiled dependencies.
$(BUILD)/checked/seeded: Cargo.lock Cargo.toml | library
	rm -rf $(@D) && mkdir -p $(@D)/release
	flock $(RELEASE)/.cargo-lock cp -a $(addprefix $(RELEASE)/,.fingerprint build deps) $(@D)/release
	touch $@

lint: lint-rust ## Run the lints alone

lint-rust: toolchain
	@cargo fmt --version >/dev/null 2>&1 || rustup component add rustfmt
	@cargo clippy --version >/dev/null 2>&1 || rustup component add clippy
	cargo fmt --check
	cargo clippy --release --locked --all-targets -- -D warnings

dist: ## Write the packages to dist/

clean: ## Remove what was built, except Cargo's target/
	rm -rf $(BUILD) dist

help: ## List these targets
	@sed -n 's/^\([a-z-]*\):.* ## /\1\t/p' $(MAKEFILE_LIST) | expand -t 18

$(BUILD):
	mkdir -p $@

include $(sort $(wildcard make/*.mk))
