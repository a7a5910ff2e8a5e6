#!/usr/bin/env bash
# fetch.sh WHAT FOLDER: unpacks a tool that Debian cannot install beside the host's own packages.
#   lua-source   Lua's source, to be built for Windows
#   lua-armhf    Lua for 32-bit ARM, with the C modules that busted needs
set -eu -o pipefail

what=$1 folder=$(realpath -m "$2")
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
cd "$work"
mkdir -p lists/partial unpacked

# with_own_lists TYPE COMMAND...: apt, on the mirror that the system takes Lua from. The system's
# own settings and lists stay as they are.
with_own_lists() {
    apt-cache madison lua5.4 | awk -v type="$1" '/Packages$/ {
        sub("/.*", "", $6); print type, $5, $6, "main"; exit }' >sources.list
    local apt=(apt-get -qq -o Dir::Etc::SourceList="$work/sources.list" -o Dir::Etc::SourceParts=-
        -o Dir::State::Lists="$work/lists" -o Dir::State::Status=/dev/null -o Dir::Cache="$work"
        -o APT::Architecture=armhf -o APT::Architectures=armhf -o APT::Sandbox::User="$(id -un)")
    "${apt[@]}" update
    "${apt[@]}" "${@:2}"
}

case $what in
lua-source)
    with_own_lists deb-src source --download-only lua5.4
    tar -xf ./*.orig.tar.gz -C unpacked --strip-components=1
    ;;
lua-armhf)
    with_own_lists deb download lua5.4 liblua5.4-dev libreadline8 libtinfo6 \
        lua-filesystem lua-system lua-term
    for package in ./*.deb; do dpkg-deb --extract "$package" unpacked; done
    ;;
*)
    echo "There is no tool called $what." >&2
    exit 2
    ;;
esac
mkdir -p "$(dirname "$folder")"
mv -T unpacked "$folder"
