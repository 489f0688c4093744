# The Debian packages that each job needs, and a function that installs those that are missing.
# shellcheck shell=bash disable=SC2034

build_packages=(
    g++ cmake ninja-build pkg-config
    qt6-base-dev qt6-svg-dev qt6-tools-dev qt6-tools-dev-tools qt6-l10n-tools qt6-translations-l10n qt6-qpa-plugins
    libgl-dev fonts-dejavu-core
    minisat libcadical-dev libgraphviz-dev libhwy-dev libfmt-dev zlib1g-dev libedit-dev
    libgtest-dev libgmock-dev
)
run_packages=(yosys qt6-wayland)
test_packages=(berkeley-abc yosys iverilog)
lint_packages=(clang-format clang-tidy shellcheck git)
fuzz_packages=(clang libclang-rt-dev)
bench_packages=(berkeley-abc time)
package_packages=(dpkg-dev file)

# need PACKAGE...
need() {
    if ! command -v dpkg-query >/dev/null; then
        echo "This is not Debian, so nothing is installed. The equivalents of these are needed: $*" >&2
        return
    fi
    local package missing=() as_root=()
    for package in "$@"; do
        [[ $(dpkg-query --show --showformat='${db:Status-Status}\n' "$package" 2>/dev/null) =~ (^|$'\n')installed ]] ||
            missing+=("$package")
    done
    ((${#missing[@]} > 0)) || return 0
    if ((EUID != 0)); then
        if ! command -v sudo >/dev/null; then
            echo "Packages are missing, and there is no sudo. As root, run: apt-get install ${missing[*]}" >&2
            exit 1
        fi
        as_root=(sudo)
    fi
    echo "Installing ${missing[*]}" >&2
    "${as_root[@]}" apt-get update -qq
    "${as_root[@]}" env DEBIAN_FRONTEND=noninteractive apt-get install -y -qq --no-install-recommends "${missing[@]}"
}
