# The package's src/Makefile, run by pkg install. The MEX files go into inst/, because pkg would
# otherwise part them from the .m files that hold their help and tests.
.PHONY: all
all:
	$(MAKE) -C besselk BUILD=build octave
	mkdir -p ../inst
	cp besselk/build/octave/*.mex besselk/build/octave/*.m ../inst
