# SPDX-License-Identifier: GPL-2.0-only
#
# From lines of NAME ARCHITECTURE VERSION, print each release of Linux "series" that has all
# its parts for "arch": its version, and then those packages. The metapackages are of no
# use, because between two uploads they name a release that has lost a part.

/^linux-/ {
	has[$1 ":" $2 "=" $3]
	any_version[$1 ":" $2]
	if ($2 == arch && index($1, "linux-headers-" series ".") == 1)
		headers[$1 " " $3]
}

function first_of(table, one, other) {
	return one in table ? one : other in table ? other : ""
}

END {
	flavour = arch == "armhf" ? "armmp" : arch
	for (found in headers) {
		split(found, word)
		release = substr(word[1], length("linux-headers-") + 1)
		if (!sub("-" flavour "$", "", release))
			continue

		exactly = ":" arch "=" word[2]
		common = first_of(has, "linux-headers-" release "-common:all=" word[2])
		kbuild = first_of(any_version, "linux-kbuild-" release ":" host,
				  "linux-kbuild-" series ":" host)
		image = "linux-image-" release "-" flavour
		image = arch == "arm64" ? first_of(has, image exactly, image "-unsigned" exactly) : ""
		if (common && kbuild && (image || arch != "arm64"))
			print word[2], word[1] exactly, common, kbuild, image
	}
}
