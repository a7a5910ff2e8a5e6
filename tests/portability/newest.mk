# The newest GCC, Clang and Octave that conda-forge has. Each NEWEST_ variable is a folder with the
# tool in its bin/. A download is kept until `make clean`.
NEWEST_GCC ?= $(TOOLS)/newest-gcc
NEWEST_CLANG ?= $(TOOLS)/newest-clang
NEWEST_OCTAVE ?= $(TOOLS)/newest-octave

# $(call fetch_newest,PACKAGE,VARIABLE)
fetch_newest = $(call from_conda_forge,$(1),$(TOOLS)/newest-$(1),Give $(2)=/where/it/is/installed)

$(TOOLS)/newest-gcc/bin/gcc: ; $(call fetch_newest,gcc,NEWEST_GCC)
$(TOOLS)/newest-clang/bin/clang: ; $(call fetch_newest,clang,NEWEST_CLANG)
$(TOOLS)/newest-octave/bin/octave-cli: ; $(call fetch_newest,octave,NEWEST_OCTAVE)

# The tests need libquadmath, which Clang takes from the system's GCC.
test-newest-clang: NEWEST_FLAGS = --no-default-config --sysroot=/ \
                                  --gcc-install-dir=$(dir $(shell gcc -print-libgcc-file-name))
# This GCC has system headers of its own, but Debian keeps one of Lua's here.
test-newest-gcc: NEWEST_FLAGS = -idirafter /usr/include/$(shell gcc -print-multiarch)

# At -O2, since the optimiser finds warnings of its own.
test-newest-gcc: $(NEWEST_GCC)/bin/gcc
test-newest-clang: $(NEWEST_CLANG)/bin/clang
test-newest-gcc test-newest-clang: test-%:
	@$< --version | head -n 1
	+@$(call run_suites,$*,test-core test-common test-lua, \
	    $(call rebuilt,$*,-O2) CC='$< $(NEWEST_FLAGS)')

# That Octave looks for its files, and its mkoctfile for compilers, where they lay when it was built.
# It comes without Octave's add-on packages.
test-newest-octave: $(NEWEST_OCTAVE)/bin/octave-cli $(CORE_LIB)
	@$(call lend_kernels,newest-octave,%)
	@$< --version | head -n 1
	+@OCTAVE_HOME=$(call quoted,$(abspath $(NEWEST_OCTAVE))) CC='$(CC)' CXX='$(CXX)' \
	    BESSELK_TEST_NO_PACKAGES=1 $(call run_suites,newest-octave,test-octave, \
	      BUILD=$(BUILD)/newest-octave OCTAVE=$< MKOCTFILE=$(<D)/mkoctfile)
