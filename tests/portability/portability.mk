# The tests on other processors and systems, and with other build flags, from an x86-64 Linux host.
QUICK_PORTABILITY_PACKAGES = qemu-user gcc-aarch64-linux-gnu libc6-dev-arm64-cross \
                             gcc-arm-linux-gnueabihf libc6-dev-armhf-cross \
                             gcc-mingw-w64-x86-64-win32 wine wine64
PORTABILITY_PACKAGES = $(QUICK_PORTABILITY_PACKAGES) clang llvm g++-mingw-w64-x86-64-win32 \
                       gcc-i686-linux-gnu libc6-dev-i386-cross

# The slow ones download a tool, or compile the whole core again for one flag or compiler.
QUICK_PORTABILITY = test-without-avx test-aarch64 test-arm32 test-without-quad \
                    test-without-quadmath test-windows
SLOW_PORTABILITY = test-x86-32 test-arm32-lua test-windows-lua test-windows-octave test-macos \
                   test-lua5.5 test-fast-math test-ofast test-clang $(NEWEST_TOOL_CHECKS)
NEWEST_TOOL_CHECKS = test-newest-gcc test-newest-clang test-newest-octave

# A processor with AVX-512 and one without. The quick checks emulate the one that this is not.
AVX512_CHECKS = test-emulated-avx512 test-without-avx512
OTHER_PROCESSOR = $(if $(shell grep -w avx512vl /proc/cpuinfo),test-without-avx512,test-emulated-avx512)

QUICK_CFLAGS = -Og -DBK_QUICK_BUILD=

# One case in this many is kept.
REBUILD_THIN ?= 10
EMULATED_THIN ?= 50

.PHONY: test-portability test-portability-quick $(QUICK_PORTABILITY) $(SLOW_PORTABILITY)
.PHONY: $(AVX512_CHECKS) test-hosts-quad test-hosts-refuse-quad

test-portability:
	+@$(call run_suites,portability,$(AVX512_CHECKS) $(QUICK_PORTABILITY) $(SLOW_PORTABILITY))

test-portability-quick:
	+@$(call run_suites,portability,$(OTHER_PROCESSOR) $(QUICK_PORTABILITY))

# $(call rebuilt,FOLDER,CFLAGS), $(call emulated,COMMAND) and $(call cross,TRIPLET,EMULATOR) give
# arguments to make.
rebuilt = BUILD=$(BUILD)/$(1) CFLAGS='$(2) -Werror' BESSELK_TEST_THIN=$(REBUILD_THIN)
emulated = RUN='$(1)' EMULATOR='$(1)' BESSELK_TEST_THIN=$(EMULATED_THIN)
cross = BUILD=$(BUILD)/$(1) CC=$(1)-gcc AR=$(1)-ar CFLAGS='$(QUICK_CFLAGS) -Werror' \
        $(call emulated,$(2) -L /usr/$(1))

TOOLS = $(BUILD)/tools

$(TOOLS)/lua-source $(TOOLS)/lua-armhf:
	$(call step,fetch)tests/portability/fetch.sh $(@F) $@

# $(call from_conda_forge,PACKAGE,FOLDER,ADVICE) is a recipe line, for a program that Debian lacks.
from_conda_forge = $(call step,fetch)command -v micromamba > /dev/null || { \
    echo 'This check needs $(1). $(strip $(3)), or install micromamba to fetch it from conda-forge.' \
        >&2; exit 1; }; \
    micromamba create -q -y -p $(call quoted,$(abspath $(2))) --override-channels -c conda-forge $(1)

# These two run the ordinary build, on the kernels that it picks when asked for the widest. QEMU
# traps an instruction that its processor lacks.
test-without-avx: PROCESSOR = qemu64
test-without-avx512: PROCESSOR = max,-avx512f
test-without-avx test-without-avx512: $(CORE_TESTS)
	@BESSELK_ISA=avx512 BESSELK_TEST_THIN=$(EMULATED_THIN) qemu-x86_64 -cpu $(PROCESSOR) $< $(GROUPS)

