-- Times besselk.map on a real list beside a Lua loop over besselk.
-- Exits with 1 if the values disagree or the bar is missed.
local besselk = require "besselk"

local BAR, GOAL = 3, 5
local ORDER = 2.3
local VALUES_PER_TIMING, ROUNDS = 200000, 9

-- Each of the two may be 16 eps from the truth.
local TOLERANCE = 32 * 2 ^ -52

local function loop(nu, list)
   local values = {}
   for n = 1, #list do values[n] = besselk(nu, list[n]) end
   return values
end

local function nanoseconds_a_value(evaluate, list)
   local calls = math.max(1, VALUES_PER_TIMING // #list)
   collectgarbage()
   local start = os.clock()
   for _ = 1, calls do evaluate(ORDER, list) end
   return 1e9 * (os.clock() - start) / (calls * #list)
end

-- The two take turns, so that a busy spell on the machine falls on both.
local function best_times(list)
   local mapped, looped = math.huge, math.huge
   for _ = 1, ROUNDS do
      mapped = math.min(mapped, nanoseconds_a_value(besselk.map, list))
      looped = math.min(looped, nanoseconds_a_value(loop, list))
   end
   return mapped, looped
end

local function check_values(list)
   local mapped = besselk.map(ORDER, list)
   for n, looped in ipairs(loop(ORDER, list)) do
      assert(math.abs(mapped[n] - looped) <= TOLERANCE * looped, "the values disagree")
   end
end

math.randomseed(1)
print(("besselk.map(%g, x) beside a Lua loop: x log-uniform in [1e-3, 600], %s, processor time")
   :format(ORDER, besselk.isa()))
print(("%10s %12s %12s %8s %6s %6s")
   :format("elements", "map, ns", "loop, ns", "ratio", "bar", "goal"))
local missed = false
for _, length in ipairs { 1000, 20000, 1000000 } do
   local list = {}
   for n = 1, length do list[n] = 1e-3 * 6e5 ^ math.random() end
   check_values(list)
   local mapped, looped = best_times(list)
   local is_slow = looped / mapped < BAR
   print(("%10d %12.1f %12.1f %8.1f %6d %6d%s"):format(length, mapped, looped, looped / mapped,
      BAR, GOAL, is_slow and "  below the bar" or ""))
   missed = missed or is_slow
end
os.exit(not missed)
