# bash completion for k67's commands. Options, their choices and subcommands all come from --help.

# Prints what the help shows as the argument of an option: FILE, or a4|letter, or nothing.
_k67_argument() { # HELP OPTION
    awk -F '  +' -v option="$2" '$2 ~ /^-/ {
        count = split($2, words, /,? /)
        if (words[count] !~ /^-/ && (words[1] == option || words[count - 1] == option))
            print words[count]
    }' <<<"$1"
}

_k67() {
    local command=${1/#\~\//$HOME/} word=${2#=} previous=$3 help argument warnings choices=''
    help=$("$command" --help 2>/dev/null)

    # bash makes three words of --paper=letter.
    if [[ $previous == = ]]; then
        previous=${COMP_WORDS[COMP_CWORD - 2]}
    fi
    argument=$(_k67_argument "$help" "$previous")
    warnings=$(sed -n '/^Warnings/,/^$/s/^  \([a-z][a-z-]*\).*/\1 no-\1/p' <<<"$help")
    warnings=${warnings:+error no-all $warnings}

    if [[ $previous == -W ]]; then
        choices=$warnings
    elif [[ $argument == *'|'* ]]; then
        choices=${argument//|/ }
    elif [[ -n $argument ]]; then
        choices='' # bash then offers files
    elif [[ $word == -W* ]]; then
        choices=$(compgen -P -W -W "$warnings")
    elif [[ $word == -* ]]; then
        choices=$(grep -oE '^  (-., )?--?[a-zA-Z0-9-]+' <<<"$help" | tr -d ,)
    elif [[ $COMP_CWORD == 1 ]]; then
        choices=$(sed -n 's/^  or:  [^ ]* \([a-z][a-z]*\) .*/\1/p' <<<"$help")
        if [[ -n $choices ]]; then
            compopt -o filenames 2>/dev/null
            mapfile -t COMPREPLY < <(compgen -f -W "$choices" -- "$word")
            return
        fi
    fi
    mapfile -t COMPREPLY < <(compgen -W "$choices" -- "$word")
}
complete -o default -F _k67 k67asm k67sim k67card k67lsp
