# SPDX-License-Identifier: GPL-2.0-only
# Make cannot quote a file's name. It would take "My Projects/x" for two files, and
# write to the first. So a path must pass this check before it is used in a rule.

ODD_CHARACTERS := " ' ` $$ \# % & ( ) * , : ; < = > ? [ \ ] { | }

# $(call odd_part,PATH): words for what is wrong with PATH, or nothing.
odd_part = $(or $(if $(word 2,x$1x),a blank),$(if $(filter -% ~%,$1),a leading - or ~), \
	$(firstword $(foreach odd,$(ODD_CHARACTERS),$(if $(findstring $(odd),$1),"$(odd)"))))

# $(call check_path,WHAT,PATH): stop unless make and the shell can take PATH as it is.
check_path = $(if $2,,$(error $1 is empty))$(if $(call odd_part,$2),$(error \
	$1 "$2" has $(call odd_part,$2) in it, which make cannot take. Use a path without that))
