# Shared by the set-up scripts: this machine's packages, and the developers' tools.
# shellcheck shell=bash

PROJECT="$(cd "$(dirname "${BASH_SOURCE[0]}")/.." && pwd)"
CACHE="${BALLSCREW_CACHE:-${XDG_CACHE_HOME:-$HOME/.cache}/ballscrew}"

as_root() {
    if [ "$(id -u)" = 0 ]; then "$@"; else sudo "$@"; fi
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
    as_root apt-get update -qq || true
    as_root env DEBIAN_FRONTEND=noninteractive \
        apt-get install -y -qq --no-install-recommends "${missing[@]}" >&2
}

# A virtual environment with the linters, CadQuery and pytest, renewed when pyproject.toml changes.
install_dev_tools() {
    local python=/usr/bin/python3 stamp
    VENV="$CACHE/venv"
    stamp="$(sha256sum <"$PROJECT/pyproject.toml")"
    # CadQuery's wheels need libGL and libXrender.
    install_packages python3-venv git libgl1 libxrender1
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
