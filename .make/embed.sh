#!/bin/sh
# Usage: embed.sh calculator PACKED   prints the style and the script of an article's calculator
#        embed.sh array NAME          prints standard input as a C string
set -eu
export LC_ALL=C

# Drops comments that start a line, indents and empty lines. A blog would make paragraphs of those.
squeeze() {
    awk '{ sub(/^ +/, "") }
         /^\/\*/ { in_comment = 1 }
         !in_comment && !/^\/\// && NF
         /\*\/$/ { in_comment = 0 }' "$@"
}

# The modules become one function, with no bundler. So each import is one line, no two modules
# declare the same name, and none uses another until it is called.
calculator() {
    folder=cardgen/calculator
    echo '<style>'
    squeeze $folder/calculator.css $folder/keypad.css $folder/article.css
    printf '</style>\n<script>\n/* %s */\n(() => {\n"use strict";\n' "$(cat $folder/credit.txt)"
    squeeze $folder/*.js | sed -e '/^import /d' -e '/^export {};/d' -e 's/^export //'
    printf 'mountInArticle(document.currentScript.parentElement, "%s");\n' "$(cat "$1")"
    printf '})();\n</script>\n'
}

array() {
    echo "const unsigned char $1[] = {"
    od -An -v -tu1 | sed -E 's/ *([0-9]+)/\1,/g'
    echo '0};'
}

"$@"
