# The checks that read the code without running it. One file or kernel variant can be named:
# `make tidy/bindings/lua/map.c`, `make types/soft-128-complex-plain`.
ANALYSIS_PACKAGES = clang clang-format clang-tidy lua-check shellcheck flake8 mypy

SOURCE_FOLDERS = core bindings tests docs
sources_named = $(sort $(shell find $(2) -name '$(1)'))

# The source of a variant is not among these: it has a meaning only with the variant's flags.
# Nor is one that needs the headers of Windows, which test-windows compiles with -Werror.
PLAIN_C_SOURCES := $(filter-out tests/portability/windows/%,$(sort $(CORE_SOURCES) \
                     $(call sources_named,*.c,$(filter-out core,$(SOURCE_FOLDERS)))))
CXX_SOURCES := $(call sources_named,*.cpp,$(SOURCE_FOLDERS))

# One set of flags serves every file outside the core, and Lua's headers are not ours to judge.
# The core cannot take them: they show Clang the stdatomic.h of GCC.
OUTER_CFLAGS = $(patsubst -I%,-isystem %,$(LUA_CFLAGS)) $(OCTAVE_CFLAGS) -Itests/bench
flags_of_file = $(REQUIRED_CFLAGS) $(if $(filter core/%,$(1)),,$(OUTER_CFLAGS))
tidy/%/quad_software.c types/%/quad_software.c: OUTER_CFLAGS += -DBESSELK_NO_QUAD
flags_of_cxx_file = -Icore $(if $(filter bindings/octave/%,$(1)),$(OCTAVE_CXXFLAGS))

STRICT_WARNINGS = $(WARNINGS) -Werror -Wfloat-conversion -Wformat=2 -Wundef -Wvla \
                  -Wwrite-strings -Wpointer-arith -Wold-style-definition

# The variants differ only in core/arith, so one with each kind of number shows the linter enough.
LINTED_VARIANTS += scalar-fma-complex-plain vector-avx2-real-dual soft-128-complex-plain \
                   $(firstword $(filter-out vector-avx512-%,$(filter vector-%,$(CORE_VARIANTS))))

TIDY_CHECKS = $(addprefix tidy/,$(LINTED_VARIANTS) $(PLAIN_C_SOURCES) $(CXX_SOURCES))
TYPE_CHECKS = $(addprefix types/,$(CORE_VARIANTS) $(PLAIN_C_SOURCES) $(CXX_SOURCES))

.PHONY: lint lint-format lint-c lint-shell lint-python check-types

lint: lint-format lint-c lint-lua lint-shell lint-python check-mutants
lint-c: $(TIDY_CHECKS)
check-types: $(TYPE_CHECKS) types/tables

lint-format:
	@clang-format --dry-run --Werror $(call sources_named,*.[ch],$(SOURCE_FOLDERS)) \
	    $(call sources_named,*.[ch]pp,$(SOURCE_FOLDERS))

lint-shell:
	@shellcheck --external-sources .ci/run $(call sources_named,*.sh,$(SOURCE_FOLDERS))

lint-python:
	@flake8 --max-line-length=100 $(SOURCE_FOLDERS)

# mpmath has no type hints.
types/tables:
	@mypy --strict --ignore-missing-imports --no-error-summary --cache-dir=$(BUILD)/mypy core/tables

# Each takes a file and its flags. Without -fno-caret-diagnostics, clang-tidy prints a count of the
# warnings that it hid in system headers.
tidy = clang-tidy --quiet $(1) -- -fno-caret-diagnostics $(2)
check_with_both_compilers = gcc -fsyntax-only $(2) $(1) && clang -fsyntax-only $(2) $(1)

$(CORE_VARIANTS:%=tidy/%): tidy/%:
	@$(call tidy,$(call source_of,$*),$(REQUIRED_CFLAGS) $(call variant_flags,$*))

$(PLAIN_C_SOURCES:%=tidy/%): tidy/%:
	@$(call tidy,$*,$(call flags_of_file,$*))

$(CXX_SOURCES:%=tidy/%): tidy/%:
	@$(call tidy,$*,$(call flags_of_cxx_file,$*))

$(CORE_VARIANTS:%=types/%): types/%:
	@$(call check_with_both_compilers,$(call source_of,$*), \
	    $(STRICT_WARNINGS) $(REQUIRED_CFLAGS) $(call variant_flags,$*))

$(PLAIN_C_SOURCES:%=types/%): types/%:
	@$(call check_with_both_compilers,$*,$(STRICT_WARNINGS) $(call flags_of_file,$*))

$(CXX_SOURCES:%=types/%): types/%:
	@$(call check_with_both_compilers,$*,-Wall -Wextra -Werror $(call flags_of_cxx_file,$*))
