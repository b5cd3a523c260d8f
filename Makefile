# Builds k67asm, k67sim, k67card and k67lsp in build/. `make help` lists the targets.

VERSION := 1.1.0
BUILD ?= build
CFLAGS ?= -O2 -g
WARNINGS := -Wall -Wextra -Wshadow -Wstrict-prototypes -Wmissing-prototypes
LANGUAGE := -std=c11 -D_XOPEN_SOURCE=700 -DK67_VERSION='"$(VERSION)"' -I. -I$(BUILD)/gen
COMPILE = $(CC) $(LANGUAGE) $(CPPFLAGS) $(PACKAGE_FLAGS) $(WARNINGS) $(CFLAGS)
LINKER = $(CC) $(CFLAGS) $(LDFLAGS) -o $@ $(filter %.o,$^)
LINK = echo "  LD  $@" && $(LINKER)

# Libraries are looked for only inside recipes, so that `make deps` can install them first.
package_flags = $$(pkg-config --cflags $(1) | sed -E 's/(^| )-I/ -isystem /g; s/-D_XOPEN_SOURCE=[0-9]*//')
package_libs = $$(pkg-config --libs $(1))
ASM_PACKAGES := zlib expat
SIM_PACKAGES := ncursesw $(ASM_PACKAGES)
EDITOR_PACKAGES := jansson $(ASM_PACKAGES)
CARD_PACKAGES := pangocairo librsvg-2.0 $(ASM_PACKAGES)

objects_in = $(patsubst %.c,$(BUILD)/obj/%.o,$(filter-out %/main.c,$(wildcard $(1))))
GENERATED := $(BUILD)/gen/asm/source
ASM_OBJECTS := $(call objects_in,asm/*.c asm/*/*.c) $(GENERATED)/parser.o $(GENERATED)/lexer.o
UI_OBJECTS := $(call objects_in,sim/ui/*.c)
EDITOR_OBJECTS := $(call objects_in,sim/editor/*.c sim/editor/server/*.c)
SIM_OBJECTS := $(filter-out $(UI_OBJECTS) $(EDITOR_OBJECTS),$(call objects_in,sim/*/*.c)) $(ASM_OBJECTS)
CARD_OBJECTS := $(call objects_in,cardgen/*.c cardgen/*/*.c)
TOOLS := $(BUILD)/k67asm $(BUILD)/k67sim $(BUILD)/k67card $(BUILD)/k67lsp

.PHONY: all deps clean help
.DELETE_ON_ERROR:
.SUFFIXES:

all: $(TOOLS) ## build the four commands

deps: ## install what the build and the tests need, if it is missing
	@sh .make/deps.sh

# With `make -j deps test`, nothing may start before the packages are there.
AFTER_DEPS := $(filter deps,$(MAKECMDGOALS))

$(BUILD)/k67asm: $(BUILD)/obj/asm/main.o $(ASM_OBJECTS)
	@$(LINK) $(call package_libs,$(ASM_PACKAGES))

# Loading shared libraries would take longer than most scripts do, so k67sim takes the static ones
# where the system has them. STATIC=no turns that off.
STATIC ?= yes
$(BUILD)/k67sim: $(BUILD)/obj/sim/main.o $(UI_OBJECTS) $(SIM_OBJECTS)
	@{ [ $(STATIC) = yes ] && $(LINK) -Wl,-Bstatic \
	    $$(pkg-config --libs --static $(SIM_PACKAGES) | sed -E 's/-l(m|dl)\b//g') -Wl,-Bdynamic 2>/dev/null; } || \
	  $(LINKER) $(call package_libs,$(SIM_PACKAGES))

$(BUILD)/k67card: $(BUILD)/obj/cardgen/main.o $(CARD_OBJECTS) $(SIM_OBJECTS)
	@$(LINK) $(call package_libs,$(CARD_PACKAGES)) -lm

$(BUILD)/k67lsp: $(BUILD)/obj/sim/editor/server/main.o $(EDITOR_OBJECTS) $(SIM_OBJECTS)
	@$(LINK) $(call package_libs,$(EDITOR_PACKAGES))

$(BUILD)/obj/sim/editor/server/%.o: PACKAGE_FLAGS = $(call package_flags,jansson)
$(BUILD)/obj/asm/%.o: PACKAGE_FLAGS = $(call package_flags,$(ASM_PACKAGES))
$(BUILD)/obj/sim/ui/%.o: PACKAGE_FLAGS = $(call package_flags,ncursesw)
$(BUILD)/obj/cardgen/%.o: PACKAGE_FLAGS = $(call package_flags,$(CARD_PACKAGES))

$(BUILD)/obj/%.o: %.c Makefile | $(AFTER_DEPS)
	@mkdir -p $(@D)
	@echo "  CC  $<"
	@$(COMPILE) -MMD -MP -c -o $@ $<

$(GENERATED)/%.o: $(GENERATED)/%.c $(GENERATED)/parser.c
	@echo "  CC  $<"
	@$(COMPILE) -Wno-missing-prototypes -MMD -MP -c -o $@ $<

$(GENERATED)/parser.c: asm/source/parser.y | $(AFTER_DEPS)
	@mkdir -p $(@D)
	bison -Wall --defines=$(@:.c=.h) -o $@ $<

$(GENERATED)/lexer.c: asm/source/lexer.l | $(AFTER_DEPS)
	@mkdir -p $(@D)
	flex -o $@ $<

clean: ## remove build/
	rm -rf $(BUILD)

help: ## show this list
	@sed -n 's/^\([a-z-]*\):.*## /\1\t/p' Makefile .make/*.mk | expand -t 12

include $(wildcard .make/*.mk)
-include $(shell find $(BUILD)/obj $(BUILD)/gen -name '*.d' 2>/dev/null)
