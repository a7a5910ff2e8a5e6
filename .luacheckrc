std = "lua54"
max_line_length = 100
include_files = { "bindings/lua/**/*.lua", "tests/**/*.lua", "rockspec/*.rockspec", ".busted" }

files["tests/lua/*_spec.lua"] = { std = "+busted" }

-- Generated, with one case on each line.
files["tests/lua/references.lua"] = { max_line_length = false }

-- Annotations declare functions and give them no bodies, and an overload cannot be wrapped.
files["bindings/lua/types/besselk.lua"] = { unused = false, max_comment_line_length = false }
