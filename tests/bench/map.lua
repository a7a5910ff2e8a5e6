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
print("### From Lua, beside a loop: processor time in ns a value, for x from 1e-3 to 600\n")
print("| Work | besselk | The alternative | Gain |\n|---|--:|--:|--:|")
local missed = false
for _, length in ipairs { 1000, 20000, 1000000 } do
   local list = {}
   for n = 1, length do list[n] = 1e-3 * 6e5 ^ math.random() end
   check_values(list)
   local mapped, looped = best_times(list)
   local is_slow = looped / mapped < BAR
   print(("| `besselk.map` of %d values | %.1f | %.1f | %.1f (%d/%d)%s |"):format(length, mapped,
      looped, looped / mapped, BAR, GOAL, is_slow and " !" or ""))
   missed = missed or is_slow
end
os.exit(not missed)
