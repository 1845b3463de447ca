# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
#
# The module, through DKMS. It is built in a DKMS tree of our own, so that a failure
# does not touch the installed module, even if that has the same version. The result
# is then moved into the system's tree.

DKMS_RECORD=$ROOT/var/lib/dkms/textlcd
TRIAL=$SCRATCH/trial
# Enough of a failed build's log to show the compiler's complaint.
LOG_LINES=20

# run_dkms TOP ARGUMENT...: DKMS with its own tree and the sources under TOP.
run_dkms()
{
	top=$1
	shift
	[ -z "$top" ] || set -- "$@" --sourcetree "$top/usr/src" --dkmstree "$top/var/lib/dkms"
	[ -z "$ROOT" ] || set -- "$@" --installtree "$ROOT/lib/modules" --no-depmod
	dkms "$@"
}

# module_files [RELEASE]: list the installed modules, wherever DKMS puts them on
# one distribution or another.
module_files()
{
	for folder in updates/dkms updates extra kernel/drivers/auxdisplay; do
		# shellcheck disable=SC2086
		existing "$ROOT"/lib/modules/${1:-*}/$folder/textlcd.ko*
	done
}

# Print the kernel release of each module that is listed on standard input.
releases_of()
{
	sed 's|.*/lib/modules/\([^/]*\)/.*|\1|' | sort -u
}

# run_depmod RELEASE...: skip those whose kernel has been removed and has left only a folder.
run_depmod()
{
	for release; do
		[ ! -e "$ROOT/lib/modules/$release/modules.order" ] || depmod -b "$ROOT/" "$release"
	done
}

# An SD card may move to another model of Pi, so every kernel with headers counts.
buildable_releases()
{
	existing "$ROOT"/lib/modules/*/build/Makefile | releases_of
}

# build_modules SOURCE: build in $TRIAL, unless that holds a build of the same
# source. List in $built the kernels for which it worked. It is an error if the build
# fails for the running kernel, for one that has the module now, or for every kernel.
build_modules()
{
	[ -e "$1/dkms.conf" ] || fail "$1 is missing. Install textlcd again."
	running=$(uname -r)
	[ -z "$(module_files "$running")" ] || check_headers || exit

	copy=$TRIAL/usr/src/textlcd-$VERSION
	if ! diff -r "$1" "$copy" >/dev/null 2>&1; then
		rm -rf "$TRIAL"
		mkdir -p "$TRIAL/usr/src" "$TRIAL/var/lib/dkms"
		cp -R "$1" "$copy"
	fi

	built='' failed=''
	for release in $(buildable_releases); do
		if run_dkms "$TRIAL" build "textlcd/$VERSION" -k "$release" \
			--kernelsourcedir "$ROOT/lib/modules/$release/build"; then
			built="$built $release"
			continue
		fi
		tail -n $LOG_LINES "$TRIAL/var/lib/dkms/textlcd/$VERSION/build/make.log" >&2 || true
		if [ "$release" = "$running" ] || [ -n "$(module_files "$release")" ]; then
			build_failed "$release"
		fi
		failed="$failed $release"
	done
	[ -z "$failed" ] || [ -n "$built" ] || build_failed "${failed# }"

	for release in $failed $(module_files | releases_of); do
		case "$built " in *" $release "*) continue ;; esac
		echo "textlcd: Linux $release will have no module: it cannot be built for that." >&2
	done
}

build_failed()
{
	fail "the module does not build for Linux $1. The installed module, if any, stays."
}

# Put what build_modules made into use. DKMS itself builds for each later kernel.
add_modules()
{
	run_dkms "$ROOT" add "textlcd/$VERSION"
	for release in $built; do
		mv "$TRIAL/var/lib/dkms/textlcd/$VERSION/$release" "$DKMS_RECORD/$VERSION"
		# Without --force, DKMS skips a kernel that has a textlcd of this or a later version.
		run_dkms "$ROOT" install --force "textlcd/$VERSION" -k "$release" \
			--kernelsourcedir "$ROOT/lib/modules/$release/build"
		[ -z "$ROOT" ] || run_depmod "$release"
	done
}

# Remove the module of every version. DKMS refuses to remove one whose source has
# been deleted, so whatever it leaves is deleted here.
remove_modules()
{
	releases=$(module_files | releases_of)
	for record in "$DKMS_RECORD"/*; do
		[ ! -e "$record/source/dkms.conf" ] ||
			run_dkms "$ROOT" remove "textlcd/${record##*/}" --all || true
	done
	{ module_files && existing "$DKMS_RECORD"; } | delete
	# shellcheck disable=SC2086
	run_depmod $releases
}
