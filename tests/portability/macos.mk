# macOS: compiled against Apple's headers and linked as Mach-O, by zig's C compiler.
MACOS_PROCESSORS ?= aarch64 x86_64
FETCHED_ZIG = $(TOOLS)/zig/bin/zig
ZIG ?= $(if $(shell command -v zig),zig,$(FETCHED_ZIG))
for_macos = $(call rebuilt,macos-$(1),$(QUICK_CFLAGS)) CC='$(ZIG) cc -target $(1)-macos' \
            CXX='$(ZIG) c++ -target $(1)-macos' C_LINKER='$(ZIG) cc -target $(1)-macos' AR=llvm-ar \
            MKOCTFILE='tests/portability/mkoctfile.sh macos' LUA_CFLAGS=-I$(TOOLS)/lua-source/src

.PHONY: test-macos-files

$(FETCHED_ZIG):
	$(call from_conda_forge,zig=0.13.0,$(TOOLS)/zig,Put it on PATH or give ZIG=/path/to/zig)

test-macos: $(filter $(FETCHED_ZIG),$(ZIG)) $(TOOLS)/lua-source
	+@ZIG_GLOBAL_CACHE_DIR=$(TOOLS)/zig-cache ZIG_LOCAL_CACHE_DIR=$(TOOLS)/zig-cache \
	    tests/harness/sum.sh 'macos: ' \
	    $(foreach cpu,$(MACOS_PROCESSORS),"$(MAKE) -s test-macos-files $(call for_macos,$(cpu))")

test-macos-files: core lua octave
	@MAKE='$(MAKE)' CC='$(CC)' BUILD=$(BUILD) tests/portability/macos.sh
