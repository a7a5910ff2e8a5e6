# A build that a person can watch: one numbered line for each file. V=1 shows the commands instead,
# and -s shows nothing. A recipe line that makes a file opens with $(call step,VERB).
MAKE_LETTERS := $(filter-out --%,$(firstword -$(MAKEFLAGS)))
COUNTING_STEPS =
STEPS_BEGUN =

ifeq ($(V),1)
step =
else ifneq ($(findstring s,$(MAKE_LETTERS))$(findstring n,$(MAKE_LETTERS)),)
step = $(if $(COUNTING_STEPS),$(info step))
else
step = @$(eval STEPS_BEGUN += x)$(info [$(words $(STEPS_BEGUN))$(OF_ALL_STEPS)] $(1) $(@:$(BUILD)/%=%))
endif

# A dry run finds the total, when the first step asks for it. The checks get no total, because a
# dry run would start those that call make.
COUNTED_GOALS = all core lua octave demo install% $(BUILD)/%
count_steps = $(shell MAKEFLAGS=$(call quoted,-- $(MAKEOVERRIDES)) $(MAKE) COUNTING_STEPS=yes \
                      -n$(findstring B,$(MAKE_LETTERS)) $(MAKECMDGOALS) 2>/dev/null | grep -cx step)
OF_ALL_STEPS = $(eval OF_ALL_STEPS := \
                 $(if $(filter-out $(COUNTED_GOALS),$(MAKECMDGOALS)),,/$(count_steps)))$(OF_ALL_STEPS)
