#!/bin/sh
# installed.sh VERSION TARBALL: uses `make install` and the tarball as a user would, elsewhere.
set -eu
version=$1 tarball=$2
outside=$(mktemp -d)
trap 'rm -rf "$outside"' EXIT

fail() {
    echo "$1" >&2
    exit 1
}

expect_schedule() {
    "$@" >output.txt
    grep -q '^dig at 0, pour at 5' output.txt || fail "$* gave no schedule"
}

make --silent install DESTDIR="$outside/staged here" PREFIX=/opt/mspacs
mkdir "$outside/unpacked"
tar --extract --file "$tarball" --strip-components 1 --directory "$outside/unpacked"
diff -r --no-dereference "$outside/staged here/opt/mspacs" "$outside/unpacked"
tests/compat/abi.sh "$outside/unpacked/lib/libmspacs.so"
cp examples/c/depot.c tests/cases/features.json tests/package/CMakeLists.txt \
    tests/package/version.cpp "$outside"
cd "$outside"

library=unpacked/lib/libmspacs.so.1
[ "$(wc -c <$library)" -le 10000000 ] || fail "the library is larger than 10 MB"
readelf --dynamic $library | grep -q 'SONAME.*\[libmspacs.so.1\]' || fail "the SONAME is wrong"
for part in 'HiGHS (MIT)' 'rayon v' 'encoding_rs v'; do
    grep -q "^$part" unpacked/share/doc/mspacs/THIRD-PARTY-NOTICES.txt || fail "no notice for $part"
done

unpacked/bin/mspacs solve features.json --iterations 1 --output schedule.json >/dev/null
unpacked/bin/mspacs check features.json schedule.json >/dev/null

export PKG_CONFIG_PATH="$outside/unpacked/lib/pkgconfig"
pkg-config --exact-version="$version" mspacs
# shellcheck disable=SC2046 # one word for each flag
cc depot.c $(pkg-config --cflags --libs mspacs) -o depot
expect_schedule env LD_LIBRARY_PATH="$outside/unpacked/lib" ./depot

cmake -S . -B cmake -DCMAKE_PREFIX_PATH="$outside/staged here/opt/mspacs" \
    -DCMAKE_CXX_STANDARD=11 >/dev/null
cmake --build cmake >/dev/null
expect_schedule cmake/depot
[ "$(cmake/version)" = "$version" ] || fail "the library gives another version"
