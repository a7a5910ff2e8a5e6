# macOS: compiled against Apple's headers and linked as Mach-O, by zig's C compiler.
MACOS_PROCESSORS ?= aarch64 x86_64
for_macos = $(call rebuilt,macos-$(1),$(QUICK_CFLAGS)) CC='$(TOOLS)/zig/zig cc -target $(1)-macos' \
            CXX='$(TOOLS)/zig/zig c++ -target $(1)-macos' AR=llvm-ar \
            MKOCTFILE='tests/portability/mkoctfile.sh macos' LUA_CFLAGS=-I$(TOOLS)/lua-source/src

.PHONY: test-macos-files

test-macos: $(TOOLS)/zig $(TOOLS)/lua-source
	+@ZIG_GLOBAL_CACHE_DIR=$(TOOLS)/zig-cache tests/harness/sum.sh 'macos: ' \
	    $(foreach cpu,$(MACOS_PROCESSORS),"$(MAKE) -s test-macos-files $(call for_macos,$(cpu))")

test-macos-files: core lua octave
	@MAKE='$(MAKE)' CC='$(CC)' BUILD=$(BUILD) tests/portability/macos.sh
