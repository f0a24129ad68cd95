# Shared by the set-up scripts: each FreeCAD version, from the Debian release that packages it.
# The machine's own release is installed. Any other is unpacked into a root folder in the cache.
# shellcheck shell=bash
source "$(dirname "${BASH_SOURCE[0]}")/debian.sh"

FREECAD_VERSIONS=(1.1 1.0 0.20)
FREECAD_TEST_PACKAGES=(freecad xvfb xauth xdotool libgl1-mesa-dri fonts-dejavu-core poppler-utils
    locales python3-numpy python3-pytest python3-hypothesis)
KEYRING=/usr/share/keyrings/debian-archive-keyring.gpg

suite_of() {
    case "$1" in
    0.20) echo bookworm ;;
    1.0) echo trixie ;;
    1.1) echo forky ;;
    *) echo "Unknown FreeCAD version '$1': use 0.20, 1.0 or 1.1" >&2 && return 2 ;;
    esac
}

packages_of() {
    printf '%s\n' "${FREECAD_TEST_PACKAGES[@]}"
    case "$1" in
    bookworm) echo calculix-ccx ;; # the beam model's reference, which Debian 13 lacks
    forky) echo qt6-svg-plugins ;; # without it FreeCAD has no icons
    esac
}

is_host_suite() {
    grep -qx "VERSION_CODENAME=$1" /etc/os-release
}

# The machine's own Debian mirror or, on Ubuntu, the one that debootstrap would take.
debian_mirror() {
    local mirror
    # shellcheck disable=SC2016
    local own=(apt-get indextargets --format '$(REPO_URI)' 'Origin: Debian' 'Label: Debian')
    mirror="$("${own[@]}" | sed -n 1p)"
    if [ -z "$mirror" ]; then
        as_root apt-get update -qq >&2 || true
        mirror="$("${own[@]}" | sed -n 1p)"
    fi
    if [ -z "$mirror" ]; then
        install_packages debootstrap
        mirror="$(sed -n 's/^DEF_MIRROR="\(.*\)"/\1/p' /usr/sbin/debootstrap)"
    fi
    echo "$mirror"
}

# Fetches packages of a release, and all that they need, into FOLDER/archives. The machine's own apt
# does that with its own settings and checks, but keeps its lists apart.
download_packages() {
    local suite="$1" folder="$2"
    shift 2
    mkdir -p "$folder/lists/partial" "$folder/archives/partial" "$folder/none"
    touch "$folder/status"
    echo "deb [signed-by=$KEYRING] ${BALLSCREW_DEBIAN_MIRROR:-$(debian_mirror)} $suite main" \
        >"$folder/sources.list"
    local apt=(apt-get -qq -o "Dir::Etc::SourceList=$folder/sources.list"
        -o "Dir::Etc::SourceParts=$folder/none" -o "Dir::State::Lists=$folder/lists"
        -o "Dir::State::status=$folder/status" -o "Dir::Cache=$folder")
    "${apt[@]}" update --error-on=any >&2 &&
        "${apt[@]}" install -y --download-only --no-install-recommends '?essential' mawk "$@" >&2 &&
        return
    echo "apt refused or could not fetch Debian $suite, for the reason above. Another mirror can be" \
        "named in BALLSCREW_DEBIAN_MIRROR; a missing key needs a newer debian-archive-keyring." >&2
    return 1
}

