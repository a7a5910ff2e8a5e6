#!/usr/bin/env bash
# wine.sh PROGRAM [ARGUMENT...]: runs a Windows program in $WINEPREFIX, with Unix line ends.
set -u -o pipefail

# Wine would offer to download Mono and Gecko, and add entries to the user's menus.
export WINEDEBUG=-all WINEDLLOVERRIDES='mscoree,mshtml,winemenubuilder.exe,winedbg.exe='
wine "$@" | tr -d '\r'
