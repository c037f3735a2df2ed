# shellcheck shell=bash
# What the scripts share: the packages that each job needs, and configuring a build folder.

top=$(cd "$(dirname "${BASH_SOURCE[0]}")/.." && pwd)

# Debian's names.
build_packages=(gcc libc6-dev meson ninja-build pkgconf gettext libxml2-utils libglib2.0-dev
  libjson-glib-dev libcairo2-dev libpango1.0-dev libgtk-4-dev libadwaita-1-dev)
# shellcheck disable=SC2034
run_packages=("${build_packages[@]}" fonts-liberation2 fonts-dejavu-core adwaita-icon-theme librsvg2-common)
# shellcheck disable=SC2034
test_packages=("${run_packages[@]}" python3 python3-ezdxf poppler-utils qpdf locales xvfb xauth xdotool
  dbus-daemon desktop-file-utils appstream)

# The same for other distributions, as programs and pkg-config modules.
build_programs=(cc meson ninja pkg-config msgfmt xmllint)
build_modules=('gio-2.0 >= 2.74' 'json-glib-1.0 >= 1.6' 'cairo >= 1.16' 'pangocairo >= 1.50' 'gtk4 >= 4.8'
  'libadwaita-1 >= 1.2')

is_debian() {
  grep -qsx 'ID=debian' /etc/os-release
}

as_root() {
  if [ "$(id -u)" -eq 0 ]; then
    "$@"
  elif command -v sudo >/dev/null; then
    sudo "$@"
  else
    echo "sudo is not installed. Run this as root, then try again: $*" >&2
    return 1
  fi
}

install_missing() {
  local package missing=()
  for package in "$@"; do
    dpkg-query -W -f '${db:Status-Status}\n' "$package" 2>/dev/null | grep -qx installed || missing+=("$package")
  done
  [ ${#missing[@]} -gt 0 ] || return 0
  echo "Installing: ${missing[*]}"
  as_root apt-get update -q
  as_root env DEBIAN_FRONTEND=noninteractive apt-get install -q -y --no-install-recommends "${missing[@]}"
}

name_missing() {
  local program module missing=()
  for program in "${build_programs[@]}" "$@"; do
    command -v "$program" >/dev/null || missing+=("the program $program")
  done
  for module in "${build_modules[@]}"; do
    pkg-config --exists "$module" 2>/dev/null || missing+=("the development files of $module")
  done
  [ ${#missing[@]} -gt 0 ] || return 0
  echo "Install these with your distribution's package manager, then try again:" >&2
  printf '  %s\n' "${missing[@]}" >&2
  return 1
}

# provide 'PROGRAM...' PACKAGE...: installs the packages on Debian; elsewhere, names what is missing.
provide() {
  local programs
  read -ra programs <<<"$1"
  shift
  if is_debian; then
    install_missing "$@"
  else
    name_missing "${programs[@]}"
  fi
}

# configure FOLDER [OPTION]...
configure() {
  local folder=$1
  shift
  if [ ! -f "$folder/build.ninja" ]; then
    meson setup "$folder" "$top" "$@"
  elif [ $# -gt 0 ]; then
    meson configure "$folder" "$@"
  fi
}
