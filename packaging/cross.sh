#!/bin/sh
# cross.sh PLATFORM JNI-INCLUDE: builds the library, the command and the JNI library for one platform,
# with the C++ library linked in. `make release` installs the compilers first.
set -eu
platform=$1 jni=$2
# shellcheck source=packaging/platform.sh
. packaging/platform.sh
rustup target list --installed | grep -qx "$target" || rustup target add "$target"

# highs-sys asks for -lstdc++. The linker takes the first folder that has one, and this has no shared one.
static=$work/static/$platform
mkdir -p "$static"
ln -sf "$("$cxx" -print-file-name=libstdc++.a)" "$static"

suffix=$(echo "$target" | tr - _)
flags="-C linker=$cc -L native=$static --remap-path-prefix=$HOME=~"
env "CC_$suffix=$cc" "CXX_$suffix=$cxx" "AR_$suffix=$tools-ar" \
    "BINDGEN_EXTRA_CLANG_ARGS_$suffix=--sysroot=$sysroot" RUSTFLAGS="$flags" \
    cargo build --release --locked --target "$target" --target-dir "$work/cargo" \
    --config profile.release.package.mspacs.codegen-units=1 # slower to build, but smaller

glue=bindings/java/core/src/main/c
set -- -std=c11 -O2 -shared -s -Iinclude -Ibuild/java -isystem "$jni" -isystem "$jni/linux" \
    "$glue"/*.c "$built/libmspacs.a" -L"$static" -lstdc++
case $platform in
linux-*)
    "$cc" -fPIC "$@" -lm -ldl -lrt -pthread -o "$built/libmspacs_jni.so" \
        -Wl,--version-script="$glue/exports.map",--gc-sections,-z,defs,-z,nodelete
    # These compilers put their own folder on the search path of all that they link.
    patchelf --remove-rpath "$built/mspacs" "$built/libmspacs.so" "$built/libmspacs_jni.so"
    ;;
*)
    # Linux's jni_md.h gives the right types here too.
    "$cc" '-DJNIEXPORT=__declspec(dllexport)' -static "$@" -o "$built/mspacs_jni.dll" \
        -Wl,--gc-sections -lntdll -luserenv -lws2_32 -ldbghelp
    ;;
esac
