# The Lua module. LuaRocks runs `lua` and `install-lua`, and sets the variables marked ?=.
LUA_PACKAGES = lua5.4 liblua5.4-dev luarocks lua-busted lua-check locales pkg-config git zip unzip

# The interpreter's name is also that of its pkg-config file. An emulator may stand before it.
LUA ?= lua5.4
LUA_CFLAGS ?= $(shell pkg-config --cflags $(notdir $(lastword $(LUA))) 2>/dev/null)
# On Windows, the path of Lua's DLL. Elsewhere Lua is not linked: the host provides it.
LUA_LIBRARY ?=
LUA_BUILD = $(BUILD)/lua
LUA_MODULE_DIR ?= $(PREFIX)/lib/lua/$(LUA_VERSION)
LUA_TYPES_DIR ?= $(PREFIX)/share/besselk/lua-types
LUA_DOC_DIR ?= $(PREFIX)/share/doc/besselk

# That of the headers: 504 gives 5.4. In 5.5 the number is an expression.
LUA_VERSION_NUM = $(shell echo LUA_VERSION_NUM | \
                    $(CC) $(CPPFLAGS) $(LUA_CFLAGS) -include lua.h -E -P -x c - | tail -n 1)
LUA_VERSION = $(subst 0,.,$(shell echo $$(($(LUA_VERSION_NUM)))))

LUA_MODULE = $(LUA_BUILD)/besselk$(MODULE_SUFFIX)
LUA_SOURCES = $(wildcard bindings/lua/*.c)
LUA_OBJECTS = $(LUA_SOURCES:bindings/lua/%.c=$(LUA_BUILD)/%.o)
LUA_COMMON = $(COMMON_OBJECTS)

# Goes before a command that should find the module just built. From 5.2 on, a variable with the
# version in its name wins over the plain one.
LUA_ENVIRONMENT = LUA_CPATH$(filter-out _5_1,_$(subst .,_,$(LUA_VERSION)))=$(call \
                    quoted,$(abspath $(LUA_BUILD))/?$(MODULE_SUFFIX);;)

.PHONY: lua install-lua rock demo-lua bench-lua

lua: $(LUA_MODULE)

# A module built for one Lua fails in another, so a change of headers compiles the binding again.
LUA_HEADERS_STAMP := $(LUA_BUILD)/headers-$(firstword $(shell echo $(call quoted,$(LUA_CFLAGS)) | cksum))
$(LUA_HEADERS_STAMP):
	@mkdir -p $(@D) && rm -f $(@D)/headers-* && touch $@

# Lists cost a few calls into Lua for each element, and -fno-plt takes a jump off each call.
$(LUA_OBJECTS): $(LUA_BUILD)/%.o: bindings/lua/%.c $(LUA_HEADERS_STAMP)
	$(COMPILE) $(COMMON_CFLAGS) $(LUA_CFLAGS) $(if $(filter linux,$(SYSTEM)),-fno-plt) -c $< -o $@

# An archive would be a second copy of the core on the disk, so one serves only if it is named.
LUA_CORE = $(if $(filter file,$(origin CORE_LIB)),$(CORE_OBJECTS),$(CORE_LIB))

# Exporting nothing else keeps another copy of the core in the host from replacing ours.
$(LUA_MODULE): $(LUA_OBJECTS) $(LUA_COMMON) $(LUA_CORE)
	$(call link_module,luaopen_besselk luaopen_besselk_complex) $^ $(CORE_LDLIBS) $(COMMON_LDLIBS) \
	    $(LUA_LIBRARY)

# $(call install_into,FOLDER,FILES[,MODE])
install_into = install -d $(call staged,$(1)) && install -m $(or $(3),644) $(2) $(call staged,$(1))

# The manual keeps the layout of the checkout, so that its links work.
install-lua: $(LUA_MODULE)
	$(call step,run)$(call install_into,$(LUA_MODULE_DIR),$<,755)
	@$(call install_into,$(LUA_TYPES_DIR),bindings/lua/types/*.lua)
	@$(call install_into,$(LUA_DOC_DIR),README.md LICENSE)
	@$(call install_into,$(LUA_DOC_DIR)/docs,docs/*.md)
	@$(call install_into,$(LUA_DOC_DIR)/docs/images,docs/images/*)
	@$(call install_into,$(LUA_DOC_DIR)/examples,bindings/lua/examples/*.lua)

LUA_ROCK_FILES = Makefile README.md LICENSE .busted core bindings docs rockspec tests
LUA_ROCKSPEC = $(wildcard rockspec/besselk-$(VERSION)-*.rockspec)
LUA_ROCK = $(LUA_ROCKSPEC:rockspec/%.rockspec=$(BUILD)/rock/%.src.rock)
LUA_ROCK_TREE = $(BUILD)/rock/besselk-$(VERSION)

# A source rock is a zip of the rockspec and the archive that it names. `luarocks pack` would make
# the same, but only from an absolute URL.
rock:
	@rm -rf $(BUILD)/rock && mkdir -p $(LUA_ROCK_TREE) && cp -R $(LUA_ROCK_FILES) $(LUA_ROCK_TREE)
	@tar -czf $(LUA_ROCK_TREE).tar.gz -C $(BUILD)/rock besselk-$(VERSION) && rm -r $(LUA_ROCK_TREE)
	@zip -qj $(LUA_ROCK) $(LUA_ROCKSPEC) $(LUA_ROCK_TREE).tar.gz && echo $(LUA_ROCK)

demo-lua: $(LUA_MODULE)
	@$(LUA_ENVIRONMENT) $(LUA) bindings/lua/examples/demo.lua

bench-lua: $(LUA_MODULE)
	@status=0; $(LUA_ENVIRONMENT) $(LUA) tests/bench/map.lua || status=1; echo; \
	$(LUA_ENVIRONMENT) $(LUA) tests/bench/words.lua && exit $$status

include tests/lua/tests.mk

-include $(LUA_OBJECTS:.o=.d)
