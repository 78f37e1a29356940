#!/usr/bin/env bash
# Tries the Windows, macOS and static Linux builds on Debian 12, from Debian's packages alone.
#
#   scripts/ports.sh [build] [test] [lint] [static]     (all four, if none is named)
#
# build   the Windows release binary, and a check that it needs only the system's DLLs
# test    the tests, under Wine
# lint    clippy for Windows and macOS
# static  the static Linux binary, and the tests in tests/ against it
#
# Everything that it makes is in target/ports, or in $CARGO_TARGET_DIR/ports.
set -euo pipefail
cd "$(dirname "$0")/.."

readonly WINDOWS=x86_64-pc-windows-gnu
readonly MACOS=aarch64-apple-darwin
readonly MUSL=x86_64-unknown-linux-musl
readonly PACKAGES=(rustc-web cargo-web rust-web-src rust-web-clippy gcc-mingw-w64-x86-64 wine wine64
    musl-tools libunwind-19-dev g++ python3)
readonly BUILD_STD=-Zbuild-std=std,panic_unwind

CARGO_TARGET_DIR=$(realpath --canonicalize-missing "${CARGO_TARGET_DIR:-target}")/ports
# Debian's Rust comes before rustup's, because it has the standard library's source.
PATH="$(getconf PATH):$PATH"
export CARGO_TARGET_DIR PATH RUSTC_BOOTSTRAP=1

install_packages() {
    local package missing=() sudo=()
    for package in "${PACKAGES[@]}"; do
        [[ $(dpkg-query -Wf '${db:Status-Status}' "$package" 2>/dev/null) == installed ]] ||
            missing+=("$package")
    done
    ((${#missing[@]})) || return 0
    ((EUID == 0)) || sudo=(sudo)
    "${sudo[@]}" apt-get update
    "${sudo[@]}" apt-get install --yes --no-install-recommends "${missing[@]}"
}

build_for_windows() {
    local binary="$CARGO_TARGET_DIR/$WINDOWS/release/trieline.exe" imports
    cargo build --locked --release "$BUILD_STD" --target "$WINDOWS"
    imports=$(x86_64-w64-mingw32-objdump -p "$binary" | sed -n 's/.*DLL Name: //p')
    if grep -i '^lib' <<<"$imports"; then
        echo "$binary needs these DLLs of MinGW's, which Windows lacks" >&2
        return 1
    fi
    echo "Built $binary"
}

start_wine() {
    export WINEPREFIX="$CARGO_TARGET_DIR/wine" WINEDEBUG=-all WINEDLLOVERRIDES="mscoree=;mshtml="
    # Wine decodes arguments and file names by the locale.
    export LC_ALL=C.UTF-8
    mkdir -p "$WINEPREFIX"
    # Wine's services hold the first caller's output open, so that must be no test's pipe.
    wineserver --persistent >"$CARGO_TARGET_DIR/wine.log" 2>&1
    trap 'wineserver --kill' EXIT
    wine wineboot >>"$CARGO_TARGET_DIR/wine.log" 2>&1

    # Wine 8 lacks this DLL, without which a Rust program does not start, and says nothing.
    local dll="$WINEPREFIX/drive_c/windows/system32/bcryptprimitives.dll"
    [[ -e $dll ]] || x86_64-w64-mingw32-gcc -shared -o "$dll" -x c - -ladvapi32 <<'C'
#include <windows.h>
BOOLEAN NTAPI SystemFunction036(PVOID buffer, ULONG length);
__declspec(dllexport) BOOL WINAPI ProcessPrng(PBYTE buffer, SIZE_T length) {
    return SystemFunction036(buffer, (ULONG)length);
}
C
}

# The tests of `check` would compile their solution, but there is no compiler under Wine.
build_solution() {
    local package="$CARGO_TARGET_DIR/solution"
    mkdir -p "$package"
    # With our release profile, it shares the standard library of that build.
    cat >"$package/Cargo.toml" <<TOML
package = { name = "solution", edition = "2024" }
bin = [{ name = "solution", path = "$PWD/tests/check/programs/solution.rs" }]
workspace = {}
$(sed -n '/^\[profile.release\]/,/^$/p' Cargo.toml)
TOML
    cargo build --manifest-path "$package/Cargo.toml" --release "$BUILD_STD" --target "$WINDOWS"
    export TRIELINE_TEST_SOLUTION="Z:$CARGO_TARGET_DIR/$WINDOWS/release/solution.exe"
}

test_under_wine() {
    build_solution
    start_wine
    CARGO_TARGET_X86_64_PC_WINDOWS_GNU_RUNNER=wine \
        cargo test --locked "$BUILD_STD" --target "$WINDOWS" --no-fail-fast --tests
}

lint() {
    cargo-clippy clippy --locked "$BUILD_STD" --target "$WINDOWS" --target "$MACOS" \
        --all-targets --all-features --keep-going -- -D warnings
}

# rustup's target brings its own musl and unwinder. Here they are Debian's.
test_static() {
    local binary="$CARGO_TARGET_DIR/$MUSL/release/trieline"
    local flags=(-C target-feature=+crt-static -C link-self-contained=no -C relocation-model=static
        -L /usr/lib/x86_64-linux-musl -L /usr/lib/llvm-19/lib
        # The unwinder was built for glibc, and calls this only to report a fatal error.
        -C "link-arg=-Wl,--defsym=__fprintf_chk=abort")
    CARGO_TARGET_X86_64_UNKNOWN_LINUX_MUSL_LINKER=musl-gcc \
        CARGO_TARGET_X86_64_UNKNOWN_LINUX_MUSL_RUSTFLAGS="${flags[*]}" \
        cargo test --locked --release "$BUILD_STD" --target "$MUSL" --no-fail-fast --test '*'
    if readelf --dynamic "$binary" | grep NEEDED; then
        echo "$binary needs these libraries" >&2
        return 1
    fi
    echo "Built $binary"
}

(($#)) || set -- build test lint static
for step; do
    [[ $step =~ ^(build|test|lint|static)$ ]] || {
        echo "There is no step '$step'. The steps are build, test, lint and static." >&2
        exit 2
    }
done
install_packages
# Each step has a subshell, so that the variables set for Wine do not reach the next.
for step; do (
    case $step in
        build) build_for_windows ;;
        test) test_under_wine ;;
        lint) lint ;;
        static) test_static ;;
    esac
); done
