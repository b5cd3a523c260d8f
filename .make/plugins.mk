# The editors' plug-ins. See docs/editors.md.

PLUGINS := sim/editor/plugins
EDITOR_WORDS := $(BUILD)/plugins/words.json
VIM_PLUGIN := $(BUILD)/plugins/vim
VIM_SOURCES := $(wildcard $(PLUGINS)/vim/*/*.vim)
VIM_FILES := $(VIM_SOURCES:$(PLUGINS)/vim/%=%) autoload/k67/words.vim
VSCODE := $(BUILD)/plugins/vscode
VSCODE_SOURCES := $(wildcard $(PLUGINS)/vscode/*)
VSCODE_TOOLS := $(VSCODE)/node_modules/.package-lock.json
VSCODE_COPIES := $(VSCODE_SOURCES:$(PLUGINS)/%=$(BUILD)/plugins/%)
PLUGIN_SCRIPTS := $(filter %.js %.mjs,$(VSCODE_SOURCES)) tests/editors/scopes.mjs

.PHONY: vim-plugin vsix test-editors lint-editors format-editors

$(BUILD)/plugins/words: $(BUILD)/obj/$(PLUGINS)/words.o $(SIM_OBJECTS)
	@mkdir -p $(@D)
	@$(LINK) $(call package_libs,$(ASM_PACKAGES))

$(EDITOR_WORDS): $(BUILD)/plugins/words
	@$< >$@

vim-plugin: $(VIM_FILES:%=$(VIM_PLUGIN)/%)

$(VIM_PLUGIN)/autoload/k67/words.vim: $(EDITOR_WORDS)
	@mkdir -p $(@D)
	@printf 'scriptencoding utf-8\nlet g:k67#words#lists = ' | cat - $< >$@

# The extension is put together in a copy of its folder, so that npm writes only under build/.
$(VSCODE_COPIES) $(VIM_SOURCES:$(PLUGINS)/%=$(BUILD)/plugins/%): $(BUILD)/plugins/%: $(PLUGINS)/%
	@mkdir -p $(@D)
	@cp $< $@

$(VSCODE_TOOLS): $(VSCODE)/package.json $(VSCODE)/package-lock.json
	@sh .make/deps.sh web
	cp .web/.npmrc $(VSCODE)
	cd $(VSCODE) && npm ci

vsix: $(BUILD)/k67.vsix ## pack the VS Code extension, build/k67.vsix

test-editors: vsix vim-plugin $(BUILD)/k67lsp ## try the plug-ins in Vim, Neovim and VS Code's highlighter
	@sh .make/deps.sh editors test
	K67_BUILD=$(BUILD) python3 -B tests/run.py editors.highlighting editors.neovim

# The workbench's esbuild, tsc and Biome serve here too. web.mk, which names them, is read later.
.SECONDEXPANSION:

$(BUILD)/k67.vsix: $(EDITOR_WORDS) $(VSCODE_COPIES) $(VSCODE_TOOLS) $$(NPM_TOOLS)
	@sh .make/deps.sh vsix
	rm -rf $@ $(VSCODE)/staged
	cd $(VSCODE) && node stage.mjs ../words.json $(VERSION) staged
	$(WEB)/node_modules/.bin/esbuild $(VSCODE)/extension.js --bundle --minify --platform=node \
	  --target=node20 --external:vscode --log-level=warning --outfile=$(VSCODE)/staged/extension/extension.js
	cd $(VSCODE)/staged && zip -qrDX ../../../$(@F) .

lint-editors: $(VSCODE_COPIES) $(VSCODE_TOOLS) $$(NPM_TOOLS) ## check the extension's types, style and layout
	$(WEB)/node_modules/.bin/tsc --project $(VSCODE)
	$(BIOME) ci --config-path=.web --error-on-warnings $(PLUGIN_SCRIPTS)

format-editors: $$(NPM_TOOLS)
	$(BIOME) check --config-path=.web --write $(PLUGIN_SCRIPTS)
