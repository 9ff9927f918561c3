# shellcheck shell=bash disable=SC2034
# The Debian packages that each script needs, and how to get them. The scripts source this.

build_packages=(gcc libc6-dev meson ninja-build pkg-config libsdl2-dev libpango1.0-dev
    libfontconfig-dev libjansson-dev zlib1g-dev libcgif-dev fonts-dejavu-core
    libglib2.0-dev libxkbcommon-x11-dev librsvg2-dev libcairo2-dev libgdk-pixbuf-2.0-dev
    libwebp-dev libexif-dev libgles-dev libegl1 libegl-mesa0 libgl1-mesa-dri)
test_packages=("${build_packages[@]}" libcmocka-dev python3-jsonschema xvfb xdotool imagemagick tmux
    locales libxkbregistry-dev x11-xkb-utils ffmpeg fonts-wqy-microhei)
lint_packages=("${test_packages[@]}" ccache libchipmunk-dev g++ libbullet-dev libbox2d-dev clang clang-format clang-tidy
    shellcheck jq)
windows_packages=(gcc-mingw-w64-x86-64-win32 wine wine64)

# On a miss ccache then learns the headers from the compiler, and does not preprocess as well.
export CCACHE_DEPEND=1

as_root() {
    if [ "$(id -u)" -eq 0 ]; then "$@"; else sudo "$@"; fi
}

is_installed() {
    dpkg-query -W -f '${db:Status-Status}\n' "$1" 2>/dev/null | grep -qx installed
}

need_packages() {
    if ! command -v apt-get >/dev/null; then
        echo "This needs your system's versions of these Debian packages: $*" >&2
        return
    fi
    local missing=() package
    for package in "$@"; do
        is_installed "$package" || missing+=("$package")
    done
    if [ ${#missing[@]} -gt 0 ]; then
        echo "Installing what is missing: ${missing[*]}" >&2
        as_root apt-get update -qq || echo "The package lists could not all be updated." >&2
        as_root env DEBIAN_FRONTEND=noninteractive apt-get install -y -qq --no-install-recommends \
            "${missing[@]}" >&2
    fi
}

# configure FOLDER OPTION...: sets the folder up if it is new, and else looks for libraries again.
configure() {
    local folder=$1 again=()
    shift
    if [ -f "$folder/build.ninja" ]; then again=(--reconfigure); fi
    mkdir -p "$folder"
    meson setup "${again[@]}" "$folder" "$@" >"$folder/setup.log" 2>&1 || {
        cat "$folder/setup.log" >&2
        return 1
    }
}
