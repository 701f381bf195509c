# Usage: zsh -f press-tab.zsh FUNCTIONS_FOLDER LINE
# Types the line and a tab into an interactive zsh, and prints <the completed line>.
zmodload zsh/zpty
zpty shell "TERM=vt100 zsh -f -i"
zpty -w shell "fpath=(${(q)1} \$fpath); autoload -U compinit; compinit -u -D"
zpty -w shell 'show() { print -r "<$BUFFER>"; print END$((6 * 7)) }; zle -N show; bindkey "^T" show; print READY$((6 * 7))'
zpty -r shell screen '*READY42*'
zpty -w -n shell "$2"$'\t\C-t'
zpty -r shell screen '*END42*'
zpty -d shell
print -r -- ${screen//[[:cntrl:]]}
