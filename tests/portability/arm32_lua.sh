#!/usr/bin/env bash
# arm32_lua.sh FOLDER ARGUMENT...: runs the Lua that fetch.sh has unpacked there, under QEMU.
libraries=$1/usr/lib/arm-linux-gnueabihf
exec qemu-arm -L /usr/arm-linux-gnueabihf \
    -E LD_LIBRARY_PATH="$libraries:$1/lib/arm-linux-gnueabihf" "$1/usr/bin/lua5.4" \
    -e "package.cpath = [[$libraries/lua/5.4/?.so;]] .. package.cpath" "${@:2}"
