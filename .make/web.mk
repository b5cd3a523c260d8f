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
NATIVE_ONLY := %/main.c asm/cli.c asm/products.c sim/script/batch.c sim/script/card_guard.c $(addprefix asm/base/,backup.c console.c disk.c input.c output.c) \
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

$(WEB)/calculator.html: .make/embed.sh $(WEB)/machine.packed $(wildcard $(addprefix cardgen/calculator/*.,js css txt))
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

# The workbench, and the checks of both pages. Only these need npm.

NPM_TOOLS := $(WEB)/node_modules/.package-lock.json
JS_FILES := $(wildcard cardgen/*/*.js cardgen/*/*.mjs cardgen/*/*.css tests/*/*.mjs)
BIOME := $(WEB)/node_modules/.bin/biome
NODE_TEST = K67_BUILD=$(BUILD) K67_WEB=$(WEB) node --test --test-concurrency=2 --test-reporter=spec

.PHONY: web test-web lint-web format-web bench-web

web: ## build the workbench, build/k67.html, and install what that needs
	@sh .make/deps.sh build wasm manual web
	@$(MAKE) --no-print-directory $(BUILD)/k67.html

$(NPM_TOOLS): .web/package.json .web/package-lock.json
	@sh .make/deps.sh web
	@mkdir -p $(WEB)
	cp .web/package.json .web/package-lock.json .web/.npmrc $(WEB)
	cd $(WEB) && npm ci

$(WEB)/obj/gen/%.o: $(GENERATED)/%.c $(GENERATED)/parser.c .make/web.mk
	@mkdir -p $(@D)
	@echo "WASM  $<"
	@$(WASM_COMPILE) -MMD -MP -c -o $@ $<

$(WEB)/obj/assets.o: $(WEB)/assets.c
	@$(WASM_COMPILE) -c -o $@ $<

TOOLCHAIN_SOURCES := $(filter-out sim/ui/% cardgen/print/% cardgen/publish.c, \
  $(wildcard asm/*.c asm/*/*.c sim/*/*.c cardgen/*.c cardgen/*/*.c cardgen/workbench/wasm/*.c)) \
  cardgen/calculator/wasm/environment.c
$(WEB)/toolchain.wasm: $(call wasm_objects_in,$(TOOLCHAIN_SOURCES)) $(WEB)/obj/assets.o \
    $(WEB)/obj/gen/parser.o $(WEB)/obj/gen/lexer.o
	@$(WASM_LINK)

$(BUILD)/k67.html: $(WEB)/machine.packed $(WEB)/toolchain.packed $(NPM_TOOLS) docs/language.md \
    $(filter cardgen/%,$(JS_FILES)) cardgen/workbench/page.html $(wildcard programs/*.* programs/*/*)
	node cardgen/workbench/bundle.mjs $(WEB) $(VERSION) >$@

test-web: web ## click through both pages in Chromium
	@sh .make/deps.sh browser test
	@$(MAKE) --no-print-directory all
	$(NODE_TEST) tests/browser/*.test.mjs

bench: bench-web
bench-web: $(TOOLS) $(WEB)/machine.packed
	@sh .make/deps.sh bench
	@node tests/bench/wasm.mjs $(BUILD) $(WEB)

lint-web: $(NPM_TOOLS) ## check the JavaScript's types, style and layout
	$(WEB)/node_modules/.bin/tsc --project .web
	$(BIOME) ci --config-path=.web --error-on-warnings $(JS_FILES)

format-web: $(NPM_TOOLS) ## lay out the JavaScript and CSS
	$(BIOME) check --config-path=.web --write $(JS_FILES)

-include $(shell find $(WEB)/obj -name '*.d' 2>/dev/null)
