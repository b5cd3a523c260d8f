#!/bin/sh
# Usage: picture.sh BUILD OUTPUT
# The op-amp article as a PDF page and in a browser at desktop and phone width, above its labels.
set -eu
build=$(cd "$1" && pwd) output=$2
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT

# A browser's window cannot be as narrow as a phone, so the page goes in a frame.
screenshot() { # PAGE WIDTH NAME
    echo "<body style='margin:0'><iframe src='$1' style='border:0;width:$2px;height:1200px'>" >"$work/frame.html"
    [ "$(id -u)" = 0 ] && sandbox=--no-sandbox || sandbox=''
    chromium --headless $sandbox --disable-gpu --disable-quic --no-first-run --disable-sync \
        --disable-background-networking --disable-component-update --hide-scrollbars \
        --user-data-dir="$work/profile" --window-size=900,1200 --screenshot="$work/$3.png" \
        "file://$work/frame.html" >/dev/null 2>&1
    convert "$work/$3.png" -crop "$2x860+0+0" +repage "$work/$3.png"
}

cp "$build/articles/opamp.html" "$work"
"$build/k67card" programs/opamp.k67 --part examples -o "$work/part.html"
echo '<!DOCTYPE html><meta charset="utf-8">' | cat - "$work/part.html" >"$work/examples.html"
screenshot opamp.html 780 desktop
screenshot examples.html 375 phone
pdftoppm -f 2 -l 2 -singlefile -scale-to 860 -png "$build/articles/opamp.pdf" "$work/page"
for style in white dark; do
    "$build/k67card" label programs/opamp.k67 --style $style -o "$work/$style.png"
done

cd "$work"
montage desktop.png page.png phone.png -tile 3x1 -geometry +12+12 -background '#d8d6cf' top.png
montage white.png dark.png -resize 884x -tile 2x1 -geometry +16+12 -background '#d8d6cf' bottom.png
cd - >/dev/null
convert "$work/top.png" "$work/bottom.png" -background '#d8d6cf' -gravity center -append -depth 8 -strip "$output"
