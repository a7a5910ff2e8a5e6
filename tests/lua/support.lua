-- Inputs and ways of running code that several specs need, and the differences between Luas.
local support = {}

support.unpack = table.unpack or unpack
support.has_integers = math.type ~= nil
support.is_luajit = jit ~= nil

-- Lua 5.1 takes the constants 0 and -0.0 of one function for the same.
support.MINUS_ZERO = -1 / math.huge

-- Before 5.2, Lua itself refuses to compare values of two types.
support.compares_any_types = _VERSION ~= "Lua 5.1"

-- What an error calls a file: types have had names since 5.3.
support.FILE_TYPE = getmetatable(io.stdout).__name or "userdata"

-- K of order 1/2 at x > 0, in closed form.
function support.k_half(x) return math.sqrt(math.pi / (2 * x)) * math.exp(-x) end

-- A number as other complex libraries give it.
function support.with_methods(re, im)
   local methods = { real = function() return re end, imag = function() return im end }
   return setmetatable({}, { __index = methods })
end

---The table, made to raise an error for any key that it lacks.
---@param fields table
---@return table
function support.strict(fields)
   return setmetatable(fields, { __index = function(_, key) error("no field " .. key) end })
end

function support.list_of(length, element)
   local list = {}
   for n = 1, length do list[n] = element(n) end
   return list
end

function support.read_file(path)
   local file = assert(io.open(path))
   local text = file:read "*a"
   file:close()
   return text
end

function support.paths_matching(pattern)
   local paths, listing = {}, assert(io.popen("ls -d " .. pattern))
   for path in listing:lines() do paths[#paths + 1] = path end
   listing:close()
   return paths
end

---Runs Lua code with these globals, and returns what it returns.
---@param code string
---@param name string
---@param globals table
function support.run(code, name, globals)
   if not setfenv then return assert(load(code, "@" .. name, "t", globals))() end
   return setfenv(assert(loadstring(code, "@" .. name)), globals)()
end

-- Runs Lua code with globals of its own, and returns the lines that it prints.
function support.printed_lines(code, name, globals)
   local lines = {}
   local environment = setmetatable(globals or {}, { __index = _G })
   function environment.print(...)
      local fields = { ... }
      for n = 1, select("#", ...) do fields[n] = tostring(fields[n]) end
      lines[#lines + 1] = table.concat(fields, "\t")
   end
   support.run(code, name, environment)
   return lines
end

---The function that `require` would call for "besselk" or "besselk.complex".
---@param name string
---@return function
function support.opener(name)
   for template in package.cpath:gmatch "[^;]+" do
      local path = template:gsub("%?", "besselk")
      local open = package.loadlib(path, "luaopen_" .. name:gsub("%.", "_"))
      if open then return open end
   end
   error("cannot find " .. name)
end

-- Calls a function as if the module had never been loaded, and leaves the loaded one untouched.
function support.before_first_load(call)
   local registry = debug.getregistry()
   local metatable = registry["besselk.complex"]
   registry["besselk.complex"] = nil
   local succeeded, result = pcall(call)
   registry["besselk.complex"] = metatable
   if not succeeded then error(result, 0) end
   return result
end

---The globals that a C function would set.
---@return table
function support.true_globals() return getfenv and getfenv(0) or debug.getregistry()[2] end

---The names of a function's three calls: for one value, for lists and for a sequence.
---@param name string
---@return string, string, string
function support.names_of(name)
   local suffix = name == "k" and "" or "_" .. name
   return name, "map" .. suffix, "sequence" .. suffix
end

support.FUNCTIONS = { "k", "i", "j", "y", "h1", "h2" }

return support
