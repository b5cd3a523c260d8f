# What the tools make of the project's own programs.

PROGRAMS := $(wildcard programs/*.k67)
FIGURES := $(wildcard programs/figures/*.svg)
ARTICLES := $(foreach format,pdf html,$(PROGRAMS:programs/%.k67=$(BUILD)/articles/%.$(format)))

.PHONY: demo articles picture

demo: $(TOOLS) ## take the op-amp program from source to listing
	$(BUILD)/k67asm programs/opamp.k67 -o $(BUILD)/opamp.c67
	$(BUILD)/k67card programs/opamp.k67 --part listing
	$(BUILD)/k67sim programs/opamp.k67 --test
	@echo "Next: run 'sudo make install', and follow docs/tutorial.md."

articles: $(ARTICLES) $(BUILD)/articles/labels.pdf ## build the four articles and a sheet of labels

# An example may read any of the other cards.
$(ARTICLES): $(PROGRAMS) $(FIGURES) $(BUILD)/k67card
	@mkdir -p $(@D)
	$(BUILD)/k67card programs/$(basename $(@F)).k67 -o $@

$(BUILD)/articles/labels.pdf: $(PROGRAMS) $(BUILD)/k67card
	@mkdir -p $(@D)
	$(BUILD)/k67card label $(PROGRAMS) -o $@

picture: articles ## redraw the README's picture
	@sh .make/deps.sh test picture
	sh .make/picture.sh $(BUILD) docs/picture.png
