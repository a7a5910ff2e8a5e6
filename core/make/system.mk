# All that differs between Linux (or any ELF system), Windows and macOS. The system is the one that
# the compiler builds for, so a cross-compiler needs no other setting.
TARGET_MACROS := $(filter _WIN32 __APPLE__ __x86_64__ __i386__ __aarch64__ __clang__, \
                   $(shell $(CC) $(CPPFLAGS) $(CFLAGS) -E -dM -x c - </dev/null 2>/dev/null))
target_defines = $(filter $(1),$(TARGET_MACROS))

SYSTEM := $(if $(call target_defines,_WIN32),windows,$(if $(call target_defines,__APPLE__),macos,linux))
X86_64 := $(call target_defines,__x86_64__)

ifeq ($(origin AR),default)
AR = $(call quoted,$(or $(shell $(CC) -print-prog-name=ar 2>/dev/null),ar))
endif

# Each system sets these, where they are not empty:
#   SHARED_SUFFIX, MODULE_SUFFIX, PROGRAM_SUFFIX
#   SHARED_FILE      the C library's file, and SHARED_NAME, the name by which programs load it
#   SHARED_LINK      the file that -lbesselk finds
#   SHARED_DIR       where the library is installed, and FINISH_INSTALL, the command that follows
#   SYSTEM_CFLAGS    for every object
#   FIND_BESIDE      for a module whose private library lies in the same folder
#   export_list      $(1) in the form that the linker reads from EXPORT_FILE
#   shared_flags     for a library that is loaded by the name $(1)
#   MODULE_FLAGS     for a module, which takes its undefined names from the host
PROGRAM_SUFFIX =
SYSTEM_CFLAGS =
FIND_BESIDE =
EXPORT_FILE =
SHARED_DIR = $(LIBDIR)
name_shared_in = ln -sf $(SHARED_FILE) $(1)/$(SHARED_NAME) && ln -sf $(SHARED_NAME) $(1)/$(SHARED_LINK)
FINISH_INSTALL = $(call name_shared_in,$(call staged,$(LIBDIR)))

ifeq ($(SYSTEM),windows)

SHARED_SUFFIX = .dll
MODULE_SUFFIX = .dll
PROGRAM_SUFFIX = .exe
SHARED_FILE = libbesselk-$(MAJOR_VERSION).dll
SHARED_NAME = $(SHARED_FILE)
SHARED_LINK = libbesselk.dll.a
CORE_SHARED_FLAGS = $(call shared_flags) -Wl,--out-implib,$(BUILD)/$(SHARED_LINK)
name_shared_in = touch $(1)/$(SHARED_LINK)
SHARED_DIR = $(BINDIR)
FINISH_INSTALL = chmod 755 $(call staged,$(BINDIR)/$(SHARED_FILE)) && \
                 install -m 644 $(BUILD)/$(SHARED_LINK) $(call staged,$(LIBDIR))

# GCC spills AVX registers with aligned moves, onto a stack that Win64 does not align for them
# (GCC bug 54412). Clang aligns the stack itself.
AVX_SPILL_GUARD = -Wa,-muse-unaligned-vector-move
SYSTEM_CFLAGS = $(if $(X86_64),$(if $(call target_defines,__clang__),,$(AVX_SPILL_GUARD)))

# MinGW's own printf takes C99's formats, though GCC checks ours against Microsoft's. It also warns
# of visibility, which means nothing here.
SYSTEM_CFLAGS += -D__USE_MINGW_ANSI_STDIO=1 -Wno-format -Wno-attributes

# With -static a DLL needs none of the compiler's own beside it. A DLL may leave no name undefined,
# so a module also links its host's DLL, given by its path.
EXPORT_FILE = $@.def
export_list = EXPORTS $(1)
shared_flags = -shared -static $(EXPORT_FILE)
MODULE_FLAGS = $(call shared_flags)

else ifeq ($(SYSTEM),macos)

SHARED_SUFFIX = .dylib
MODULE_SUFFIX = .so
SHARED_FILE = libbesselk.$(VERSION).dylib
SHARED_NAME = libbesselk.$(MAJOR_VERSION).dylib
SHARED_LINK = libbesselk.dylib
CORE_SHARED_FLAGS = $(call shared_flags,$(SHARED_NAME)) -Wl,-current_version,$(VERSION) \
                    -Wl,-compatibility_version,$(MAJOR_VERSION).0.0 \
                    -Wl,-headerpad_max_install_names
FIND_BESIDE = -Wl,-rpath,@loader_path

# An installed library is loaded by its full path, so that programs need no -rpath.
INSTALL_NAME_TOOL ?= install_name_tool
FINISH_INSTALL += && $(INSTALL_NAME_TOOL) -id $(call quoted,$(LIBDIR)/$(SHARED_NAME)) \
                     $(call staged,$(LIBDIR)/$(SHARED_FILE))

# Each name is bound to the file that defines it, so no export can clash and no list is needed.
shared_flags = -shared -Wl,-install_name,@rpath/$(1)
MODULE_FLAGS = -shared -undefined dynamic_lookup

else

SHARED_SUFFIX = .so
MODULE_SUFFIX = .so
SHARED_FILE = libbesselk.so.$(VERSION)
SHARED_NAME = libbesselk.so.$(MAJOR_VERSION)
SHARED_LINK = libbesselk.so
CORE_SHARED_FLAGS = $(call shared_flags,$(SHARED_NAME))
FIND_BESIDE = -Wl,-rpath,'$$ORIGIN'

EXPORT_FILE = $@.map
export_list = { global: $(1:%=%;) local: *; };
EXPORTING = -shared -Wl,--version-script=$(EXPORT_FILE)
shared_flags = $(EXPORTING) -Wl,-soname,$(1)
# Every kernel repeats the names of its local functions, which no host reads. -g keeps its own.
MODULE_FLAGS = $(EXPORTING) -Wl,--discard-all,--gc-sections

endif

# By default 32-bit x86 computes in 80 bits and rounds twice, which breaks double-doubles.
SYSTEM_CFLAGS += $(if $(call target_defines,__i386__),-msse2 -mfpmath=sse)

# Each opens a recipe line that makes $@; objects and libraries follow it. NAMES are the exports.
#   $(call link_module,NAMES)    a module that a host loads
#   $(call link_private,NAMES)   a library for the modules beside it, which link with FIND_BESIDE
link_exporting = $(call step,link)$(if $(EXPORT_FILE),printf '%s\n' \
                   $(foreach word,$(call export_list,$(1)),'$(word)') > $(EXPORT_FILE) &&) \
                 $(CC) $(CFLAGS) $(LDFLAGS) $(2) -o $@
link_module = $(call link_exporting,$(1),$(MODULE_FLAGS))
link_private = $(call link_exporting,$(1),$(call shared_flags,$(@F)))
