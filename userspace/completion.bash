# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# Completion for lcdctl. Commands and options come from its own help.

_lcdctl() {
	local current=$2 previous=$3 command='' words='' i

	# Bash makes three words of --option=value.
	[ "$previous" != = ] || previous=${COMP_WORDS[COMP_CWORD - 2]}
	[ "$current" != = ] || current=

	for ((i = 1; i < COMP_CWORD; i++)); do
		case ${COMP_WORDS[i - 1]},${COMP_WORDS[i]} in
		-d,* | --device,* | =,* | *,-*) ;;
		*) command=${COMP_WORDS[i]} && break ;;
		esac
	done

	# What follows run's own options is another command line.
	if [ "$command" = run ]; then
		for ((i++; i < COMP_CWORD; i++)); do
			case ${COMP_WORDS[i - 1]},${COMP_WORDS[i]} in
			-d,* | --device,* | =,* | *,-*) ;;
			*) previous=--file && break ;;
			esac
		done
	fi

	[[ $previous != -i || $command = marquee ]] || previous=--input

	case $previous in
	-f | --file | --config | --input)
		compopt -o filenames 2>/dev/null
		mapfile -t COMPREPLY < <(compgen -f -- "$current")
		return
		;;
	-d | --device) words=$("$1" list 2>/dev/null | cut -f 1) ;;
	-a | --align) words='left center right' ;;
	-e | --encoding)
		words=$(iconv -l | sed -n 's|^\([A-Za-z0-9_.-]*\)//$|\1|p')
		current=${current^^}
		;;
	-[rcwHmint] | --row | --column | --width | --height | --max | --interval | --count) ;;
	-[MP] | --min | --pages | --seconds | --for | --timeout | -b | --bus | --set | --unset) ;;
	-T | --title | --start) ;;
	*)
		case $command,$current in
		,-*) words='--device --help --version' ;;
		,*) words=$("$1" --help | sed -n 's/^  \([a-z]*\) .*/\1/p') ;;
		*,-*) words=$("$1" "$command" --help 2>/dev/null |
			sed -n 's/^  -., \(--[a-z-]*\).*/\1/p') ;;
		run,*) words=$(compgen -c -- "$current" | sort -u) ;;
		setup,*) words='textlcd textlcd-i2c' ;;
		cursor,*) words='off underline blink both' ;;
		backlight,*) words='on off toggle' ;;
		esac
		;;
	esac

	mapfile -t COMPREPLY < <(compgen -W "$words" -- "$current")
}

complete -F _lcdctl lcdctl
