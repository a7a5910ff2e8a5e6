rockspec_format = "3.0"
package = "besselk"
version = "1.2.0-1"

-- `make rock` writes this archive and packs it. `luarocks make` builds the checkout instead.
source = {
   url = "file://besselk-1.2.0.tar.gz",
   dir = "besselk-1.2.0",
}

description = {
   summary = "The Bessel functions K, I, J, Y and H, and Airy's, in double and quad precision",
   detailed = [[
K, I, J, Y and Hankel's functions for real order and complex argument: plain, scaled or as a
logarithm, with derivatives, ratios, sequences of orders, the spherical functions and the Matern
correlation. Also Airy's functions, and zeros. Lists go through vector instructions.
]],
   license = "MIT",
   labels = { "math", "science" },
}

dependencies = { "lua >= 5.1, < 5.6" }

build = {
   type = "make",
   build_target = "lua",
   install_target = "install-lua",
   -- A folder of its own keeps these objects apart from those of a plain `make`.
   variables = {
      BUILD = "build/luarocks",
      CFLAGS = "$(CFLAGS)",
      LUA_CFLAGS = "-I'$(LUA_INCDIR)'",
      LUA_MODULE_DIR = "$(LIBDIR)",
      LUA_TYPES_DIR = "$(PREFIX)/types",
      LUA_DOC_DIR = "$(PREFIX)/doc",
   },
   platforms = {
      windows = { variables = { LUA_LIBRARY = "'$(LUA_LIBDIR)/$(LUALIB)'" } },
   },
}

-- The Makefile builds what the specs need and then runs busted, under 5.4 unless given LUA=.
test = {
   type = "command",
   command = "make BUILD=build/luarocks test-lua",
}
