#!/bin/sh
# Usage: copyright.sh BUILD assets|no_assets
# Prints the package's copyright file, with the notices of whatever that build bundles. The second
# argument says whether k67card has the calculator's WebAssembly in it.
set -eu
build=$1 assets=$2

heading() {
    printf '\n\n==== %s ====\n\n' "$1"
}

cat <<EOF
k67, a toolchain for the HP-67

Copyright in k67 belongs to its authors. Its owner has chosen no licence, so
this file grants none.

Any notices below are those of other people's work that this package includes.
Each applies to that work alone.
EOF

# grep fails if the page has no such part.
if [ -f "$build/k67.html" ]; then
    heading 'In the workbench, /usr/share/k67/k67.html'
    sed -n '/licences of what it includes/,/<\/pre>/p' "$build/k67.html" |
        sed -e 's/.*<pre>//' -e 's/<\/pre>.*//' -e 's/&lt;/</g' -e 's/&amp;/\&/g' | grep ''
fi

if [ -f "$build/k67.vsix" ]; then
    heading 'In the extension for VS Code, /usr/share/k67/k67.vsix'
    cat "$build/plugins/vscode/staged/extension/ThirdPartyNotices.txt"
fi

if [ "$assets" = assets ]; then
    heading 'In the WebAssembly of k67card: parts of wasi-libc'
    cat /usr/share/doc/wasi-libc/copyright
fi
