-- Times what an option word adds to a call for one value. Exits with 1 if the bar is missed.
local besselk = require "besselk"

local BAR_NANOSECONDS = 40
local CALLS, ROUNDS = 5000, 200

-- "double" changes nothing in the core, so its time is the binding's alone.
local cases = {
   { word = "no word", call = function() for _ = 1, CALLS do besselk(0, 2.5) end end },
   { word = "double", call = function() for _ = 1, CALLS do besselk(0, 2.5, "double") end end },
   { word = "scaled", call = function() for _ = 1, CALLS do besselk(0, 2.5, "scaled") end end },
   { word = "status", call = function() for _ = 1, CALLS do besselk(0, 2.5, "status") end end },
}

-- They take turns, so that a busy spell on the machine falls on all.
for _ = 1, ROUNDS do
   for _, case in ipairs(cases) do
      local start = os.clock()
      case.call()
      case.time = math.min(case.time or math.huge, 1e9 * (os.clock() - start) / CALLS)
   end
end

print(("besselk(0, 2.5, word): %s, processor time"):format(besselk.isa()))
print(("%10s %12s %12s %6s"):format("word", "call, ns", "word, ns", "bar"))
local missed = false
for _, case in ipairs(cases) do
   local added = case.time - cases[1].time
   local is_slow = added >= BAR_NANOSECONDS
   print(("%10s %12.1f %12.1f %6d%s"):format(case.word, case.time, added, BAR_NANOSECONDS,
      is_slow and "  above the bar" or ""))
   missed = missed or is_slow
end
os.exit(not missed)
