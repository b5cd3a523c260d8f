# bash completion for k67asm, k67sim and k67card. Options and their choices come from --help.
_k67() {
    local command=$1 word=$2 previous=$3 help choices
    help=$("$command" --help 2>/dev/null)
    if [[ $word == -W* ]]; then
        choices="-Werror -Wno-all $(sed -n '/^Warnings/,/^$/s/^  \([a-z-]*\) .*/-Wno-\1/p' <<<"$help")"
    elif [[ $word == -* ]]; then
        choices=$(grep -oE '^  (-., )?--?[a-zA-Z0-9-]+' <<<"$help" | tr -d ,)
    elif [[ $previous == --* ]]; then
        choices=$(awk -v option="$previous" '$1 == option && $2 ~ /\|/ { gsub(/\|/, " ", $2); print $2 }' <<<"$help")
    elif [[ $command == *k67card && $COMP_CWORD == 1 ]]; then
        compopt -o filenames 2>/dev/null
        mapfile -t COMPREPLY < <(compgen -f -W 'label write' -- "$word")
        return
    fi
    mapfile -t COMPREPLY < <(compgen -W "$choices" -- "$word")
}
complete -o default -F _k67 k67asm k67sim k67card
