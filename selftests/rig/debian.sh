# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh disable=SC2034
#
# Debian's packages, unpacked into the cache for any architecture or release.
# Source lib.sh first.
# shellcheck source=selftests/rig/host.sh
. "$RIG/host.sh"

# The release that has both Linux 6.1 and 6.12.
SUITE=bookworm
# The one with libgpiod 2, and with the newest kernel in its backports.
LATER_SUITE=trixie
KEYRING=/usr/share/keyrings/debian-archive-keyring.gpg
MIRROR_ADVICE="Set TEXTLCD_MIRROR to the URL of one.
Security updates come from TEXTLCD_SECURITY_MIRROR, by default that URL with -security added."
GAP_ADVICE="The archive may be between two uploads: try again in a few hours. \
Or set TEXTLCD_MIRROR to the URL of an archive that still has it, such as a snapshot."

# mirror main|security: the address that the host's apt uses for that archive.
mirror()
{
	# shellcheck disable=SC2016
	apt-get indextargets --no-release-info --format '$(RELEASE) $(REPO_URI)' |
		awk -v want="$1" '
			$1 ~ /-security$/ { if (want == "security") print $2; next }
			$1 ~ /^(bullseye|bookworm|trixie|forky|(old)*stable|testing|sid)$/ {
				if (want == "main") print $2
			}' | head -n 1
}

# private_apt SUITE PROGRAM ARGUMENT...: apt-get or apt-cache on lists of its
# own, which leaves the host's as they are.
private_apt()
(
	state=$CACHE/apt/$1 program=$2
	shift 2
	# The mirror may be a snapshot, whose lists have expired.
	[ -z "${TEXTLCD_MIRROR:-}" ] || set -- -o Acquire::Check-Valid-Until=false "$@"
	"$program" -o Dir::State="$state" -o Dir::State::status=/dev/null \
		-o Dir::Cache="$state/cache" -o Dir::Etc::SourceParts=/dev/null \
		-o Dir::Etc::SourceList="$state/sources.list" \
		-o APT::Architectures::=amd64 -o APT::Architectures::=arm64 \
		-o APT::Architectures::=armhf -o APT::Sandbox::User="$(id -un)" \
		-o Acquire::Languages=none -o Acquire::Retries=3 "$@"
)

# apt_sources SUITE: the sources.list for private_apt. TEXTLCD_MIRROR replaces
# both of the host's archives, which may be those of another distribution.
apt_sources()
(
	if [ -n "${TEXTLCD_MIRROR:-}" ]; then
		main=$TEXTLCD_MIRROR security=
	else
		main=$(mirror main) security=$(mirror security)
	fi
	[ -n "$main" ] || die "apt has no Debian archive among its sources. $MIRROR_ADVICE"
	security=${TEXTLCD_SECURITY_MIRROR:-${security:-${main%/}-security}}

	echo "deb [signed-by=$KEYRING] $main ${1%-backports} main"
	case $1 in
	*-backports) echo "deb [signed-by=$KEYRING] $main $1 main" ;;
	*) echo "deb [signed-by=$KEYRING] $security $1-security main" ;;
	esac
)

# fetch_lists SUITE: get the archive's lists, and make of them the file "packages", with a
# line NAME ARCHITECTURE VERSION for each. Old releases lose their security archive, so
# one archive that answers is enough.
fetch_lists()
(
	state=$CACHE/apt/$1
	mkdir -p "$state/lists/partial" "$state/cache/archives/partial"
	apt_sources "$1" >"$state/sources.list" || exit
	step "fetching the package lists of $1" private_apt "$1" apt-get update --error-on=any || true
	# shellcheck disable=SC2016
	private_apt "$1" apt-get indextargets --format '$(FILENAME)' 'Identifier: Packages' |
		xargs -r -d '\n' /usr/lib/apt/apt-helper cat-file |
		grep -E '^(Package:|Architecture:|Version:|$)' |
		awk 'NF { field[$1] = $2; next }
			{ print field["Package:"], field["Architecture:"], field["Version:"] }' \
		>"$state/packages"
	[ -s "$state/packages" ] || die "no Debian archive answers. $MIRROR_ADVICE"
)

