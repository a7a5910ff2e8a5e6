# make deps demo      install the Debian packages, build, and show Lua and Octave at work
# make deps test      the same, then the C, Lua and Octave tests
# make core | lua | octave
# make install | uninstall    the C library, under DESTDIR and PREFIX
# The further checks are listed in tests/checks.mk.

# -j on the command line wins over this, and so does one that MAKEFLAGS brings.
ifeq ($(MAKELEVEL)$(findstring j,$(shell echo "$$MAKEFLAGS")),0)
MAKEFLAGS += -j$(shell nproc 2>/dev/null || echo 1)
endif
MAKEFLAGS += --no-print-directory

# A parallel make starts all its goals at once, but `deps` and `clean` change the ground under
# the others. With either among them, each goal gets a make of its own.
ifneq ($(and $(filter deps% clean,$(MAKECMDGOALS)),$(word 2,$(MAKECMDGOALS))),)

.PHONY: $(MAKECMDGOALS) goals-in-turn
$(MAKECMDGOALS): goals-in-turn ; @:
goals-in-turn: ; @for goal in $(MAKECMDGOALS); do $(MAKE) $$goal || exit; done

else

BUILD ?= build
CFLAGS ?= -O2
VERSION := $(shell sed -n 's/^\#define BESSELK_VERSION "\(.*\)"/\1/p' core/besselk.h)

# These flags break two-word arithmetic. A later -fno-fast-math is not enough: -Ofast still links
# start-up code that sets flush-to-zero in the whole host process.
UNSAFE_FLAGS = -ffast-math -funsafe-math-optimizations -fassociative-math -freciprocal-math \
               -ffinite-math-only -fno-signed-zeros -fcx-limited-range -fcx-fortran-rules \
               -fsingle-precision-constant -ffp-model=fast -mfpmath=387 -mdaz-ftz
without_unsafe_flags = $(patsubst -Ofast,-O3,$(filter-out $(UNSAFE_FLAGS),$(1)))
override CC := $(call without_unsafe_flags,$(CC))
override CPPFLAGS := $(call without_unsafe_flags,$(CPPFLAGS))
override CFLAGS := $(call without_unsafe_flags,$(CFLAGS))
override LDFLAGS := $(call without_unsafe_flags,$(LDFLAGS))

# LuaRocks and users replace CFLAGS, so what the code needs is kept apart and comes last.
REQUIRED_CFLAGS = -std=gnu11 -fPIC -fvisibility=hidden -fno-fast-math -ffp-contract=off -Icore
WARNINGS = -Wall -Wextra -Wshadow -Wstrict-prototypes -Wmissing-prototypes
COMPILE = $(CC) $(CPPFLAGS) $(WARNINGS) $(CFLAGS) $(REQUIRED_CFLAGS) -MMD -MP

CORE_LIB = $(BUILD)/libbesselk.a
CORE_LDLIBS = -lm -pthread

.DELETE_ON_ERROR:
.PHONY: all deps demo clean install uninstall

all: core lua octave

include core/core.mk
include bindings/common/common.mk bindings/octave/octave.mk

# The Octave package ships this Makefile without the Lua binding, the tests and the pictures.
ifneq ($(wildcard tests),)
include bindings/lua/lua.mk tests/checks.mk tests/bench/bench.mk
include tests/core/tests.mk tests/reference/reference.mk docs/pictures/pictures.mk
endif

APT_GET = $(if $(filter 0,$(shell id -u)),,sudo) env DEBIAN_FRONTEND=noninteractive apt-get
define install_packages
	$(APT_GET) update -qq
	$(APT_GET) install -qq --no-install-recommends $(sort $(1))
endef

deps:
	$(call install_packages,gcc libc6-dev $(LUA_PACKAGES) $(OCTAVE_PACKAGES))

demo: lua octave
	@$(MAKE) demo-lua
	@$(MAKE) demo-octave

clean:
	rm -rf '$(BUILD)'

PREFIX ?= /usr/local
LIBDIR ?= $(PREFIX)/lib
INCLUDEDIR ?= $(PREFIX)/include
INSTALLED_SHARED = libbesselk.so.$(VERSION)
INSTALLED_SONAME = libbesselk.so.$(firstword $(subst ., ,$(VERSION)))
INSTALLED_PKG_CONFIG = $(DESTDIR)$(LIBDIR)/pkgconfig/besselk.pc

install: core
	install -d '$(DESTDIR)$(INCLUDEDIR)' '$(DESTDIR)$(LIBDIR)/pkgconfig'
	install -m 644 core/besselk.h '$(DESTDIR)$(INCLUDEDIR)'
	install -m 644 $(BUILD)/libbesselk.a $(BUILD)/$(INSTALLED_SHARED) '$(DESTDIR)$(LIBDIR)'
	ln -sf $(INSTALLED_SHARED) '$(DESTDIR)$(LIBDIR)/$(INSTALLED_SONAME)'
	ln -sf $(INSTALLED_SONAME) '$(DESTDIR)$(LIBDIR)/libbesselk.so'
	printf '%s\n' 'prefix=$(PREFIX)' 'libdir=$(LIBDIR)' 'includedir=$(INCLUDEDIR)' '' \
	    'Name: besselk' \
	    'Description: Modified Bessel functions K and I, of real order and complex argument' \
	    'Version: $(VERSION)' 'Cflags: -I$${includedir}' 'Libs: -L$${libdir} -lbesselk' \
	    'Libs.private: $(CORE_LDLIBS)' > '$(INSTALLED_PKG_CONFIG)'
	chmod 644 '$(INSTALLED_PKG_CONFIG)'

uninstall:
	rm -f '$(DESTDIR)$(INCLUDEDIR)/besselk.h' '$(INSTALLED_PKG_CONFIG)' \
	    $(foreach name,libbesselk.a libbesselk.so $(INSTALLED_SONAME) $(INSTALLED_SHARED), \
	        '$(DESTDIR)$(LIBDIR)/$(name)')

endif
