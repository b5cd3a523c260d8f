#!/bin/sh
# Usage: manual.sh command PATH SUMMARY   prints a command's manual page, which is its --help
#        manual.sh language VERSION       prints the language's, which is its page in docs/
set -eu

# help2man would fill the examples as one paragraph.
page_for_command() {
    page=$(help2man --no-info --name "$2" --include docs/manual.h2m "$1")
    printf '%s\n' "$page" | awk '
        /^\.SH/ && in_examples { print ".fi"; in_examples = 0 }
        !(in_examples && /^\.IP/)
        /^\.SH EXAMPLES/ { print ".nf"; in_examples = 1 }'
}

# A link within the page leads nowhere in a terminal, so only its words stay.
page_for_language() {
    awk 'NR == 1 { print "# NAME\n\nk67 - the source language of k67asm\n\n# DESCRIPTION"; next }
         /^## / { $0 = toupper(substr($0, 2)) }
         { print }' docs/language.md |
        sed -E 's/\[([^]]*)\]\(#[^)]*\)/\1/g' |
        lowdown -s -Tman -M title=K67 -M section=5 -M source="k67 $1" --out-no-smarty
}

kind=$1
shift
"page_for_$kind" "$@"
