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
      local globals = support.true_globals()
      local before = sorted_keys(globals)
      support.before_first_load(support.opener "besselk")
      support.before_first_load(support.opener "besselk.complex")
      assert.same(before, sorted_keys(globals))
      assert.is_nil(rawget(globals, "besselk"))
   end)

   for name, prefix in pairs { besselk = "besselk", ["besselk.complex"] = "complex" } do
      it(name .. " has exactly the fields that its annotations declare", function()
         local annotations = support.read_file("bindings/lua/types/" .. prefix .. ".lua")
         local declared = {}
         for field in annotations:gmatch("\n" .. prefix .. "%.([%w_]+) =") do
            declared[field] = true
         end
         for field in annotations:gmatch("\nfunction " .. prefix .. "%.([%w_]+)") do
            declared[field] = true
         end
         assert.same(sorted_keys(declared), sorted_keys(require(name)))
      end)
   end

   it("has quad on every system", function() assert.is_true(besselk.has_quad) end)

   it("has every method that its annotations declare", function()
      local annotations = support.read_file "bindings/lua/types/besselk.lua"
      local count = 0
      for name in annotations:gmatch "\nfunction complex:(%w+)" do
         assert.is_function(besselk.complex(1, 2)[name])
         count = count + 1
      end
      assert.equal(15, count)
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
      local paths = support.paths_matching "rockspec/*"
      assert.equal(1, #paths)
      local rockspec = {}
      support.run(support.read_file(paths[1]), paths[1], rockspec)
      assert.equal(version, rockspec.version:match "^(.*)%-%d+$")
      assert.equal(("rockspec/besselk-%s.rockspec"):format(rockspec.version), paths[1])
      assert.equal(("file://besselk-%s.tar.gz"):format(version), rockspec.source.url)
      assert.equal("besselk-" .. version, rockspec.source.dir)
   end)
end)