# No package's install script runs, so this does what those that matter would.
unpack_root() {
    local root="$1" archives="$2" folder library
    for folder in bin sbin lib lib64; do
        mkdir -p "$root/usr/$folder" && ln -s "usr/$folder" "$root/$folder"
    done
    # shellcheck disable=SC2016
    find "$archives" -name '*.deb' -print0 | xargs -0 -n 1 -P 2 bash -o pipefail -c \
        'dpkg-deb --fsys-tarfile "$1" | tar -x -C "$0" --keep-directory-symlink' "$root"
    mkdir -p "$root"/{proc,dev,tmp,root}
    ln -sf mawk "$root/usr/bin/awk"
    ln -sf /usr/lib/freecad/bin/freecad-python3 "$root/usr/bin/freecad"
    ln -sf /usr/lib/freecad/bin/freecadcmd-python3 "$root/usr/bin/freecadcmd"
    ln -sf /usr/lib/freecad-python3/lib "$root/usr/lib/freecad/lib"
    for library in "$root"/usr/lib/*/{blas/libblas,lapack/liblapack}.so.3; do
        ln -sfr "$library" "$(dirname "$library")/.."
    done
    cp "$root/usr/share/base-passwd/passwd.master" "$root/etc/passwd"
    cp "$root/usr/share/base-passwd/group.master" "$root/etc/group"
    as_root chroot "$root" ldconfig
}

# Runs a command inside ROOT as the calling user. The project, /tmp and any
# BALLSCREW_SHARED_FOLDER keep their paths there.
enter_root() {
    local root="$1" user name settings=()
    shift
    user="$(id -u):$(id -g)"
    # FreeCAD does not start for a user whom the system does not know.
    cut -d: -f3 "$root/etc/passwd" | grep -qx "$(id -u)" ||
        echo "tester:x:$user::/root:/bin/sh" >>"$root/etc/passwd"
    # sudo drops the environment.
    for name in "${!BALLSCREW_@}" "${!FREECAD_USER_@}" "${!OPENBLAS_@}"; do
        settings+=("$name=${!name}")
    done
    # shellcheck disable=SC2016
    as_root unshare -m bash -ec '
        root="$1" project="$2" folder="$3" user="$4" shared="$5"; shift 5
        mount -t proc proc "$root/proc"
        mount --rbind /dev "$root/dev"
        mount --bind /tmp "$root/tmp"
        for seen in "$project" ${shared:+"$shared"}; do
            mkdir -p "$root$seen" && mount --rbind "$seen" "$root$seen"
        done
        [ -d "$root$folder" ] || folder="$project"
        exec chroot --userspec="$user" "$root" env -C "$folder" HOME=/root LANG=C.UTF-8 \
            TMPDIR=/tmp PATH=/usr/sbin:/usr/bin:/sbin:/bin "$@"' \
        enter "$root" "$PROJECT" "$PWD" "$user" "${BALLSCREW_SHARED_FOLDER:-}" "${settings[@]}" "$@"
}

install_freecad() {
    local suite root packages
    suite="$(suite_of "$1")"
    root="$CACHE/$suite"
    mapfile -t packages < <(packages_of "$suite")
    if is_host_suite "$suite"; then
        install_packages "${packages[@]}"
        return
    fi
    mkdir -p "$CACHE"
    # A second run waits, or it would remove the root that the first is unpacking.
    {
        flock 9
        unpack_unless_present "$1" "$suite" "$root" "${packages[@]}"
    } 9>"$root.lock"
}

unpack_unless_present() {
    local suite="$2" root="$3" packages=("${@:4}") downloads
    [ "$(cat "$root/packages" 2>/dev/null)" = "${packages[*]}" ] && return
    install_packages debian-archive-keyring
    echo "Setting up Debian $suite for FreeCAD $1 in $root" >&2
    # Not in the cache, which apt's unprivileged downloader may be unable to enter.
    downloads="$(mktemp -d)"
    chmod 755 "$downloads"
    # Named, since some versions of apt would choose another BLAS than `unpack_root` links to.
    download_packages "$suite" "$downloads" libblas3 liblapack3 "${packages[@]}" ||
        { rm -rf "$downloads" && return 1; }
    as_root rm -rf --one-file-system "$root"
    unpack_root "$root" "$downloads/archives"
    rm -rf "$downloads"
    echo "${packages[*]}" >"$root/packages"
}

# Every version and the developers' tools. Only what uses the machine's own dpkg runs in turn.
install_everything() {
    local version job jobs=() status=0
    install_packages "${DEV_PACKAGES[@]}" debian-archive-keyring
    BALLSCREW_DEBIAN_MIRROR="${BALLSCREW_DEBIAN_MIRROR:-$(debian_mirror)}"
    for version in "${FREECAD_VERSIONS[@]}"; do
        if ! is_host_suite "$(suite_of "$version")"; then
            install_freecad "$version" &
            jobs+=($!)
        fi
    done
    (
        for version in "${FREECAD_VERSIONS[@]}"; do
            if is_host_suite "$(suite_of "$version")"; then install_freecad "$version"; fi
        done
        install_dev_tools
    ) &
    for job in "${jobs[@]}" $!; do
        wait "$job" || status=1
    done
    return "$status"
}
