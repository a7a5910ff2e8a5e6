# The tests on other processors and systems, and with other build flags, from an x86-64 Linux host.
QUICK_PORTABILITY_PACKAGES = qemu-user gcc-aarch64-linux-gnu libc6-dev-arm64-cross \
                             gcc-arm-linux-gnueabihf libc6-dev-armhf-cross \
                             gcc-mingw-w64-x86-64-win32 wine wine64
PORTABILITY_PACKAGES = $(QUICK_PORTABILITY_PACKAGES) clang llvm g++-mingw-w64-x86-64-win32 \
                       $(if $(shell command -v npm),,npm)

# The slow ones download a tool, or compile the whole core again for one flag or compiler.
QUICK_PORTABILITY = test-without-avx test-without-avx512 test-aarch64 test-arm32 \
                    test-without-quad test-windows
SLOW_PORTABILITY = test-arm32-lua test-windows-lua test-windows-octave test-macos test-fast-math \
                   test-ofast test-clang

QUICK_CFLAGS = -O1 -DBK_QUICK_BUILD

# One case in this many is kept.
REBUILD_THIN ?= 10
EMULATED_THIN ?= 50

.PHONY: test-portability test-portability-quick $(QUICK_PORTABILITY) $(SLOW_PORTABILITY)
.PHONY: test-hosts-quad test-hosts-refuse-quad

test-portability:
	+@$(call run_suites,portability,$(QUICK_PORTABILITY) $(SLOW_PORTABILITY))

test-portability-quick:
	+@$(call run_suites,portability,$(QUICK_PORTABILITY))

# $(call rebuilt,FOLDER,CFLAGS), $(call emulated,COMMAND) and $(call cross,TRIPLET,EMULATOR) give
# arguments to make.
rebuilt = BUILD=$(BUILD)/$(1) CFLAGS='$(2) -Werror' BESSELK_TEST_THIN=$(REBUILD_THIN)
emulated = RUN='$(1)' EMULATOR='$(1)' BESSELK_TEST_THIN=$(EMULATED_THIN)
cross = BUILD=$(BUILD)/$(1) CC=$(1)-gcc AR=$(1)-ar CFLAGS='$(QUICK_CFLAGS) -Werror' \
        $(call emulated,$(2) -L /usr/$(1))

TOOLS = $(BUILD)/tools
FETCHED_TOOLS = $(addprefix $(TOOLS)/,zig lua-source lua-armhf)

$(FETCHED_TOOLS):
	$(call step,fetch)tests/portability/fetch.sh $(@F) $@

# These two run the ordinary build. QEMU traps an instruction that its processor lacks.
test-without-avx:
	+@$(call run_suites,without-avx,test-core,$(call emulated,qemu-x86_64 -cpu qemu64))

AVX2_PROCESSOR = max,-avx512f
test-without-avx512:
	+@$(call run_suites,without-avx512,test-core,$(call emulated,qemu-x86_64 -cpu $(AVX2_PROCESSOR)))

# Here long double is the quad type, and there is no libquadmath.
test-aarch64:
	+@$(call run_suites,aarch64,test-core test-common,$(call cross,aarch64-linux-gnu,qemu-aarch64))

# Here no type has 113 bits, and pointers have 32.
FOR_ARM32 = $(call cross,arm-linux-gnueabihf,qemu-arm)
test-arm32:
	+@$(call run_suites,arm32,test-core test-common,$(FOR_ARM32))

test-arm32-lua: $(TOOLS)/lua-armhf
	@$(MAKE) test-lua $(FOR_ARM32) LUA='tests/portability/arm32_lua.sh $<' \
	    LUA_CFLAGS='-I$</usr/include/lua5.4 -I$</usr/include/arm-linux-gnueabihf'

# Unoptimised, because that is where the stack frames are largest.
test-without-quad:
	+@$(call run_suites,without-quad,test-core test-common test-hosts-quad, \
	    $(call rebuilt,without-quad,-O0) CPPFLAGS=-DBESSELK_NO_QUAD)

test-hosts-quad: lua octave
	@tests/harness/sum.sh 'hosts: ' \
	    $(call quoted,$(LUA_ENVIRONMENT) $(LUA) tests/portability/quad.lua) \
	    $(call quoted,$(RUN_OCTAVE) tests/portability/quad.m)

# The name that this check had in release 1.0.0.
test-hosts-refuse-quad: test-hosts-quad

# test-install shows that loading the shared library leaves flush-to-zero off.
test-fast-math:
	+@$(call run_suites,fast-math,test-core test-install, \
	    $(call rebuilt,fast-math,$(QUICK_CFLAGS) -ffast-math) LDFLAGS=-ffast-math)

test-ofast:
	+@$(call run_suites,ofast,test-core test-install,$(call rebuilt,ofast,-Ofast) LDFLAGS=-Ofast)

test-clang:
	+@$(call run_suites,clang,test-core test-common test-lua test-octave, \
	    $(call rebuilt,clang,-O2) CC=clang)

include tests/portability/windows.mk tests/portability/macos.mk
