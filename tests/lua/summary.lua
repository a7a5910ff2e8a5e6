-- A busted output handler: prints what failed, then the line that tests/harness/sum.sh reads.
local busted = require "busted"
local pretty = require "pl.pretty"

return function()
   local handler = require "busted.outputHandlers.base" ()

   local function show(problems)
      for _, problem in ipairs(problems) do
         local message = problem.message
         if type(message) ~= "string" then message = pretty.write(message) end
         print(("FAILED: %s\n    %s"):format(problem.name, (message:gsub("\n", "\n    "))))
      end
      return #problems
   end

   busted.subscribe({ "suite", "end" }, function()
      local failed = show(handler.failures) + show(handler.errors)
      print(("lua: %d passed, %d failed"):format(handler.successesCount, failed))
      return nil, true
   end)
   return handler
end
