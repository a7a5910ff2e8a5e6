BUILD ?= build
CFLAGS ?= -O2
VERSION := $(shell sed -n 's/^\#define BESSELK_VERSION "\(.*\)"/\1/p' core/besselk.h)

# LuaRocks and users replace CFLAGS, so what the code needs is kept apart and comes last.
REQUIRED_CFLAGS = -std=gnu11 -fPIC -fvisibility=hidden -fno-fast-math -ffp-contract=off -Icore
WARNINGS = -Wall -Wextra -Wshadow -Wstrict-prototypes -Wmissing-prototypes
COMPILE = $(CC) $(CPPFLAGS) $(WARNINGS) $(CFLAGS) $(REQUIRED_CFLAGS) -MMD -MP

CORE_LIB = $(BUILD)/libbesselk.a
CORE_LDLIBS = -lm -pthread

all: core lua octave

-include core/core.mk bindings/common/common.mk bindings/lua/lua.mk bindings/octave/octave.mk
-include tests/core/tests.mk tests/reference/reference.mk tests/bench/bench.mk
