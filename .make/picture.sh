#!/bin/sh
# Usage: picture.sh BUILD OUTPUT
# The op-amp article in a browser with its calculator, as a PDF page and on a phone, above its labels.
set -eu
build=$(cd "$1" && pwd) output=$2
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
height=860

# A browser's window cannot be as narrow as a phone, so the page goes in a frame.
# The virtual time lets the calculator start, and with reduced motion its card is in place at once.
screenshot() { # PAGE WIDTH NAME
    echo "<body style='margin:0'><iframe src='$1' style='border:0;width:$2px;height:${height}px'>" >"$work/frame.html"
    [ "$(id -u)" = 0 ] && sandbox=--no-sandbox || sandbox=''
    chromium --headless $sandbox --disable-gpu --disable-quic --no-first-run --disable-sync \
        --disable-background-networking --disable-component-update --hide-scrollbars \
        --virtual-time-budget=5000 --force-prefers-reduced-motion \
        --user-data-dir="$work/profile" --window-size=1300,1200 --screenshot="$work/$3.png" \
        "file://$work/frame.html" >/dev/null 2>&1
    convert "$work/$3.png" -crop "$2x$height+0+0" +repage "$work/$3.png"
}

cp "$build/articles/opamp.html" "$work"
"$build/k67card" programs/opamp.k67 --part examples -o "$work/part.html"
echo '<!DOCTYPE html><meta charset="utf-8">' | cat - "$work/part.html" >"$work/examples.html"
screenshot opamp.html 1200 desktop
screenshot examples.html 375 phone
pdftoppm -f 2 -l 2 -singlefile -scale-to $height -png "$build/articles/opamp.pdf" "$work/page"
for style in white dark; do
    "$build/k67card" label programs/opamp.k67 --style $style -o "$work/$style.png"
done

cd "$work"
montage desktop.png page.png phone.png -tile 3x1 -geometry +12+12 -background '#d8d6cf' top.png
montage white.png dark.png -resize 1094x -tile 2x1 -geometry +16+12 -background '#d8d6cf' bottom.png
cd - >/dev/null
convert "$work/top.png" "$work/bottom.png" -background '#d8d6cf' -gravity center -append -depth 8 -strip "$output"
