# The C header, and the tests that use the library from C.

.PHONY: header

header: toolchain ## Refresh include/mspacs.h from src/ffi
	cp "$$(cargo check --release --locked --lib --message-format json-render-diagnostics | \
		sed -n '/"package_id":"path+/s/.*"out_dir":"\([^"]*\)".*/\1/p')/mspacs.h" include/mspacs.h
