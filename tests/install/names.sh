# shellcheck shell=bash
# declared_in HEADER: the public functions, sorted.
declared_in() { grep -oP '^BESSELK_API .*?\Kbesselk_\w+(?=\()' "$1" | sort; }
