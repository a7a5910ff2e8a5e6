local besselk = require "besselk"
local expect = require "expect"
local support = require "support"

local function sorted_keys(fields)
   local keys = {}
   for key in pairs(fields) do keys[#keys + 1] = key end
   table.sort(keys)
   return keys
end

describe("the module", function()
   it("sets no global", function()
      local globals = debug.getregistry()[2]
      local before = sorted_keys(globals)
      support.before_first_load(support.opener "besselk")
      assert.same(before, sorted_keys(globals))
      assert.is_nil(rawget(globals, "besselk"))
   end)

   it("has exactly the fields that its annotations declare", function()
      local annotations = support.read_file "bindings/lua/types/besselk.lua"
      local declared = {}
      for name in annotations:gmatch "\nfunction besselk%.([%w_]+)" do declared[name] = true end
      for name in annotations:gmatch "\nbesselk%.([%w_]+) =" do declared[name] = true end
      assert.same(sorted_keys(declared), sorted_keys(besselk))
   end)

   it("has every method that its annotations declare", function()
      local annotations = support.read_file "bindings/lua/types/besselk.lua"
      local count = 0
      for name in annotations:gmatch "\nfunction complex:(%w+)" do
         assert.is_function(besselk.complex(1, 2)[name])
         count = count + 1
      end
      assert.equal(8, count)
   end)

   it("names its instruction set", function()
      assert.is_true(({ generic = true, avx2 = true, avx512 = true })[besselk.isa()])
   end)

   it("takes values from an earlier load", function()
      local earlier = besselk.complex(1, 2)
      local again = support.opener "besselk" ()
      assert.is_true(earlier == again.complex(1, 2))
      expect.identical(besselk(0.5, earlier), again(0.5, earlier))
   end)

   it("works in a coroutine", function()
      local run = coroutine.wrap(function() return besselk.map(0.5, { 2 })[1] end)
      expect.near(support.k_half(2), run())
   end)
end)

describe("the version", function()
   local version = support.read_file "core/besselk.h":match '#define BESSELK_VERSION "(.-)"'

   it("is the header's in the module", function() assert.equal(version, besselk._VERSION) end)

   it("is the header's throughout the one rockspec", function()
      local paths = require "pl.dir".getfiles("rockspec")
      assert.equal(1, #paths)
      local rockspec = {}
      assert(loadfile(paths[1], "t", rockspec))()
      assert.equal(version, rockspec.version:match "^(.*)%-%d+$")
      assert.equal(("rockspec/besselk-%s.rockspec"):format(rockspec.version), paths[1])
      assert.equal(("file://besselk-%s.tar.gz"):format(version), rockspec.source.url)
      assert.equal("besselk-" .. version, rockspec.source.dir)
   end)
end)

describe("a build without quad", function()
   local narrow = support.before_first_load(support.opener "besselk_without_quad")
   local cause = "'quad' is not available"

   it("says so", function() assert.is_false(narrow.has_quad) end)

   it("computes in double", function()
      expect.near(support.k_half(0.1), narrow("1/2", "0.1"))
      expect.near(support.k_half(2), narrow.map(0.5, { 2 })[1])
      expect.near(support.k_half(2), narrow.sequence(0.5, 1, 2)[1])
      assert.equal("-3+4i", tostring(narrow.complex(1, 2) ^ 2))
      assert.equal("double", narrow.complex(1, 2).precision)
   end)

   it("refuses quad in every call", function()
      expect.refusal(3, "options: " .. cause, narrow.k, 0, 1, "quad")
      expect.refusal(3, "options.precision: " .. cause, narrow.i, 0, 1, { precision = "quad" })
      expect.refusal(3, "options: " .. cause, narrow.map, 0, { 1 }, "quad")
      expect.refusal(4, "options: " .. cause, narrow.sequence, 0, 2, 1, "quad")
      expect.refusal(3, "precision: " .. cause, narrow.complex, 1, 2, "quad")
   end)
end)
