# Completion for bash. The words come from the program's own help, so they are never out of date.

# The first word of each line under that heading of the help.
_parsewalk_section() {
    "$1" --help | awk -v heading="$2:" '$0 == heading { on = 1; next } !NF { on = 0 } on { print $1 }'
}

_parsewalk() {
    local program=$1 current=$2 previous=$3 words word file
    COMPREPLY=()
    case $previous in
    -m | --method) words=$("$program" --help | sed -n 's/.*--method METHOD//p') ;;
    --format) words=$("$program" --help | sed -n 's/.*--format FORMAT//p') ;;
    --eval) words="auto parse markers tree" ;;
    --theme) words="light dark print" ;;
    --of) words="$(_parsewalk_section "$program" Constructions) $(_parsewalk_section "$program" Transformations)" ;;
    export) words=$(_parsewalk_section "$program" Views) ;;
    transform) words=$(_parsewalk_section "$program" Transformations) ;;
    grade) words="sets table" ;;
    -o | --output | -i | --input | --lex) words="" ;;
    *)
        if [[ $current == -* ]]; then
            words=$("$program" --help | grep -oE -- '--[a-z]+' | sort -u)
        else
            words=$("$program" examples | awk '{ print $1 }')
            ((COMP_CWORD > 1)) || words+=" $("$program" --help | awk '$1 == "parsewalk" && $2 ~ /^[a-z]+$/ && /^ .*   *[a-z]/ { print $2 }')"
            while IFS= read -r file; do COMPREPLY+=("$file"); done < <(compgen -f -- "$current")
        fi
        ;;
    esac
    while IFS= read -r word; do COMPREPLY+=("$word"); done < <(compgen -W "$words" -- "$current")
}

complete -o default -o filenames -F _parsewalk parsewalk
