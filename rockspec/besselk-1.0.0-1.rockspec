rockspec_format = "3.0"
package = "besselk"
version = "1.0.0-1"

-- `make rock` writes this archive and packs it. `luarocks make` builds the checkout instead.
source = {
   url = "file://besselk-1.0.0.tar.gz",
   dir = "besselk-1.0.0",
}

description = {
   summary = "The modified Bessel functions K and I, in double and quad precision",
   detailed = [[
K_nu(z) and I_nu(z) for real order and complex argument: plain, scaled or as a logarithm, with
derivatives, ratios and sequences of orders. Lists go through vector instructions.
]],
   license = "MIT",
   labels = { "math", "science" },
}

dependencies = { "lua >= 5.4, < 5.5" }

build = {
   type = "make",
   build_target = "lua",
   install_target = "install-lua",
   -- A folder of its own keeps these objects apart from those of a plain `make`.
   variables = {
      BUILD = "build/luarocks",
      CFLAGS = "$(CFLAGS)",
      LUA_CFLAGS = "-I$(LUA_INCDIR)",
      LUA_MODULE_DIR = "$(LIBDIR)",
      LUA_TYPES_DIR = "$(PREFIX)/types",
   },
}

-- The Makefile builds what the specs need and then runs busted, from a rock or from the system.
test = {
   type = "command",
   command = "make BUILD=build/luarocks test-lua",
}
