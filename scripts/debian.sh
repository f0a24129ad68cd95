# Shared by the set-up scripts: this machine's packages, and the developers' tools.
# shellcheck shell=bash

PROJECT="$(cd "$(dirname "${BASH_SOURCE[0]}")/.." && pwd)"
CACHE="${BALLSCREW_CACHE:-${XDG_CACHE_HOME:-$HOME/.cache}/ballscrew}"
VENV="$CACHE/venv"
# CadQuery's wheels need libGL and libXrender. Poppler reads our PDF files in the tests.
DEV_PACKAGES=(python3-venv git libgl1 libxrender1 poppler-utils)

as_root() {
    if [ "$(id -u)" = 0 ]; then "$@"; else sudo "$@"; fi
}

# Asks for the password once, and keeps it valid for as long as this script runs.
hold_sudo() {
    [ "$(id -u)" = 0 ] && return
    sudo true
    (while sleep 60 && kill -0 $$; do sudo -n true; done) >/dev/null 2>&1 &
    disown
}

missing_packages() {
    local package
    for package in "$@"; do
        dpkg-query -W -f='${Status}' "$package" 2>/dev/null | grep -q 'ok installed' ||
            echo "$package"
    done
}

install_packages() {
    local missing
    mapfile -t missing < <(missing_packages "$@")
    [ "${#missing[@]}" = 0 ] && return
    echo "Installing ${missing[*]}" >&2
    # One unreachable third-party source must not stop the installation.
    as_root apt-get update -qq >&2 || echo "apt could not update every list, as it says above." >&2
    as_root env DEBIAN_FRONTEND=noninteractive \
        apt-get install -y -qq --no-install-recommends "${missing[@]}" >&2
}

# A virtual environment with the linters, CadQuery and pytest, renewed when pyproject.toml changes.
install_dev_tools() {
    local python=/usr/bin/python3 stamp
    stamp="$(sha256sum <"$PROJECT/pyproject.toml")"
    install_packages "${DEV_PACKAGES[@]}"
    [ "$(cat "$VENV/stamp" 2>/dev/null)" = "$stamp" ] && return
    if ! "$python" -c 'import tomllib' 2>/dev/null; then
        python=python3.11
        install_packages python3.11-venv
    fi
    mkdir -p "$CACHE"
    "$python" -m venv "$VENV"
    "$python" - "$PROJECT/pyproject.toml" >"$VENV/requirements.txt" <<'PYTHON'
import sys, tomllib
project = tomllib.load(open(sys.argv[1], "rb"))["project"]
print(*project["dependencies"], *sum(project["optional-dependencies"].values(), []), sep="\n")
PYTHON
    "$VENV/bin/pip" install -q -r "$VENV/requirements.txt"
    echo "$stamp" >"$VENV/stamp"
}
