# The example that runs one solve on each MPI rank.

.PHONY: test-mpi lint-mpi
test: test-mpi
lint: lint-mpi

test-mpi: library $(BUILD)/mpi/ring ## Test the MPI example with two ranks on loopback
	tests/mpi/ring.sh $(BUILD)/mpi/ring $(RELEASE)/mspacs

$(BUILD)/mpi/ring: examples/mpi/ring.c include/mspacs.h | library
	$(call need,libopenmpi-dev openmpi-bin)
	@mkdir -p $(@D)
	mpicc $(C_FLAGS) $< $(C_LIBS) -o $@

lint-mpi:
	$(call need,clang-format)
	clang-format --style=file:tests/c/clang-format.yaml --dry-run --Werror examples/mpi/ring.c
	tests/c/excerpts.sh docs/mpi.md examples/mpi/ring.c
