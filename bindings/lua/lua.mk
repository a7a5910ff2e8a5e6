# The Lua 5.4 module. LuaRocks runs `lua` and `install-lua`, and sets the variables marked ?=.
LUA_PACKAGES = lua5.4 liblua5.4-dev luarocks lua-busted lua-check locales pkg-config git zip unzip

LUA ?= lua5.4
LUA_CFLAGS ?= $(shell pkg-config --cflags lua5.4 2>/dev/null)
LUA_MODULE_DIR ?= $(or $(PREFIX),/usr/local)/lib/lua/5.4
LUA_TYPES_DIR ?= $(or $(PREFIX),/usr/local)/share/besselk/lua-types

LUA_MODULE = $(BUILD)/lua/besselk.so
LUA_SOURCES = $(wildcard bindings/lua/*.c)
LUA_OBJECTS = $(LUA_SOURCES:bindings/lua/%.c=$(BUILD)/lua/%.o)

# Goes before a command that should find the module just built.
LUA_ENVIRONMENT = LUA_CPATH_5_4='$(abspath $(BUILD))/lua/?.so;;'

.PHONY: lua install-lua rock demo-lua bench-lua

lua: $(LUA_MODULE)

# Lists cost a few calls into Lua for each element, and -fno-plt takes a jump off each call.
$(BUILD)/lua/%.o: bindings/lua/%.c
	@mkdir -p $(@D)
	$(COMPILE) $(COMMON_CFLAGS) $(LUA_CFLAGS) -fno-plt -c $< -o $@

# Lua itself is not linked: the host provides it.
LUA_LDFLAGS = $(LDFLAGS) -shared -Wl,--version-script=bindings/lua/exports.map
LUA_LDLIBS = $(CORE_LIB) $(CORE_LDLIBS) $(COMMON_LDLIBS)

$(LUA_MODULE): $(LUA_OBJECTS) $(COMMON_OBJECTS) $(CORE_LIB) bindings/lua/exports.map
	$(CC) $(LUA_LDFLAGS) -o $@ $(LUA_OBJECTS) $(COMMON_OBJECTS) $(LUA_LDLIBS)

install-lua: $(LUA_MODULE)
	install -d '$(DESTDIR)$(LUA_MODULE_DIR)' '$(DESTDIR)$(LUA_TYPES_DIR)'
	install -m 755 $(LUA_MODULE) '$(DESTDIR)$(LUA_MODULE_DIR)'
	install -m 644 bindings/lua/types/besselk.lua '$(DESTDIR)$(LUA_TYPES_DIR)'

LUA_ROCK_FILES = Makefile $(wildcard *.mk) README.md LICENSE .busted core bindings docs rockspec tests
LUA_ROCKSPEC = $(wildcard rockspec/besselk-$(VERSION)-*.rockspec)
LUA_ROCK_ARCHIVE = $(BUILD)/rock/besselk-$(VERSION).tar.gz

# A source rock is a zip of the rockspec and the archive that it names. `luarocks pack` would make
# the same, but only from an absolute URL.
rock:
	@rm -rf $(BUILD)/rock && mkdir -p $(BUILD)/rock
	tar -czf $(LUA_ROCK_ARCHIVE) --transform 's,^,besselk-$(VERSION)/,' $(LUA_ROCK_FILES)
	zip -qj $(LUA_ROCKSPEC:rockspec/%.rockspec=$(BUILD)/rock/%.src.rock) \
	    $(LUA_ROCKSPEC) $(LUA_ROCK_ARCHIVE)

demo-lua: $(LUA_MODULE)
	@$(LUA_ENVIRONMENT) $(LUA) bindings/lua/examples/demo.lua

bench-lua: $(LUA_MODULE)
	@$(LUA_ENVIRONMENT) $(LUA) tests/bench/map.lua

include tests/lua/tests.mk

-include $(LUA_OBJECTS:.o=.d)
