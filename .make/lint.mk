# Checks on the source itself.

C_FILES := $(shell find asm sim cardgen tests -name '*.[ch]' -not -path '*/node_modules/*')
CORE := $(wildcard sim/number/*.c sim/machine/*.c) asm/card/side.c $(addprefix asm/isa/,effects.c entry.c keys.c program.c steps.c)
TIDIED := $(patsubst %,tidy/%,$(filter %.c,$(C_FILES)))

.PHONY: lint format check-format check-includes check-core $(TIDIED)

format: ## lay out the C code
	clang-format -i $(C_FILES)

lint: check-format check-includes check-core $(TIDIED) ## run clang-format and clang-tidy, and check the order of includes

check-format:
	@clang-format --dry-run --Werror $(C_FILES)

$(TIDIED): tidy/%:
	@echo "TIDY  $*"
	@clang-tidy --quiet $* -- $(LANGUAGE) $(call package_flags,cmocka jansson ncursesw $(CARD_PACKAGES)) 2>/dev/null

check-includes:
	@python3 -B .make/order.py $(C_FILES) asm/source/lexer.l asm/source/parser.y

# The machine calls nothing but the compiler's own helpers, and has no variables and no floating point.
check-core:
	@mkdir -p $(BUILD)
	@$(CC) -std=c11 -I. -O2 -DNDEBUG -ffreestanding -fno-pic -fno-stack-protector -mgeneral-regs-only -nostdlib -r -o $(BUILD)/core.o $(CORE)
	@! nm $(BUILD)/core.o | grep -E ' [UbBdD] ' | grep -vE ' (mem(cpy|set|cmp|move)|__u?(div|mod)ti3)$$'
