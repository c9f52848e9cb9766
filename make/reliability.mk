# Running inside someone else's process; see docs/testing.md.

SOAK := $(BUILD)/reliability
SOAK_SOLVES ?= 10000
SOAK_SEED ?= 1
SOAK_HEADERS := include/mspacs.h tests/reliability/process.h $(wildcard tests/c/*.h)

.PHONY: soak soak-memory soak-leaks soak-chain test-reliability
test: test-reliability

soak: soak-memory soak-leaks soak-chain ## Run the long reliability tests

soak-memory: $(SOAK)/soak
	$< $(SOAK_SOLVES) $(SOAK_SEED)

soak-leaks: $(SOAK)/soak-leaks
	$< $(SOAK_SOLVES) $(SOAK_SEED)

soak-chain: $(SOAK)/chain
	$<

test-reliability: $(SOAK)/soak $(SOAK)/soak-leaks $(SOAK)/no_threads $(SOAK)/exit
	$(SOAK)/soak 160 1
	$(SOAK)/soak-leaks 160 2
	$(SOAK)/no_threads
	$(SOAK)/exit
	tests/reliability/limits.sh $(RELEASE)/mspacs $(SOAK)

$(SOAK)/%: tests/reliability/%.c $(SOAK_HEADERS) | library
	@mkdir -p $(@D)
	$(CC) $(C_FLAGS) $< $(C_LIBS) -ldl -o $@

# Not -fsanitize=leak alone: GCC 12's loses track of threads when many are joined at once.
$(SOAK)/soak-leaks: SANITIZE := -fsanitize=address
$(SOAK)/soak $(SOAK)/soak-leaks: tests/reliability/soak.cpp $(SOAK_HEADERS) $(SOAK)/libhighs.so
	$(CXX) -std=c++17 -g $(C_WARNINGS) $(SANITIZE) -Iinclude $< \
		-L$(SOAK) -Wl,-rpath,$(abspath $(SOAK)) -lhighs $(C_LIBS) -o $@

# The host's own HiGHS. It exports the very names that ours has, and is loaded first.
$(SOAK)/libhighs.so: Cargo.lock | library
	@mkdir -p $(@D)
	$(CXX) -shared -L"$(call out_dir,highs-sys)/lib" \
		-Wl,--whole-archive -l:libhighs.a -Wl,--no-whole-archive -o $@
