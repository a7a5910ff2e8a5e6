# Installs the C library. Any of these folders may have spaces in its path.
PREFIX ?= /usr/local
LIBDIR ?= $(PREFIX)/lib
INCLUDEDIR ?= $(PREFIX)/include
BINDIR ?= $(PREFIX)/bin

HEADERS = besselk.h besselk.hpp
staged = $(call quoted,$(DESTDIR)$(1))
PKG_CONFIG_FILE = $(call staged,$(LIBDIR)/pkgconfig/besselk.pc)
pkg_config_path = $(call quoted,$(1)=$(subst ',\',$(subst $(SPACE),\$(SPACE),$(2))))

.PHONY: install uninstall

install: core
	install -d $(call staged,$(INCLUDEDIR)) $(call staged,$(LIBDIR)/pkgconfig) \
	    $(call staged,$(SHARED_DIR))
	install -m 644 $(HEADERS:%=core/%) $(call staged,$(INCLUDEDIR))
	install -m 644 $(CORE_LIB) $(call staged,$(LIBDIR))
	install -m 644 $(BUILD)/$(SHARED_FILE) $(call staged,$(SHARED_DIR))
	$(FINISH_INSTALL)
	printf '%s\n' $(call pkg_config_path,prefix,$(PREFIX)) $(call pkg_config_path,libdir,$(LIBDIR)) \
	    $(call pkg_config_path,includedir,$(INCLUDEDIR)) '' 'Name: besselk' \
	    'Description: Bessel functions of real order and complex argument' \
	    'Version: $(VERSION)' 'Cflags: -I$${includedir}' 'Libs: -L$${libdir} -lbesselk' \
	    'Libs.private: $(CORE_LDLIBS)' > $(PKG_CONFIG_FILE)
	chmod 644 $(PKG_CONFIG_FILE)

uninstall:
	rm -f $(foreach name,$(HEADERS),$(call staged,$(INCLUDEDIR)/$(name))) $(PKG_CONFIG_FILE) \
	    $(foreach name,libbesselk.a $(SHARED_LINK),$(call staged,$(LIBDIR)/$(name))) \
	    $(foreach name,$(SHARED_NAME) $(SHARED_FILE),$(call staged,$(SHARED_DIR)/$(name)))
