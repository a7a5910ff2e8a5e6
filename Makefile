## make deps demo    install the Debian packages, build, and show Lua and Octave at work
## make deps test    the same, then the C, Lua and Octave tests
##
## all                   core, lua and octave; V=1 shows the commands
## core                  the C library, static and shared
## lua                   the Lua module
## octave                the Octave functions
## install, uninstall    the C library, under DESTDIR and PREFIX
## install-lua           the Lua module, without LuaRocks
## rock, dist            a source rock, and the Octave package
## tables                write the tables of coefficients again
## clean                 remove the build folder

# -j on the command line wins over this, and so does one that MAKEFLAGS brings.
ifeq ($(MAKELEVEL)$(findstring j,$(shell echo "$$MAKEFLAGS")),0)
MAKEFLAGS += -j$(shell nproc 2>/dev/null || getconf _NPROCESSORS_ONLN 2>/dev/null || echo 1)
endif
MAKEFLAGS += --no-print-directory

# A parallel make starts all its goals at once, but `deps` and `clean` change the ground under
# the others. With either among them, each goal gets a make of its own.
ifneq ($(and $(filter deps% clean,$(MAKECMDGOALS)),$(word 2,$(MAKECMDGOALS))),)

.PHONY: $(MAKECMDGOALS) goals-in-turn
$(MAKECMDGOALS): goals-in-turn ; @:
goals-in-turn: ; @for goal in $(MAKECMDGOALS); do $(MAKE) $$goal || exit; done

else

# `clean` deletes this folder, so only the command line may name it: conda's compilers export a
# BUILD of their own.
ifneq ($(origin BUILD),command line)
override BUILD = build
else ifneq ($(words $(BUILD)),1)
$(error BUILD must name one folder, with no space in its path)
endif

# These narrow a check, or name a program to run it with. Such common words may mean something else
# in the environment too. An assignment overrides that, and yields to the command line.
$(foreach name,GROUPS ONLY SECTIONS TABLES RUN EMULATOR,$(eval $(name) =))

CFLAGS ?= -O2
VERSION := $(shell sed -n 's/^\#define BESSELK_VERSION "\(.*\)"/\1/p' core/besselk.h)
MAJOR_VERSION = $(firstword $(subst ., ,$(VERSION)))

# $(call quoted,TEXT) is one word to the shell, whatever TEXT holds.
quoted = '$(subst ','\'',$(1))'
SPACE := $() $()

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

include core/make/progress.mk core/make/system.mk

# LuaRocks and users replace CFLAGS, so what the code needs is kept apart and comes last.
REQUIRED_CFLAGS = -std=gnu11 -fPIC -fvisibility=hidden -fno-fast-math -ffp-contract=off -Icore \
                  $(SYSTEM_CFLAGS)
WARNINGS = -Wall -Wextra -Wshadow -Wstrict-prototypes -Wmissing-prototypes
COMPILE = $(call step,compile)$(CC) $(CPPFLAGS) $(WARNINGS) $(CFLAGS) $(REQUIRED_CFLAGS) -MMD -MP
LINK = $(call step,link)$(CC) $(CFLAGS) $(LDFLAGS)

CORE_LIB = $(BUILD)/libbesselk.a
CORE_LDLIBS = -lm -pthread

.DELETE_ON_ERROR:
.PHONY: all deps demo clean help

all: core lua octave

include core/core.mk core/make/install.mk
include bindings/common/common.mk bindings/octave/octave.mk

# The Octave package ships this Makefile without the Lua binding, the tests and the pictures.
ifneq ($(wildcard tests),)
include bindings/lua/lua.mk tests/bench/bench.mk tests/core/tests.mk tests/reference/reference.mk
include tests/checks.mk docs/pictures/pictures.mk
endif

APT_GET = $(if $(filter 0,$(shell id -u)),,sudo) env DEBIAN_FRONTEND=noninteractive apt-get
define install_packages
	$(APT_GET) update -qq
	$(APT_GET) install -qq --no-install-recommends $(sort $(1))
endef

PACKAGES = gcc libc6-dev $(LUA_PACKAGES) $(OCTAVE_PACKAGES) $(SAMPLE_PACKAGES)

deps:
	$(call install_packages,$(PACKAGES))

# A dry run would count the files of both a second time.
demo: lua octave
	@$(if $(COUNTING_STEPS),,$(MAKE) demo-lua && $(MAKE) demo-octave)

clean:
	rm -rf '$(BUILD)'

help:
	@sed -n 's/^## \{0,1\}//p' $(filter Makefile %.mk,$(MAKEFILE_LIST))

endif
