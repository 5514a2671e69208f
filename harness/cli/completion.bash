# Bash completion for pathproof. It asks the program, so it never falls behind.
# shellcheck shell=bash
_pathproof() {
  local program=${COMP_WORDS[0]} command=${COMP_WORDS[1]} word=${COMP_WORDS[COMP_CWORD]} choices=

  if ((COMP_CWORD == 1)); then
    choices="--help --version $("$program" --help | sed -n '/^Subcommands/,/^$/s/^  \([a-z]\+\) .*/\1/p')"
  elif [[ $word == -* ]]; then
    choices=$("$program" "$command" --help | grep '^ *-' | grep -o -- '--[a-z-]*')
  else
    case ${COMP_WORDS[COMP_CWORD - 1]}:$command in
      --target:* | --with:*) choices=$("$program" targets | cut -d' ' -f1) ;;
      --failed:* | --catalogue:* | --out:*) ;;
      =:run | --pause:run) [[ $COMP_LINE != *--pause=* ]] || choices="failure always" ;;
      --lab:*) choices="loopback mininet" ;;
      --defect:* | --quirk:* | selftest:*) choices=$("$program" selftest --list | cut -d' ' -f1) ;;
      --strict:run | --verbose:run | [^-]*:run | *:list) choices=$("$program" list | cut -d' ' -f1) ;;
    esac
  fi
  mapfile -t COMPREPLY < <(compgen -W "$choices" -- "${word#=}")
}
complete -o default -F _pathproof pathproof
