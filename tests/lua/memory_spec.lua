local besselk = require "besselk"
local expect = require "expect"
local probe = require "probe"
local support = require "support"

-- What malloc's caches and Lua's own tables may gain. Every call below has a list of 1000 in its
-- hands when it fails, so one lost array each time would be several times this.
local SLACK_BYTES, REPEATS = 40000, 20

local function heap_after_collection()
   collectgarbage()
   collectgarbage()
   return probe.heap_bytes()
end

local function expect_no_leak(fail)
   fail()
   local before = heap_after_collection()
   for _ = 1, REPEATS do fail() end
   local gained = heap_after_collection() - before
   assert(gained < SLACK_BYTES, ("the heap grew by %d bytes"):format(gained))
end

local function is_for_lack_of_memory(message)
   return message == "not enough memory" or message:find "stack overflow" ~= nil
end

-- Lets the first allocation fail, then the second, and so on, until the call gets through.
local function fail_each_allocation(call, ...)
   for allowed = 0, 1000 do
      local succeeded, result = probe.call_rationed(allowed, call, ...)
      if succeeded then
         assert(allowed > 0, "no allocation failed")
         return result
      end
      assert(is_for_lack_of_memory(result), result)
   end
   error "the call never got through"
end

local function zeros_then(last)
   return support.list_of(1000, function(n) return n < 1000 and 0 or last end)
end

describe("nothing leaks", function()
   it("when the last element is refused", function()
      local list = zeros_then "x"
      expect_no_leak(function() expect.refusal(2, "z[1000]: ", besselk.map, 1, list) end)
   end)

   it("when a method raises an error halfway", function()
      local list = zeros_then { real = function() error("halfway", 0) end, imag = print }
      expect_no_leak(function() assert.equal("halfway", select(2, pcall(besselk.map, 1, list))) end)
   end)

   it("when the allocator fails in map", function()
      local list = zeros_then(1)
      expect_no_leak(function() fail_each_allocation(besselk.map, 1, list) end)
   end)

   it("when the allocator fails in sequence", function()
      expect_no_leak(function() fail_each_allocation(besselk.sequence, 0, 1000, 0) end)
   end)
end)

describe("a failed allocation is Lua's memory error, and the next call is right:", function()
   local z, strict_pair = besselk.complex(1, 2), support.strict { 1, 2 }
   local calls = {
      ["one value"] = function(precision) return besselk(0.5, z, precision, "status") end,
      ["map"] = function(precision) return besselk.map(0.5, { 1, "-2", z }, precision)[3] end,
      ["split lists"] = function(precision)
         return besselk.map_i(0.5, { re = { 1, 2 }, im = 3 }, precision, "status").im[2]
      end,
      ["sequence"] = function(precision) return besselk.sequence(0, 3, z, precision)[3] end,
      ["zeros"] = function(precision) return besselk.zeros_j(0, 3, precision, "status")[3] end,
      ["a strict pair"] = function(precision) return besselk(0.5, strict_pair, precision) end,
      ["arithmetic"] = function(precision) return "" .. besselk.complex(3, 4, precision) * z end,
   }
   for name, call in pairs(calls) do
      for _, precision in ipairs { "double", "quad" } do
         it(name .. " in #" .. precision, function()
            local result = fail_each_allocation(call, precision)
            expect.identical(call(precision), result)
         end)
      end
   end

   it("the making of an error message", function()
      local function refused() error(select(2, pcall(besselk.map, 1, { 1, true })), 0) end
      local allowed, message = 0, "not enough memory"
      while is_for_lack_of_memory(message) do
         allowed, message = allowed + 1, select(2, probe.call_rationed(allowed, refused))
      end
      assert.is_true(allowed > 1)
      assert.matches("z[2]: number expected, got boolean", message, 1, true)
   end)

   it("loading the module", function()
      local open = support.opener "besselk"
      local loaded = support.before_first_load(function() return fail_each_allocation(open) end)
      assert.equal("-3-4i", tostring((loaded.complex(1, 2) ^ 2):conj()))
   end)
end)

describe("a result too large for memory is Lua's memory error", function()
   for _, length in ipairs { 2 ^ 31, 2 ^ 60 } do
      it("at length " .. length, function()
         local list = setmetatable({}, { __len = function() return length end })
         assert.same({ false, "not enough memory" }, { pcall(besselk.map, 1, list) })
         assert.same({ false, "not enough memory" }, { pcall(besselk.sequence, 0, length, 1) })
      end)
   end

   it("for zeros", function()
      assert.same({ false, "not enough memory" }, { pcall(besselk.zeros_j, 0, 2 ^ 53) })
   end)
end)
