# Bash completion for millwright.

_millwright() {
  # shellcheck disable=SC2034 # _init_completion sets all of these.
  local cur prev words cword split choices
  _init_completion -s || return

  case $prev in
  --lang) choices='en de' ;;
  --units) choices='metric technical imperial prussian' ;;
  *)
    if [[ $cur != -* ]]; then
      _filedir millwright
      return
    fi
    choices='--lang --units --version --help'
    ;;
  esac
  mapfile -t COMPREPLY < <(compgen -W "$choices" -- "$cur")
}

complete -F _millwright millwright
