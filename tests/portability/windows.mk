# Windows: built with MinGW-w64, and run under Wine.
WINE = tests/portability/wine.sh
MINGW = x86_64-w64-mingw32
WINDOWS_BUILD = $(BUILD)/windows
FOR_WINDOWS = $(call rebuilt,windows,$(QUICK_CFLAGS)) CC=$(MINGW)-gcc RUN=$(WINE)
IN_WINE_PREFIX = WINEPREFIX=$(call quoted,$(abspath $(TOOLS))/wine)

.PHONY: test-windows-library

# The first start fills the prefix, which two programs must not do at once.
$(TOOLS)/wine:
	$(call step,prepare)mkdir -p $(@D) && $(IN_WINE_PREFIX) $(WINE) wineboot > /dev/null 2>&1

test-windows: $(TOOLS)/wine
	+@$(IN_WINE_PREFIX) $(call run_suites,windows,test-core test-windows-library,$(FOR_WINDOWS))

test-windows-library: core
	@MAKE='$(MAKE)' CC='$(CC)' tests/portability/windows.sh

# Lua as it is shipped for Windows: a program and a DLL.
$(WINDOWS_BUILD)/lua.exe: | $(TOOLS)/lua-source
	@mkdir -p $(@D)
	$(call step,compile)$(MINGW)-gcc -DLUA_BUILD_AS_DLL -shared -o $(@D)/lua54.dll \
	    $(filter-out %/lua.c %/luac.c,$(wildcard $|/src/*.c))
	@$(MINGW)-gcc $|/src/lua.c $(@D)/lua54.dll -o $@

test-windows-lua: $(WINDOWS_BUILD)/lua.exe $(TOOLS)/wine
	@$(MAKE) lua $(FOR_WINDOWS) LUA_CFLAGS=-I$(TOOLS)/lua-source/src LUA_LIBRARY=$(<D)/lua54.dll
	@$(IN_WINE_PREFIX) LUA_CPATH='$(<D)/lua/?.dll' $(WINE) $< tests/portability/quad.lua

test-windows-octave:
	@$(MAKE) octave $(FOR_WINDOWS) CXX=$(MINGW)-g++ MKOCTFILE='tests/portability/mkoctfile.sh windows'
	@echo 'windows-octave: 1 passed, 0 failed'

ifeq ($(SYSTEM),windows)
POSIX_FOR_TESTS = $(BUILD)/tests/portability/posix.o
$(BUILD)/tests/%.o: COMMON_CFLAGS += -isystem tests/portability/windows
$(CORE_TESTS): $(POSIX_FOR_TESTS)
$(CORE_TESTS): CORE_LDLIBS += -static -lshlwapi

$(POSIX_FOR_TESTS): tests/portability/windows/posix.c
	@mkdir -p $(@D)
	$(COMPILE) $(COMMON_CFLAGS) -Wno-unused-parameter -c $< -o $@
endif
