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

# Vim looks only beside its own files, and in ~/.vim. So /usr/local will not do for the system's Vim.
SYSTEM_VIM = $(if $(filter /usr/local,$(DESTDIR)$(PREFIX)),$(shell test -w /usr/share/vim && echo /usr/share/vim))
VIMFILES ?= $(or $(SYSTEM_VIM),$(PREFIX)/share/vim)/vimfiles
VIM_PACKAGES = "$(DESTDIR)$(VIMFILES)/pack/k67/start/k67" "$(SHARE)/nvim/site/pack/k67/start/k67"
VIM_FOLDERS := autoload/k67 autoload ftdetect ftplugin syntax

# These need npm, so they go along only once `make web` or `make vsix` has built them. Where that
# was done here, they are brought up to date first.
EXTRAS := k67.html k67.vsix
BUILT_EXTRAS = $(wildcard $(EXTRAS:%=$(BUILD)/%))
FRESH_EXTRAS = $(filter web vsix,$(MAKECMDGOALS)) $(if $(wildcard $(NPM_TOOLS)),$(BUILT_EXTRAS))

.PHONY: manuals install uninstall dist deb
.SECONDEXPANSION:

manuals: $(MANUALS) ## build the manual pages

$(BUILD)/man/%.1: $(BUILD)/% docs/manual.h2m .make/manual.sh
	@mkdir -p $(@D)
	sh .make/manual.sh command $< "$(SUMMARY_$*)" >$@

$(BUILD)/man/k67.5: docs/language.md .make/manual.sh | $(AFTER_DEPS)
	@mkdir -p $(@D)
	sh .make/manual.sh language $(VERSION) >$@

install: $(TOOLS) $(MANUALS) vim-plugin $$(FRESH_EXTRAS) ## install under PREFIX (/usr/local), staged in DESTDIR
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
	for package in $(VIM_PACKAGES); do \
	  for folder in $(VIM_FOLDERS); do install -d "$$package/$$folder" || exit 1; done; \
	  for file in $(VIM_FILES); do install -m 644 $(VIM_PLUGIN)/$$file "$$package/$$file" || exit 1; done; \
	done
	for file in $(EXTRAS:%=$(BUILD)/%); do [ ! -f $$file ] || install -m 644 $$file "$(SHARE)/k67" || exit 1; done

# Only what was installed goes: a user's own files beside the programs stay.
uninstall: ## remove what install put there
	for command in $(COMMANDS); do \
	  rm -f "$(DESTDIR)$(PREFIX)/bin/$$command" "$(SHARE)/man/man1/$$command.1" \
	    "$(SHARE)/bash-completion/completions/$$command"; \
	done
	for file in $(PROGRAMS) programs/*.keys $(FIGURES) $(EXTRAS); do rm -f "$(SHARE)/k67/$$file"; done
	for file in README.md docs/*.md docs/*.png; do rm -f "$(SHARE)/doc/k67/$$file"; done
	rm -f "$(SHARE)/man/man5/k67.5" "$(SHARE)/zsh/site-functions/_k67"
	for package in $(VIM_PACKAGES); do \
	  for file in $(VIM_FILES); do rm -f "$$package/$$file"; done; \
	  for folder in $(VIM_FOLDERS); do rmdir "$$package/$$folder" 2>/dev/null; done; \
	  rmdir "$$package" "$${package%/k67}" "$${package%/start/k67}" 2>/dev/null || true; \
	done
	rmdir "$(SHARE)/k67/programs/figures" "$(SHARE)/k67/programs" "$(SHARE)/k67" \
	  "$(SHARE)/doc/k67/docs" "$(SHARE)/doc/k67" 2>/dev/null || true

dist: $$(FRESH_EXTRAS) ## make the source tarball in build/
	@mkdir -p $(BUILD)
	tar --create --gzip --file $(BUILD)/$(RELEASE).tar.gz --sort=name --owner=0 --group=0 \
	  --transform 's|^k67.html$$|build/&|;s|^|$(RELEASE)/|' --exclude __pycache__ \
	  Makefile README.md asm sim cardgen programs tests docs .make .ci .web .clang-format .clang-tidy .gitignore \
	  $$([ ! -f $(BUILD)/k67.html ] || echo --directory $(BUILD) k67.html)

# A package takes its libraries from the system, as STATIC=no does.
$(BUILD)/dynamic/k67sim: $(BUILD)/obj/sim/main.o $(UI_OBJECTS) $(SIM_OBJECTS)
	@mkdir -p $(@D)
	@$(LINK) $(call package_libs,$(SIM_PACKAGES))

deb: $(TOOLS) $(MANUALS) vim-plugin $(BUILD)/dynamic/k67sim $$(FRESH_EXTRAS) ## make a Debian package in build/
	@sh .make/deps.sh deb
	rm -rf $(BUILD)/deb
	$(MAKE) install DESTDIR=$(BUILD)/deb/root PREFIX=/usr VIMFILES=/usr/share/vim/vimfiles
	install -m 755 $(BUILD)/dynamic/k67sim $(BUILD)/deb/root/usr/bin
	sh .make/copyright.sh $(BUILD) $(ASSETS) >$(BUILD)/deb/root/usr/share/doc/k67/copyright
	sh .make/deb.sh $(BUILD)/deb $(VERSION)
