# The package's src/Makefile, run by pkg install. Everything goes into inst/, because pkg would
# otherwise part the MEX files from their library, and from the .m files that hold their help.
MKOCTFILE ?= mkoctfile

# pkg names no compiler, and on Windows there may be no cc. mkoctfile knows Octave's own, and heeds
# CC and AR in the environment. It gives a command with arguments, or a path that may hold spaces.
tool = $(shell named=$$($(MKOCTFILE) -p $(1) | tr '\\' /); \
               if [ -f "$$named" ]; then echo "\"$$named\""; else echo "$$named"; fi)

.PHONY: all
all:
	@$(MAKE) -C besselk BUILD=build CC='$(call tool,CC)' AR='$(call tool,AR)' octave
	@mkdir -p ../inst
	@cp -R besselk/build/octave/* ../inst
