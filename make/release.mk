# The packages for all platforms. Each platform compiles HiGHS again, so this is not part of `make test`.

PLATFORMS := linux-x86_64 linux-aarch64 windows-x86_64
RELEASE_TOOLS := $(BUILD)/release/tools

.PHONY: release test-release $(PLATFORMS:%=cross-%)

release: $(PLATFORMS:%=cross-%) dist-java $(BUILD)/dotnet/Mspacs.Net.dll $(BUILD)/venv/check.installed ## Write the packages for Linux, ARM and Windows to dist/release/
	$(call need,zip)
	packaging/release.sh $(VERSION) $(abspath $(PYTHON))

$(PLATFORMS:%=cross-%): cross-%: toolchain $(BUILD)/java/mspacs_Native.h | $(RELEASE_TOOLS)
	$(call need,g++-mingw-w64-x86-64-posix patchelf)
	packaging/cross.sh $* $(JNI_INCLUDE)

# conda-forge has a new GCC that links against an old glibc, which Debian has not.
$(RELEASE_TOOLS):
	@command -v micromamba >/dev/null || { echo "Install micromamba, which fetches the compilers" >&2; exit 1; }
	micromamba create --quiet --yes --prefix $(abspath $@) --channel conda-forge \
		gxx_impl_linux-64=14 sysroot_linux-64=2.17 gxx_impl_linux-aarch64=14 sysroot_linux-aarch64=2.17

test-release: ## Test those packages, under qemu and Wine
	$(call need,qemu-user wine wine64 unzip)
	for platform in $(PLATFORMS); do tests/release/test.sh $(VERSION) $$platform || exit; done
