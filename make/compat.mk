# Programs written against earlier releases. This needs the git history, so it is not part of `make test`.

RELEASED := 03ccbc2

.PHONY: test-released

test-released: library dist-java $(BUILD)/dotnet/Mspacs.Net.dll ## Run the examples of each release on today's library
	for commit in $(RELEASED); do tests/compat/releases.sh $$commit $(BUILD)/released $(abspath $(RELEASE)) || exit; done
