#!/bin/sh
# crate.sh VERSION TARGET-DIR: the packaged crate and the last commit each install a working command.
set -eu
version=$1 checkout=$PWD
# One folder for both builds, so that HiGHS is compiled once.
export CARGO_TARGET_DIR="$2"
outside=$(mktemp -d)
trap 'rm -rf "$outside"' EXIT

cargo package --locked --allow-dirty --no-verify
cd "$outside"
tar --extract --file "$CARGO_TARGET_DIR/package/mspacs-$version.crate"
cargo install --locked --path "mspacs-$version" --root packaged
git clone --quiet --bare "$checkout" mspacs.git
cargo install --locked --git "file://$outside/mspacs.git" --root cloned

for root in packaged cloned; do
    $root/bin/mspacs solve "$checkout/examples/warehouse.json" --iterations 1 --output $root.json
    $root/bin/mspacs check "$checkout/examples/warehouse.json" $root.json
done
