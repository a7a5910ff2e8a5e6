-- What every Lua from 5.1 on has.
std = "min"
max_line_length = 100
include_files = { "bindings/lua/**/*.lua", "tests/**/*.lua", "rockspec/*.rockspec", ".busted" }

files["tests/lua/*_spec.lua"] = { std = "+busted" }

-- The specs' differences between Luas.
files["tests/lua/support.lua"] = { std = "max" }

-- These run under the default Lua alone.
files["tests/bench"] = { std = "lua54" }
files["tests/portability"] = { std = "lua54" }

-- Generated, with one case on each line.
files["tests/lua/references.lua"] = { max_line_length = false }

-- Annotations declare functions and give them no bodies, and an overload cannot be wrapped.
files["bindings/lua/types"] = { unused = false, max_comment_line_length = false }
