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

case $target in
article) cp programs/*.k67 "$corpus" ;;
picture) cp programs/figures/*.svg "$corpus" ;;
server) cp tests/fuzz/server.jsonl "$corpus" ;;
source | editor) cp tests/cases/*/*.k67 "$corpus" ;;
listing) cp tests/cases/listing/*.txt "$corpus" ;;
script) cp tests/cases/script/*.keys "$corpus" ;;
dat) cp tests/cases/card/*.dat "$corpus" ;;
xml) write_cards xml && write_cards xml.gz ;;
keys) ;;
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
