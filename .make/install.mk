# Installing and packaging.

PREFIX ?= /usr/local
SHARE = $(DESTDIR)$(PREFIX)/share
COMMANDS := $(notdir $(TOOLS))
MANUALS := $(COMMANDS:%=$(BUILD)/man/%.1) $(BUILD)/man/k67.5
RELEASE := k67-$(VERSION)

SUMMARY_k67asm := compile HP-67 programs to step codes
SUMMARY_k67sim := run HP-67 programs to the same ten digits
SUMMARY_k67card := write an HP-67 program's article, label and card
SUMMARY_k67lsp := check and run HP-67 source in an editor

.PHONY: manuals install uninstall dist deb

manuals: $(MANUALS) ## build the manual pages

# A command's page is its --help, and the language's is its page in docs/.
$(BUILD)/man/%.1: $(BUILD)/% docs/manual.h2m
	@mkdir -p $(@D)
	help2man --no-info --name "$(SUMMARY_$*)" --include docs/manual.h2m --output $@ $<

$(BUILD)/man/k67.5: docs/language.md | $(AFTER_DEPS)
	@mkdir -p $(@D)
	sed -e '1s/.*/# NAME\n\nk67 - the source language of k67asm\n\n# DESCRIPTION/' -e 's/^## \(.*\)/# \U\1/' $< \
	  | lowdown -s -Tman -M title=K67 -M section=5 -M source="k67 $(VERSION)" --out-no-smarty -o $@

install: $(TOOLS) $(MANUALS) ## install under PREFIX (/usr/local), staged in DESTDIR
	install -d "$(DESTDIR)$(PREFIX)/bin" "$(SHARE)/man/man1" "$(SHARE)/man/man5" "$(SHARE)/doc/k67/docs" \
	  "$(SHARE)/k67/programs/figures" "$(SHARE)/bash-completion/completions" "$(SHARE)/zsh/site-functions"
	install -m 755 $(TOOLS) "$(DESTDIR)$(PREFIX)/bin"
	install -m 644 $(filter %.1,$(MANUALS)) "$(SHARE)/man/man1"
	install -m 644 $(filter %.5,$(MANUALS)) "$(SHARE)/man/man5"
	install -m 644 README.md "$(SHARE)/doc/k67"
	install -m 644 docs/*.md docs/*.png "$(SHARE)/doc/k67/docs"
	install -m 644 $(PROGRAMS) programs/*.keys "$(SHARE)/k67/programs"
	install -m 644 $(FIGURES) "$(SHARE)/k67/programs/figures"
	install -m 644 docs/completion/_k67 "$(SHARE)/zsh/site-functions"
	for command in $(COMMANDS); do \
	  install -m 644 docs/completion/k67.bash "$(SHARE)/bash-completion/completions/$$command" || exit 1; \
	done

# Only what was installed goes: a user's own files beside the programs stay.
uninstall: ## remove what install put there
	for command in $(COMMANDS); do \
	  rm -f "$(DESTDIR)$(PREFIX)/bin/$$command" "$(SHARE)/man/man1/$$command.1" \
	    "$(SHARE)/bash-completion/completions/$$command"; \
	done
	for file in $(PROGRAMS) programs/*.keys $(FIGURES); do rm -f "$(SHARE)/k67/$$file"; done
	for file in README.md docs/*.md docs/*.png; do rm -f "$(SHARE)/doc/k67/$$file"; done
	rm -f "$(SHARE)/man/man5/k67.5" "$(SHARE)/zsh/site-functions/_k67"
	rmdir "$(SHARE)/k67/programs/figures" "$(SHARE)/k67/programs" "$(SHARE)/k67" \
	  "$(SHARE)/doc/k67/docs" "$(SHARE)/doc/k67" 2>/dev/null || true

dist: ## make the source tarball in build/
	@mkdir -p $(BUILD)
	tar --create --gzip --file $(BUILD)/$(RELEASE).tar.gz --transform 's|^|$(RELEASE)/|' \
	  --sort=name --owner=0 --group=0 --exclude __pycache__ \
	  Makefile README.md asm sim cardgen programs tests docs .make .ci .clang-format .clang-tidy .gitignore

deb: $(TOOLS) $(MANUALS) ## make a Debian package in build/
	@sh .make/deps.sh deb
	rm -rf $(BUILD)/deb
	$(MAKE) install DESTDIR=$(BUILD)/deb/root PREFIX=/usr
	sh .make/deb.sh $(BUILD)/deb $(VERSION)
