# The Lua tests. Each target ends with a line "name: N passed, N failed".
## test-lua-versions     the Lua specs under Debian's other Luas, and on the software quad
OTHER_LUAS = luajit lua5.1 lua5.2 lua5.3
LUA_VERSION_PACKAGES = $(OTHER_LUAS) libluajit-5.1-dev liblua5.1-0-dev liblua5.2-dev liblua5.3-dev

LUA_LOCALES = $(BUILD)/tests/lua
LUA_TEST_LOCALE = $(LUA_LOCALES)/tr_TR.ISO-8859-9/LC_NUMERIC
LUA_PROBE = $(LUA_BUILD)/probe$(MODULE_SUFFIX)
LUA_TEST_NEEDS = $(LUA_MODULE) $(LUA_TEST_LOCALE) $(LUA_PROBE)

BUSTED ?= $(or $(shell command -v busted),$(error the Lua tests need busted))
SPEC_RUNNER = $(BUSTED) --ignore-lua
RUN_BUSTED = env $(LUA_ENVIRONMENT) LOCPATH=$(call quoted,$(abspath $(LUA_LOCALES))) $(1) \
             $(LUA) $(SPEC_RUNNER)

# The interpreter is built without the sanitizers, so their runtime has to be loaded before it.
LUA_SANITIZER_RUNTIME = $(shell $(CC) -print-file-name=libasan.so)

.PHONY: test-lua test-lua-versions test-lua-sanitized test-lua-install lint-lua

test-lua: $(LUA_TEST_NEEDS)
	@$(call RUN_BUSTED)

SOFTWARE_QUAD_OBJECT = $(COMMON_TEST_BUILD)/quad_software.o
COMMON_IN_SOFTWARE = $(filter-out $(COMMON_QUAD_OBJECTS),$(COMMON_OBJECTS)) $(SOFTWARE_QUAD_OBJECT)

# Each builds the binding in a folder of its own, on the one core.
test-lua-versions: $(CORE_LIB) $(COMMON_OBJECTS) $(LUA_TEST_LOCALE) $(SOFTWARE_QUAD_OBJECT)
	+@tests/harness/sum.sh 'lua-versions: ' \
	    $(foreach lua,$(OTHER_LUAS),'$(MAKE) -s test-lua LUA=$(lua) LUA_BUILD=$(BUILD)/$(lua)') \
	    '$(MAKE) -s test-lua LUA_BUILD=$(BUILD)/lua-software LUA_COMMON="$(COMMON_IN_SOFTWARE)"'

# A caller that already builds with the sanitizers keeps its flags and its BUILD folder.
ifeq ($(findstring -fsanitize=address,$(CFLAGS)),)
test-lua-sanitized:
	@$(MAKE) $@ BUILD='$(BUILD)/lua-sanitized' CFLAGS='-O1 -g -fsanitize=address,undefined' \
	    LDFLAGS='$(LDFLAGS) -fsanitize=address,undefined'
else
test-lua-sanitized: $(LUA_TEST_NEEDS)
	@nm -D $(LUA_MODULE) | grep -q __asan_init || \
	    { echo '$(LUA_MODULE) was built without -fsanitize=address' >&2; exit 1; }
	@$(call RUN_BUSTED,LD_PRELOAD='$(LUA_SANITIZER_RUNTIME)' \
	    ASAN_OPTIONS="allocator_may_return_null=1:$$ASAN_OPTIONS" \
	    UBSAN_OPTIONS="halt_on_error=1:print_stacktrace=1:$$UBSAN_OPTIONS")
endif

test-lua-install:
	@VERSION=$(VERSION) tests/lua/install.sh $(LUA_ROCK_FILES)

# Given `.`, luacheck would follow the links of Wine's prefix, in the build folder, to the root.
lint-lua:
	luacheck --quiet bindings rockspec tests .busted

$(LUA_PROBE:$(MODULE_SUFFIX)=.o): tests/lua/probe.c $(LUA_HEADERS_STAMP)
	$(COMPILE) $(LUA_CFLAGS) -c $< -o $@

$(LUA_PROBE): $(LUA_PROBE:$(MODULE_SUFFIX)=.o) $(CORE_LIB)
	$(call link_module,luaopen_probe) $^ $(CORE_LDLIBS) $(LUA_LIBRARY)

# Turkish has both traps: a decimal comma, and an I whose lower case is not i.
$(LUA_TEST_LOCALE):
	@mkdir -p $(@D)
	$(call step,make)localedef --inputfile=tr_TR --charmap=ISO-8859-9 $(call quoted,$(abspath $(@D)))
