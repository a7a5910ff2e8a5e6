# The Lua tests. Each target ends with a line "name: N passed, N failed".
LUA_TEST_DIR = $(abspath $(BUILD))/lua-tests
LUA_TEST_LOCALE = $(BUILD)/lua-tests/tr_TR.ISO-8859-9/LC_NUMERIC
LUA_TEST_NEEDS = $(LUA_MODULE) $(LUA_TEST_LOCALE) $(BUILD)/lua-tests/memory_probe.so \
                 $(BUILD)/lua-tests/besselk_without_quad.so

BUSTED ?= $(or $(shell command -v busted),$(error the Lua tests need busted))
RUN_BUSTED = env LUA_CPATH_5_4='$(abspath $(BUILD))/lua/?.so;$(LUA_TEST_DIR)/?.so;;' \
             LOCPATH='$(LUA_TEST_DIR)' $(1) $(LUA) $(BUSTED) --ignore-lua

# The interpreter is built without the sanitizers, so their runtime has to be loaded before it.
LUA_SANITIZER_RUNTIME = $(shell $(CC) -print-file-name=libasan.so)

.PHONY: test-lua test-lua-sanitized test-lua-install lint-lua

test-lua: $(LUA_TEST_NEEDS)
	@$(call RUN_BUSTED)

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
	@VERSION=$(VERSION) LUA='$(LUA)' tests/lua/install.sh $(LUA_ROCK_FILES)

lint-lua:
	luacheck --quiet .

$(BUILD)/lua-tests/memory_probe.so: tests/lua/memory_probe.c
	@mkdir -p $(@D)
	$(COMPILE) $(LUA_CFLAGS) -c $< -o $(@:.so=.o)
	$(CC) $(LDFLAGS) -shared $(@:.so=.o) -o $@

# The core's double functions are the same with or without quad, so only the binding is built again.
$(BUILD)/lua-tests/besselk_without_quad.so: $(LUA_MODULE)
	@mkdir -p $(@D)
	$(CC) $(CPPFLAGS) -DBESSELK_NO_QUAD $(WARNINGS) $(CFLAGS) -O0 $(REQUIRED_CFLAGS) \
	    $(COMMON_CFLAGS) $(LUA_CFLAGS) $(LUA_LDFLAGS) -o $@ $(LUA_SOURCES) $(COMMON_SOURCES) \
	    $(LUA_LDLIBS)

# Turkish has both traps: a decimal comma, and an I whose lower case is not i.
$(LUA_TEST_LOCALE):
	@mkdir -p $(@D)
	localedef --inputfile=tr_TR --charmap=ISO-8859-9 $(abspath $(@D))
