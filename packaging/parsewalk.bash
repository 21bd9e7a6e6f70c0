# Completion for bash. The words come from the program itself, so they are never out of date.

# The names that may follow those words: the program lists them when it is given a wrong one.
_parsewalk_names() {
    "$@" '?' 2>&1 | sed -n 's/ or the path .*//; s/ or /, /; s/,//g; s/.*; use //p'
}

_parsewalk() {
    local program=${1/#\~/$HOME} current=$2 previous=$3 help names="" words=() word i
    help=$("$program" --help 2>/dev/null) || return

    # Gather the words that are no option, nor the value of one. Bash makes a word of the = in --method=lalr.
    [[ $previous == = ]] && previous=${COMP_WORDS[COMP_CWORD - 2]}
    for ((i = 1; i < COMP_CWORD; i++)); do
        word=${COMP_WORDS[i]}
        if [[ $word != -?* ]]; then
            words+=("$word")
        elif [[ $help == *" $word "[A-Z]* || $help == *" $word, "* ]]; then
            [[ ${COMP_WORDS[i + 1]} == = ]] && ((i++))
            ((i++))
            [[ ${COMP_WORDS[i + 1]} == = ]] && ((i += 2))
        fi
    done

    local with_files=false
    if ((i > COMP_CWORD)); then # the cursor is on a value
        case $previous in
        -m | --method | --eval | --of | --view | --format | --theme) names=$(_parsewalk_names "$program" "$previous") ;;
        --limit) names=$(_parsewalk_names "$program" --limit | sed 's/[^ ][^ ]*/&=/g') ;;
        esac
    elif [[ $current == -* ]]; then
        names=$(grep -oE -- '--[a-z]+' <<<"$help" | sort -u)
    else
        case ${words[*]} in
        export | transform | grade) names=$(_parsewalk_names "$program" "${words[0]}") ;;
        examples) names=$(_parsewalk_names "$program" examples) ;;
        *) names=$(_parsewalk_names "$program" examples) with_files=true ;;
        esac
        ((${#words[@]})) || names+=" $(awk '/^  parsewalk [a-z]+ [A-Z[]/ { print $2 }' <<<"$help")"
    fi

    COMPREPLY=()
    while IFS= read -r word; do
        [[ -n $word ]] && COMPREPLY+=("$word")
    done <<<"$(compgen -W "$names" -- "$current"; $with_files && compgen -f -- "$current")"
    # The bash of macOS has no compopt.
    $with_files && compopt -o filenames 2>/dev/null
    [[ ${COMPREPLY[0]} == *= ]] && compopt -o nospace 2>/dev/null
    return 0
}

complete -o default -F _parsewalk parsewalk
