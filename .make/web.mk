# The calculator in an article, and the workbench. See docs/browser.md.

# Nothing here depends on CC or CFLAGS, so the builds under build/ share one folder.
WEB ?= $(if $(filter build/%,$(BUILD)),build,$(BUILD))/web
WASM_CC ?= clang
WASI_SYSROOT ?= $(firstword $(wildcard /usr/share/wasi-sysroot /usr/wasm32-wasi) /usr)
WASM := $(WASM_CC) --target=wasm32-wasi --sysroot=$(WASI_SYSROOT)
export WASM

# Only the machine is compiled for speed. The linker drops all that no exported function reaches.
WASM_OPTIMISE := -Oz
$(WEB)/obj/sim/number/%.o $(WEB)/obj/sim/machine/%.o: WASM_OPTIMISE := -O2
# Shared code has had its warnings from CC, and may name POSIX functions that are never reached here.
WASM_WARNINGS := -w -Wno-implicit-function-declaration
$(WEB)/obj/cardgen/%.o: WASM_WARNINGS := $(WARNINGS) -Wno-missing-prototypes
WASM_COMPILE = $(WASM) $(LANGUAGE) $(WASM_WARNINGS) $(WASM_OPTIMISE) -fvisibility=hidden
WASM_LINK = echo "  LD  $@" && $(WASM) -mexec-model=reactor -o $@ $(filter %.o,$^) \
  -Wl,--export-dynamic,--strip-all,--compress-relocations,--stack-first,-z,stack-size=1048576

# These need an operating system, or a library that WebAssembly lacks.
NATIVE_ONLY := %/main.c asm/cli.c asm/products.c sim/script/batch.c sim/script/card_guard.c $(addprefix asm/base/,console.c disk.c input.c output.c) \
  $(shell grep -rlE 'include <(signal|zlib|expat|jansson)\.h>' asm sim)
wasm_objects_in = $(patsubst %.c,$(WEB)/obj/%.o,$(filter-out $(NATIVE_ONLY),$(wildcard $(1))))

$(WEB)/obj/%.o: %.c .make/web.mk | $(AFTER_DEPS)
	@mkdir -p $(@D)
	@echo "WASM  $<"
	@$(WASM_COMPILE) -MMD -MP -c -o $@ $<

MACHINE_FOLDERS := asm/base asm/isa asm/card asm/code asm/flow sim/number sim/machine sim/session \
  cardgen/calculator/wasm
$(WEB)/machine.wasm: $(call wasm_objects_in,$(MACHINE_FOLDERS:=/*.c) cardgen/calculator/json.c)
	@$(WASM_LINK)

$(WEB)/%.packed: $(WEB)/%.wasm
	@gzip -9n <$< | base64 | tr -d '\n' >$@

$(WEB)/calculator.html: .make/embed.sh $(WEB)/machine.packed $(wildcard cardgen/calculator/*.js cardgen/calculator/*.css)
	@sh .make/embed.sh calculator $(WEB)/machine.packed >$@

$(WEB)/assets.c: $(WEB)/calculator.html
	@sh .make/embed.sh array CALCULATOR_ASSETS <$< >$@

$(WEB)/no_assets.c:
	@mkdir -p $(@D)
	@echo "There is no WebAssembly compiler, so k67card's pages will be static. 'make deps' installs one."
	@sh .make/embed.sh array CALCULATOR_ASSETS </dev/null >$@

ASSETS := $(if $(or $(AFTER_DEPS),$(shell WASM='$(WASM)' sh .make/deps.sh --has wasm && echo yes)),assets,no_assets)

$(BUILD)/obj/$(ASSETS).o: $(WEB)/$(ASSETS).c | $(AFTER_DEPS)
	@mkdir -p $(@D)
	@$(COMPILE) -c -o $@ $<

$(BUILD)/k67card $(UNIT_TESTS): $(BUILD)/obj/$(ASSETS).o

-include $(shell find $(WEB)/obj -name '*.d' 2>/dev/null)
