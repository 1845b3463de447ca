# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash

_lcdctl()
{
	local current=${COMP_WORDS[COMP_CWORD]} previous=${COMP_WORDS[COMP_CWORD - 1]} words

	# Bash makes a word of the = in --option=value.
	[[ $previous != = ]] || previous=${COMP_WORDS[COMP_CWORD - 2]}
	[[ $current != = ]] || current=

	case $previous in
	-f | --file) compopt -o default; return ;;
	-d | --device) words=$(compgen -G '/dev/lcd[0-9]*') ;;
	-a | --align) words='left center right' ;;
	-p | --page) words='blocks cells font rom bus' ;;
	-H | --height) words='2 4' ;;
	-i | --interval) words='0.5 1 2 5 10 60' ;;
	-e | --encoding) words='UTF-8 UTF-16LE UTF-16BE CP1250 CP1251 CP1252 ISO-8859-2 KOI8-R SHIFT_JIS' ;;
	cursor) words='off line block both' ;;
	color | colour) words='red green blue yellow cyan magenta white' ;;
	display | backlight) words='on off' ;;
	esac

	if [[ $current == -* ]]; then
		words=$("$1" --help | sed -n 's/^  [-A-Za-z, ]\{3\} \(--[a-z]*\).*/\1/p')
	elif [[ -z $words ]]; then
		words=$("$1" --help | sed -n 's/^  \([a-z][a-z]*\) .*/\1/p')
		# There is only one command.
		! printf '%s\n' "${COMP_WORDS[@]:0:COMP_CWORD}" | grep -qxF "$words" || words=
	fi
	mapfile -t COMPREPLY < <(compgen -W "$words" -- "$current")
}
complete -F _lcdctl lcdctl
