-- Inputs and ways of running code that several specs need.
local support = {}

-- K of order 1/2 at x > 0, in closed form.
function support.k_half(x) return math.sqrt(math.pi / (2 * x)) * math.exp(-x) end

-- A number as other complex libraries give it.
function support.with_methods(re, im)
   local methods = { real = function() return re end, imag = function() return im end }
   return setmetatable({}, { __index = methods })
end

function support.list_of(length, element)
   local list = {}
   for n = 1, length do list[n] = element(n) end
   return list
end

function support.read_file(path)
   local file <close> = assert(io.open(path))
   return file:read "a"
end

-- Runs Lua code with globals of its own, and returns the lines that it prints.
function support.printed_lines(code, name, globals)
   local lines = {}
   local environment = setmetatable(globals or {}, { __index = _G })
   function environment.print(...)
      local fields = table.pack(...)
      for n = 1, fields.n do fields[n] = tostring(fields[n]) end
      lines[#lines + 1] = table.concat(fields, "\t")
   end
   assert(load(code, "@" .. name, "t", environment))()
   return lines
end

-- The function that `require` would call for this build of the module.
function support.opener(name)
   local path = assert(package.searchpath(name, package.cpath))
   return assert(package.loadlib(path, "luaopen_besselk"))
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

return support
