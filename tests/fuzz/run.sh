#!/bin/sh
# Usage: run.sh TOOLS FUZZ_BUILD TARGET [LIBFUZZER OPTION]...
# Seeds one target's corpus from the project's own files, and fuzzes it.
set -eu
tools=$1 build=$2 target=$3
shift 3
corpus=$build/corpus/$target
mkdir -p "$corpus" "$build/findings"

write_cards() {
    for program in programs/opamp.k67 tests/cases/card/example.k67 tests/cases/source/data.k67; do
        "$tools/k67card" write "$program" -o "$corpus/$(basename "$program" .k67).$1" >/dev/null
    done
}

# Each encoding of one listing, and that listing gzipped.
write_encodings() {
    listing=tests/cases/listing/symbols.txt
    for encoding in UTF-16 UTF-16BE UTF-32 UTF-32BE; do
        iconv -f UTF-8 -t $encoding $listing >"$corpus/$encoding"
    done
    printf 'LBL A\r\n\327 ; \223caf\351\224\r\n' >"$corpus/windows-1252"
    gzip -n <$listing >"$corpus/gzip"
}

# A .hp67raw is a .hp67card without its head of 12 bytes.
write_raw_cards() {
    write_cards hp67card
    for card in "$corpus"/*.hp67card; do
        tail -c +13 "$card" >"${card%.hp67card}.hp67raw"
        rm "$card"
    done
}

# A seed is cut off at the -max_len below. A form feed in one starts another file: see harness.h.
seeds=tests/fuzz/seeds
case $target in
text) write_encodings ;;
source | shrink | editor) cp tests/cases/*/*.k67 $seeds/*.k67 "$corpus" ;;
listing) cp tests/cases/listing/*.txt tests/cases/listing/*.[ct]sv "$corpus" && write_encodings ;;
script) cp tests/cases/script/*.keys $seeds/*.keys "$corpus" ;;
keys) ;;
server) cp $seeds/server.jsonl "$corpus" ;;
article) cp programs/*.k67 $seeds/*.k67 "$corpus" ;;
picture)
    cp programs/figures/*.svg "$corpus"
    "$tools/k67card" label tests/cases/card/example.k67 -o "$corpus/label.png" >/dev/null
    ;;
c67) write_cards c67 && cp tests/cases/card/*.c67 "$corpus" ;;
dat) cp tests/cases/card/*.dat "$corpus" ;;
hp67raw) write_raw_cards ;;
xml) write_cards xml && cp tests/cases/card/*.xml "$corpus" ;;
*) write_cards "$target" ;;
esac

log=$build/$target.log
if K67_FUZZ_TARGET=$target "$build/fuzzer" -timeout=10 -max_len=4096 \
    -artifact_prefix="$build/findings/$target-" "$@" "$corpus" >"$log" 2>&1; then
    echo "$target: $(tail -n 1 "$log")"
else
    tail -n 40 "$log"
    echo "$target: found a fault; once it is fixed, keep its input in tests/fuzz/findings/"
    exit 1
fi
