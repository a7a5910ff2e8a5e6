-- run_specs.lua SPEC...: runs the specs in a Lua that cannot load busted. It has the four functions
-- of busted that they use, and takes luassert from where Debian installs it for Lua 5.4.
local LIBRARIES = "/usr/share/lua/5.4/?.lua;/usr/share/lua/5.4/?/init.lua"
package.path = ("tests/lua/?.lua;%s;%s"):format(package.path, LIBRARIES)

local passed, failed = 0, 0

-- The open describe blocks, outermost first.
local blocks = {}

local function attempt(name, body)
   local succeeded, message = xpcall(body, debug.traceback)
   if not succeeded then
      failed = failed + 1
      local names = {}
      for n, block in ipairs(blocks) do names[n] = block.name end
      print(("FAILED: %s %s\n    %s"):format(table.concat(names, " "), name, message))
   end
   return succeeded
end

local globals = setmetatable({ assert = require "luassert" }, { __index = _G })

function globals.describe(name, body)
   table.insert(blocks, { name = name, before = {}, after = {} })
   attempt("", body)
   table.remove(blocks)
end

function globals.before_each(hook) table.insert(blocks[#blocks].before, hook) end

function globals.after_each(hook) table.insert(blocks[#blocks].after, hook) end

local function run_hooks(moment)
   for _, block in ipairs(blocks) do
      for _, hook in ipairs(block[moment]) do hook() end
   end
end

function globals.it(name, body)
   local succeeded = attempt(name, function()
      run_hooks "before"
      body()
   end)
   if attempt(name, function() run_hooks "after" end) and succeeded then passed = passed + 1 end
end

for _, path in ipairs(arg) do
   globals.describe(path, function() assert(loadfile(path, "t", globals))() end)
end
print(("lua: %d passed, %d failed"):format(passed, failed))
os.exit(passed > 0 and failed == 0)
