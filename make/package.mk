# Installing, the tarball, and the tests that use them from outside the checkout.

PREFIX ?= /usr/local
NOTICES := $(BUILD)/THIRD-PARTY-NOTICES.txt
TARBALL := mspacs-$(VERSION)-linux-$(shell uname -m)

.PHONY: install dist-c test-package test-crate
dist: dist-c
test: test-package

# Some shells leave the ~ in PREFIX=~/folder as it is.
install: library $(NOTICES) ## Install the library, headers and command under PREFIX
	packaging/install.sh $(VERSION) $(NOTICES) "$(DESTDIR)$(patsubst ~/%,$(HOME)/%,$(PREFIX))"

dist-c: library $(NOTICES)
	rm -rf $(BUILD)/$(TARBALL)
	packaging/install.sh $(VERSION) $(NOTICES) $(BUILD)/$(TARBALL)
	mkdir -p dist
	tar --create --gzip --owner=0 --group=0 --file dist/$(TARBALL).tar.gz -C $(BUILD) $(TARBALL)
	cp $(NOTICES) dist

$(NOTICES): Cargo.lock packaging/notices.sh | $(BUILD)
	packaging/notices.sh >$@

test-package: dist-c
	$(call need,pkgconf)
	tests/package/installed.sh $(VERSION) dist/$(TARBALL).tar.gz

test-crate: toolchain ## Check `cargo package` and `cargo install --git`, which compile HiGHS again
	$(call need,git)
	tests/package/crate.sh $(VERSION) $(abspath $(BUILD))/crate
