# Tests, coverage, fuzzing and the benchmark. Each kind of build has its own folder.

UNIT_TESTS := $(patsubst tests/unit/%.c,$(BUILD)/tests/%,$(wildcard tests/unit/test_*.c))
FUZZ_OBJECTS := $(call objects_in,$(filter-out %/fuzzer.c,$(wildcard tests/fuzz/*.c)))
TEST_HELPERS := $(filter-out tests/unit/test_%,$(wildcard tests/unit/*.c))
TEST_OBJECTS := $(call objects_in,$(TEST_HELPERS)) $(FUZZ_OBJECTS)
SANITIZERS := -fsanitize=address,undefined -fno-sanitize-recover=all -fno-omit-frame-pointer

.PHONY: test sanitize coverage fuzz fuzzer bench
.SECONDARY: $(TEST_OBJECTS) $(UNIT_TESTS:$(BUILD)/tests/%=$(BUILD)/obj/tests/unit/%.o)

$(BUILD)/obj/tests/unit/%.o: PACKAGE_FLAGS = $(call package_flags,cmocka)

$(BUILD)/tests/%: $(BUILD)/obj/tests/unit/%.o $(TEST_OBJECTS) $(CARD_OBJECTS) $(EDITOR_OBJECTS) $(SIM_OBJECTS)
	@mkdir -p $(@D)
	@$(LINK) $(call package_libs,cmocka jansson $(CARD_PACKAGES)) -lm

test: $(TOOLS) $(UNIT_TESTS) ## run all the tests
	@for test in $(UNIT_TESTS); do $$test || exit 1; done
	K67_BUILD=$(BUILD) python3 -B tests/run.py

# A sanitizer's own exit status must differ from the 1 that tests of bad input expect.
sanitize: ## run the tests under ASan and UBSan
	ASAN_OPTIONS=exitcode=99 UBSAN_OPTIONS=exitcode=99 \
	LSAN_OPTIONS=suppressions=$(CURDIR)/tests/leaks.txt:print_suppressions=0 \
	  $(MAKE) BUILD=$(BUILD)/sanitize CFLAGS='-O1 -g $(SANITIZERS)' test

coverage: ## measure the tests' line coverage, and hold it to its floors
	@mkdir -p $(BUILD)/coverage && find $(BUILD)/coverage -name '*.gcda' -delete
	$(MAKE) BUILD=$(BUILD)/coverage CC=gcc CFLAGS='-O0 -g --coverage' test
	gcovr --root . --exclude-unreachable-branches --filter '(asm|sim|cardgen)/.*\.[ch]' $(BUILD)/coverage/obj \
	  --txt $(BUILD)/coverage/lines.txt --csv $(BUILD)/coverage/lines.csv
	@python3 -B .make/floors.py $(BUILD)/coverage/lines.csv

FUZZ_TARGETS := $(shell sed -n 's/^    {"\([a-z0-9]*\)", .*/\1/p' tests/fuzz/targets.c)
FUZZ_OPTIONS ?= -max_total_time=300

$(BUILD)/fuzzer: $(BUILD)/obj/tests/fuzz/fuzzer.o $(FUZZ_OBJECTS) $(EDITOR_OBJECTS) $(SIM_OBJECTS) \
  $(call objects_in,$(patsubst %,cardgen/%/*.c,document article draw writers))
	@$(LINK) -fsanitize=fuzzer $(call package_libs,$(EDITOR_PACKAGES)) -lm

fuzzer:
	@sh .make/deps.sh fuzz
	$(MAKE) BUILD=$(BUILD)/fuzz CC=clang CFLAGS='-O1 -g $(SANITIZERS) -fsanitize=fuzzer-no-link' \
	  $(BUILD)/fuzz/fuzzer

fuzz: $(FUZZ_TARGETS:%=fuzz-%) ## fuzz each reader and the machine for five minutes; or fuzz-NAME
	$(if $^,,$(error tests/fuzz/targets.c seems to name no targets))

fuzz-%: fuzzer $(BUILD)/k67card
	@sh tests/fuzz/run.sh $(BUILD) $(BUILD)/fuzz $* $(FUZZ_OPTIONS)

bench: $(TOOLS) ## measure speed; AGAINST=path/to/k67sim compares two builds
	@sh .make/deps.sh bench
	@python3 -B tests/bench/bench.py $(BUILD)/k67sim $(AGAINST)
	@python3 -B tests/bench/tools.py $(BUILD)
