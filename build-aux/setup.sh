# What the scripts share, and the lists of the packages that they need.
# Sourced by a bash script. All that it prints goes to standard error, and it reads no input, so
# that both streams are left to the program.
# shellcheck shell=bash disable=SC2034

source_dir=$(cd "$(dirname "${BASH_SOURCE[0]}")/.." && pwd -P)
build_dir=${SQUAREFREE_BUILD_DIR:-$source_dir/_build}
[[ $build_dir == /* ]] || build_dir=$PWD/$build_dir

# As Debian 12 and 13 name them.
build_packages=(
    gcc libc6-dev meson ninja-build pkgconf gettext desktop-file-utils gtk-update-icon-cache
    shared-mime-info libadwaita-1-dev libglib2.0-dev libgmp-dev libgtk-4-dev libharfbuzz-dev
    libpango1.0-dev
)
# What the programs need but do not link. The .deb depends on these too.
run_packages=(
    adwaita-icon-theme dconf-gsettings-backend fonts-cantarell fonts-lmodern librsvg2-common
    shared-mime-info
)
display_packages=(at-spi2-core dbus xauth xvfb)
test_packages=(
    "${display_packages[@]}" xdotool libatspi2.0-dev libflint-dev libjson-glib-dev locales
    fonts-dejavu-core poppler-utils texlive-latex-base appstream groff-base libglib2.0-bin
    librsvg2-bin
)
lint_packages=(clang-format clang-tidy shellcheck)
deb_packages=(dpkg-dev)
release_check_packages=(debootstrap git)
install_check_packages=("${display_packages[@]}" git libglib2.0-bin python3-pyatspi)

say() {
    printf '%s\n' "$@" >&2
}

die() {
    say "$@"
    exit 1
}

has_command() {
    command -v "$1" >/dev/null
}

is_installed() {
    [[ $(dpkg-query --show --showformat=' ${db:Status-Status} ' "$1" 2>/dev/null) == *' installed '* ]]
}

as_root() {
    if ((EUID == 0)); then
        "$@"
    elif has_command sudo; then
        sudo "$@"
    else
        die "There is no sudo here. As root, run:" "  $*"
    fi
}

apt_install() {
    as_root env DEBIAN_FRONTEND=noninteractive \
        apt-get install --yes --no-install-recommends "$@" </dev/null >&2
}

# Installs those of the packages that are missing. Without apt it can only name them, which it
# does until a build has been configured.
require_packages() {
    local package missing=()
    if ! has_command apt-get || ! has_command dpkg-query; then
        [[ -f $build_dir/build.ninja ]] ||
            say "This system has no apt. Install its equivalents of these Debian packages:" \
                "$(printf '%s\n' "$@" | sort -u | xargs | fold -s -w 76 | sed 's/^/  /')"
        return
    fi

    for package in $(printf '%s\n' "$@" | sort -u); do
        is_installed "$package" || missing+=("$package")
    done
    ((${#missing[@]} > 0)) || return 0

    say "Installing what is missing: ${missing[*]}"
    ((EUID == 0)) || has_command sudo ||
        die "There is no sudo here. As root, run:" \
            "  apt-get update && apt-get install --no-install-recommends ${missing[*]}"
    as_root apt-get update </dev/null >&2 || say "Going on with the package lists as they are."
    apt_install "${missing[@]}" || die "Could not install: ${missing[*]}"
}

# configure FOLDER [MESON_OPTION...]
configure() {
    local folder=$1
    shift
    has_command meson || die "Meson is not installed."
    if [[ ! -f $folder/build.ninja ]]; then
        meson setup "$@" "$folder" "$source_dir" </dev/null >&2
    elif (($# > 0)); then
        meson configure "$@" "$folder" </dev/null >&2
    fi
}

git_setting() {
    git -C "$source_dir" config "$1" 2>/dev/null || true
}

# DEBEMAIL is an address, or a name with an address, as Debian's own tools take it.
find_maintainer() {
    local name=${DEBFULLNAME:-$(git_setting user.name)} email=${DEBEMAIL:-$(git_setting user.email)}
    if [[ $email == *'<'*'>' ]]; then
        echo "$email"
    elif [[ -n $name && -n $email ]]; then
        echo "$name <$email>"
    else
        die "A package names its maintainer. Set DEBEMAIL to your 'Name <address>'," \
            "or set user.name and user.email in git."
    fi
}
