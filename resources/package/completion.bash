# shellcheck shell=bash
# Completes the commands and options of meshdeck-cli and meshdeck, and otherwise file names.

_meshdeck() {
    local words
    if [[ ${1##*/} == meshdeck-cli ]]; then
        words=$("$1" complete "${COMP_WORDS[*]:0:COMP_CWORD}" 2>/dev/null)
    else
        words=$("$1" --help 2>/dev/null | grep -oE -- '--[a-z-]+')
    fi
    # An empty word is only completed to commands, so that an argument gets file names.
    [[ -n $2 ]] || words=$(grep -v '^-' <<<"$words")
    mapfile -t COMPREPLY < <(compgen -W "$words" -- "$2")
}

complete -o default -F _meshdeck meshdeck-cli meshdeck
