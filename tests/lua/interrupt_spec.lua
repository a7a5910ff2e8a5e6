local besselk = require "besselk"
local expect = require "expect"
local probe = require "probe"
local support = require "support"

local function spread(length) return support.list_of(length, function(n) return n / 4096 end) end

local function expect_interrupted(call, ...)
   local ran_in_call, message = probe.call_interrupted(true, call, ...)
   assert(ran_in_call, "the hook waited for the end of the call")
   assert.matches("interrupted!", message)
end

describe("Ctrl-C stops", function()
   it("a long list of quick values", function()
      expect_interrupted(besselk.map_j, 0.3, { re = spread(4e6), im = 1 })
   end)

   it("a list of slow values inside one batch of the core #quad", function()
      expect_interrupted(besselk.map, 0.3, { re = spread(60000), im = 1 }, "dnu", "quad")
   end)

   it("a long list of zeros", function() expect_interrupted(besselk.zeros_j, 0.3, 1e7) end)
end)

describe("a hook that raises no error", function()
   it("leaves the results as they would have been #quad", function()
      local z = { re = spread(20000), im = 1 }
      local ran_in_call, resumed = probe.call_interrupted(false, besselk.map, 0.3, z, "dnu", "quad")
      assert.is_true(ran_in_call)
      assert.same(besselk.map(0.3, z, "dnu", "quad"), resumed)
   end)

   it("may stay set, as a debugger's does, without cutting the work short", function()
      local z, calls, sethook = spread(50000), 0, debug.sethook
      sethook(function() calls = calls + 1 end, "c")
      local values = besselk.map(0.5, z)
      sethook()
      assert.is_true(calls < 10)
      expect.near(support.k_half(z[#z]), values[#z])
   end)
end)
