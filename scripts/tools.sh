# shellcheck shell=sh
# Finds or installs the tools that scripts/run and scripts/test need. Source it from the top of the project.

missing=''

# need COMMAND PACKAGE: notes the Debian package if the command is absent.
need() {
    command -v "$1" >/dev/null 2>&1 || missing="$missing $2"
}

need_rust() {
    if ! command -v cargo >/dev/null 2>&1; then
        echo "Wherefore needs Rust 1.88 or later, which is newer than most systems' packages: see https://rustup.rs" >&2
        exit 2
    fi
    need cc gcc
}

need_java() {
    need javac default-jdk
    need gradle gradle
    # A headless JDK compiles the plugin but cannot show Protégé.
    if [ "$(uname)" = Linux ] && command -v javac >/dev/null 2>&1; then
        jdk=$(dirname "$(dirname "$(readlink -f "$(command -v javac)")")")
        [ -e "$jdk/lib/libawt_xawt.so" ] || missing="$missing openjdk-$(javac -version 2>&1 | sed -n 's/^javac \([0-9]*\).*/\1/p')-jre"
    fi
}

# Installs what was noted on Debian and Ubuntu, and names it elsewhere.
install_missing() {
    [ -n "$missing" ] || return 0
    if ! command -v apt-get >/dev/null 2>&1; then
        echo "Please install the following, named here as Debian packages, and run this again:$missing" >&2
        exit 2
    fi
    echo "Installing:$missing"
    as_root=''
    [ "$(id -u)" = 0 ] || as_root=sudo
    $as_root apt-get update -q
    # shellcheck disable=SC2086 # one word for each package
    $as_root env DEBIAN_FRONTEND=noninteractive apt-get install -q -y $missing
}

run_gradle() {
    gradle --no-daemon --console=plain --quiet "$@"
}