# with_lists SUITE COMMAND...: run COMMAND with the file "packages" as its input. The lists
# are kept, so that a full cache needs no network. But the archive drops a package's file
# when it gets a new version, so a COMMAND that fails gets new lists and one more try.
with_lists()
(
	suite=$1 state=$CACHE/apt/$1
	shift
	mkdir -p "$state"
	exec 8>"$state.lock"
	flock 8
	if [ -s "$state/packages" ] && apt_sources "$suite" 2>/dev/null | cmp -s - "$state/sources.list"; then
		"$@" <"$state/packages" && exit
		say "  trying again with new package lists"
	fi
	fetch_lists "$suite" && "$@" <"$state/packages"
)

# A chooser reads the file "packages", and prints what to download. If the archive
# lacks a part, it says which, and fails.

# named PACKAGE[:ARCH]...: the chooser for packages whose names do not change in a release.
named()
{
	awk -v wanted="$*" -v advice="$GAP_ADVICE" '
		{ name[$1] = $1; name[$1 ":" $2] = $1 ":" $2 }
		$2 == "all" { name[$1 ":arm64"] = $1 }
		END {
			for (i = split(wanted, word); i; i--)
				if (word[i] in name)
					print name[word[i]]
				else
					absent = absent " " word[i]
			if (absent)
				print "error: the archive has no" absent ". " advice >"/dev/stderr"
			exit absent != ""
		}'
}

# release SERIES ARCH: the chooser for the newest release of a kernel that has all its parts.
# It prints the headers, their common part, the build tools, and for arm64 the image.
release()
{
	awk -v series="$1" -v arch="$2" -v host="$(dpkg --print-architecture)" -f "$RIG/releases.awk" |
		sort -V | tail -n 1 | cut -s -d ' ' -f 2- | tr ' ' '\n' | grep . ||
		die "the archive has no release of Linux $1 for $2 with all of its parts: headers,
common headers, linux-kbuild and image. $GAP_ADVICE"
}

# source_of SERIES: the chooser for a kernel's source. It prefers the version of the release
# that the tests boot, because they build some of its drivers for that.
source_of()
(
	packages=$(grep ^linux-)
	booted=$(echo "$packages" | release "$1" arm64 2>/dev/null | sed -n '1s/.*=//p')
	versions=$(echo "$packages" | awk -v name="linux-source-$1" '$1 == name { print $3 }')
	[ -n "$versions" ] || die "the archive has no linux-source-$1. $GAP_ADVICE"
	echo "linux-source-$1=$(echo "$versions" | grep -m 1 -xF "$booted" ||
		echo "$versions" | sort -V | tail -n 1)"
)

# download SUITE CHOOSER...: into the working directory.
download()
(
	suite=$1
	shift
	packages=$("$@") || exit
	rm -f ./*.deb
	# shellcheck disable=SC2086
	step "downloading $(echo "$packages" | sed 's/[:=].*//' | xargs)" \
		private_apt "$suite" apt-get download $packages
)

# unpack_chosen SUITE DIR CHOOSER...
unpack_chosen()
(
	suite=$1 into=$2
	shift 2
	mkdir -p "$into" && debs=$(mktemp -d "$CACHE/debs.XXXXXX") || exit
	trap 'rm -rf "$debs"' EXIT
	cd "$debs" && with_lists "$suite" download "$suite" "$@" || exit
	for deb in *.deb; do
		dpkg-deb --fsys-tarfile "$deb" | tar -x --keep-directory-symlink -C "$into" || exit
	done
)

# unpack SUITE DIR PACKAGE[:ARCH]...
unpack()
(
	suite=$1 into=$2
	shift 2
	unpack_chosen "$suite" "$into" named "$@"
)

# debians_module KERNEL-DIR NAME DIR: copy a module of Debian's kernel, however it is
# compressed and wherever it lies. Fail if there is none, as when it is built in.
debians_module()
(
	file=$(find "$1" -path '*/kernel/drivers/*' -name "$2.ko*" -print -quit)
	[ -n "$file" ] && /usr/lib/apt/apt-helper cat-file "$file" >"$3/$2.ko"
)
