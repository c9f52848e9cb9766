# The C header, and the tests that use the library from C.

C_FLAGS := -std=c99 -O1 -g -Wall -Wextra -Wpedantic -Werror -Iinclude
C_LIBS := -L$(RELEASE) -Wl,-rpath,$(abspath $(RELEASE)) -lmspacs -lm -pthread

.PHONY: header cases

header: toolchain ## Refresh include/mspacs.h from src/ffi
	cp "$$(cargo check --release --locked --lib --message-format json-render-diagnostics | \
		sed -n '/"package_id":"path+/s/.*"out_dir":"\([^"]*\)".*/\1/p')/mspacs.h" include/mspacs.h

# What each binding's tests compare with; see tests/cases/README.md.
cases: library
	mkdir -p $(BUILD)/cases
	$(CC) $(C_FLAGS) tests/cases/solve.c $(C_LIBS) -o $(BUILD)/cases/solve
	tail -n +2 tests/cases/cases.tsv | while read -r name instance settings; do \
		$(BUILD)/cases/solve tests/cases/$$instance $$settings >$(BUILD)/cases/$$name.txt || exit; \
	done