# Here long double is the quad type, and there is no libquadmath.
test-aarch64:
	+@$(call run_suites,aarch64,test-core test-common,$(call cross,aarch64-linux-gnu,qemu-aarch64))

# Here no type has 113 bits, and pointers have 32.
FOR_ARM32 = $(call cross,arm-linux-gnueabihf,qemu-arm)
test-arm32:
	+@$(call run_suites,arm32,test-core test-common,$(FOR_ARM32))

# Here the compiler would compute in 80 bits, were it not told otherwise. The programs need no
# emulator, only the cross-compiler's C library.
X86_32_LIBRARIES = /usr/i686-linux-gnu/lib
X86_32_LINKING = -Wl,--dynamic-linker,$(X86_32_LIBRARIES)/ld-linux.so.2 \
                 -Wl,--disable-new-dtags,-rpath,$(X86_32_LIBRARIES)
test-x86-32:
	+@$(call run_suites,x86-32,test-core test-common, \
	    $(call rebuilt,x86-32,$(QUICK_CFLAGS)) CC=i686-linux-gnu-gcc LDFLAGS='$(X86_32_LINKING)')

test-arm32-lua: $(TOOLS)/lua-armhf
	@$(MAKE) test-lua $(FOR_ARM32) LUA='tests/portability/arm32_lua.sh $<' \
	    LUA_CFLAGS='-I$</usr/include/lua5.4 -I$</usr/include/arm-linux-gnueabihf'

# The folder with bin/lua and include/lua.h. Debian's busted does not load in Lua 5.5.
LUA55_PREFIX ?= $(TOOLS)/lua5.5

$(TOOLS)/lua5.5/bin/lua:
	$(call from_conda_forge,lua=5.5.0,$(TOOLS)/lua5.5,Give LUA55_PREFIX=/where/it/is/installed)

test-lua5.5: $(LUA55_PREFIX)/bin/lua
	@$< -e 'assert(_VERSION == "Lua 5.5", "this is " .. _VERSION)'
	@$(MAKE) test-lua LUA=$< LUA_CFLAGS=-I$(LUA55_PREFIX)/include LUA_BUILD=$(BUILD)/lua5.5 \
	    SPEC_RUNNER='tests/portability/run_specs.lua tests/lua/*_spec.lua'

# No kernel uses the 113-bit type, as test-arm32 shows.
test-without-quad: $(CORE_LIB)
	@$(call lend_kernels,without-quad,%)
	+@$(call run_suites,without-quad,test-core test-common test-hosts-quad, \
	    $(call rebuilt,without-quad,$(QUICK_CFLAGS)) CPPFLAGS=-DBESSELK_NO_QUAD)

test-hosts-quad: lua octave
	@tests/harness/sum.sh 'hosts: ' \
	    $(call quoted,$(LUA_ENVIRONMENT) $(LUA) tests/portability/quad.lua) \
	    $(call quoted,$(RUN_OCTAVE) tests/portability/quad.m)

# The name that this check had in release 1.0.0.
test-hosts-refuse-quad: test-hosts-quad

# test-install shows that loading the shared library leaves flush-to-zero off.
# At -O1 GCC cannot see that a short path reads only the parts of an order that it has prepared.
FAST_MATH_CFLAGS = $(QUICK_CFLAGS) -O1 -ffast-math -Wno-error=maybe-uninitialized
test-fast-math:
	+@$(call run_suites,fast-math,test-core test-install, \
	    $(call rebuilt,fast-math,$(FAST_MATH_CFLAGS)) LDFLAGS=-ffast-math)

test-ofast:
	+@$(call run_suites,ofast,test-core test-install,$(call rebuilt,ofast,-Ofast) LDFLAGS=-Ofast)

test-clang:
	+@$(call run_suites,clang,test-core test-common test-lua test-octave, \
	    $(call rebuilt,clang,-O2) CC=clang)

include $(addprefix tests/portability/,avx512/avx512.mk newest.mk windows.mk macos.mk)
