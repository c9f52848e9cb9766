#!/bin/sh
# test.sh VERSION PLATFORM: tests the packages in dist/release/, from the top of the checkout.
set -eu
version=$1 platform=$2
# shellcheck source=packaging/platform.sh
. packaging/platform.sh
name=mspacs-$version-$platform
folder=$work/test/$platform
package=$folder/$name
rm -rf "$folder"
mkdir -p "$folder/scratch"

fail() { echo "$platform: $*" >&2; exit 1; }
unzip -q "dist/release/mspacs-$version.jar" "mspacs/native/$platform/*" -d "$folder"

case $platform in
linux-*)
    tar -xf "dist/release/$name.tar.gz" -C "$folder"
    for file in "$package/bin/mspacs" "$package/lib/libmspacs.so" "$folder/mspacs/native/$platform"/*; do
        newest=$(readelf --version-info "$file" | grep -o 'GLIBC_[0-9.]*' | sort -V | tail -n 1)
        [ "$(printf '%s\nGLIBC_2.17\n' "$newest" | sort -V | tail -n 1)" = GLIBC_2.17 ] || fail "$file needs $newest"
        readelf --dynamic "$file" | sed -n 's/.*(\(NEEDED\|RPATH\|RUNPATH\)).*\[\(.*\)\]/\2/p' >"$folder/needs"
        if grep -v '^\(lib\(c\|m\|dl\|rt\|pthread\|gcc_s\)\|ld-linux.*\)\.so' "$folder/needs"; then
            fail "$file needs those"
        fi
    done
    # On the very glibc that it was linked against.
    libraries=$package/lib:$sysroot/lib64:$sysroot/usr/lib64:$(dirname "$("$cc" -print-file-name=libgcc_s.so.1)")
    run() {
        if [ "$platform" = "linux-$(uname -m)" ]; then
            "$sysroot"/lib64/ld-2.17.so --library-path "$libraries" "$@"
        else
            "qemu-${platform#linux-}" -L "$sysroot" -E LD_LIBRARY_PATH="$libraries" "$@"
        fi
    }
    exe=''
    runtime=linux-$(echo "${platform#linux-}" | sed 's/x86_64/x64/; s/aarch64/arm64/') tag=manylinux2014_${platform#linux-}
    ;;
*)
    unzip -q "dist/release/$name.zip" -d "$folder"
    for file in "$package"/bin/* "$folder/mspacs/native/$platform"/*; do
        "$tools-objdump" -p "$file" | sed -n 's/.*DLL Name: //p' >"$folder/needs"
        if grep -vi '^\(advapi32\|kernel32\|msvcrt\|ntdll\|userenv\|ws2_32\|bcryptprimitives\|api-ms-win-.*\)\.dll' "$folder/needs"; then
            fail "$file needs those"
        fi
    done
    "$cc" -shared tests/release/bcryptprimitives.c -ladvapi32 -o "$package/bin/bcryptprimitives.dll"
    # Outside the checkout, since it links to the whole file system, and Cargo would follow that.
    WINEPREFIX=$(mktemp -d)
    export WINEPREFIX WINEDEBUG=-all WINEPATH="$package/bin" LC_ALL=C.UTF-8
    export WINEDLLOVERRIDES='mscoree,mshtml='
    trap 'wineserver --kill || true; wineserver --wait; rm -rf "$WINEPREFIX"' EXIT
    # Wine's server outlives the program, and would hold a pipe open.
    run() {
        status=0
        timeout 300 wine "$@" </dev/null >"$folder/wine.log" 2>&1 || status=$?
        cat "$folder/wine.log"
        return $status
    }
    exe=.exe runtime=win-x64 tag=win_amd64
    ;;
esac

for test in model features planning files solve; do
    "$cc" -std=gnu99 -I"$package/include" -DSCRATCH="\"${folder#"$(pwd)/"}/scratch\"" "tests/c/$test.c" \
        -L"$package/lib" -lmspacs -lm -pthread ${exe:+-static-libgcc -Wl,-Bstatic -lwinpthread} -o "$folder/$test$exe"
    run "$folder/$test$exe" || fail "tests/c/$test.c failed"
done

rustc --edition 2024 --test -O --target "$target" -C linker="$cc" tests/release/kernels.rs -o "$folder/kernels$exe"
run "$folder/kernels$exe" --quiet || fail "a vector kernel is wrong"

# This method solves a MIP in each round, and warns if HiGHS fails.
result="${folder#"$(pwd)/"}/scratch/計画 🚚.json"
run "$package/bin/mspacs$exe" solve tests/cases/crowded.json --algorithm ms-pacs --iterations 2 --set colony_iterations=20 --output "$result"
grep -q '"warnings": \[\]' "$result" || fail "the solve with HiGHS has a warning"

unzip -l "dist/release/Mspacs.$version.nupkg" | grep -q "runtimes/$runtime/native/.*mspacs" || fail "NuGet lacks it"
unzip -l "dist/release/mspacs-$version-py3-none-$tag.whl" | grep -q 'mspacs\.\(so\|dll\)' || fail "the wheel lacks it"
echo "The packages for $platform pass"
