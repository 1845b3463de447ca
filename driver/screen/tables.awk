# SPDX-License-Identifier: GPL-2.0-only
#
# Make charset.c's tables from the files in data/. Run it with LC_ALL=C.
#
# There a character is written as itself, in UTF-8, or as U+ and its code point.

function fail(why)
{
	printf "%s:%d: %s\n", FILENAME, FNR, why >"/dev/stderr"
	failed = 1
	exit 1
}

function hex(digits,    i, value)
{
	for (i = 1; i <= length(digits); i++)
		value = value * 16 + index("0123456789ABCDEF", substr(digits, i, 1)) - 1
	return value
}

# The length in bytes of the first character of a word.
function first_length(word,    lead)
{
	lead = byte[substr(word, 1, 1)]
	return lead < 128 ? 1 : lead < 224 ? 2 : lead < 240 ? 3 : 4
}

function character(word,    i, lead, bytes, value)
{
	if (word ~ /^U\+[0-9A-F]+$/)
		return hex(substr(word, 3))

	lead = byte[substr(word, 1, 1)]
	bytes = first_length(word)
	if (length(word) != bytes)
		fail("not one character: " word)
	value = bytes == 1 ? lead : lead % 2 ^ (7 - bytes)
	for (i = 2; i <= bytes; i++)
		value = value * 64 + byte[substr(word, i, 1)] % 64
	return value
}

# The code points of a word, with a comma after each.
function characters(word,    bytes, list)
{
	for (; word != ""; word = substr(word, bytes + 1)) {
		bytes = first_length(word)
		list = list character(substr(word, 1, bytes)) ", "
	}
	return list
}

function dots(word,    i, value)
{
	if (word !~ /^[.#][.#][.#][.#][.#]$/)
		fail("not five dots: " word)
	for (i = 1; i <= 5; i++)
		value = value * 2 + (substr(word, i, 1) == "#")
	return value
}

# Give a table the entry { ch, rest }, and keep it sorted.
function add(table, ch, rest,    i)
{
	if ((table, ch) in entry)
		fail(sprintf("U+%04X is there already", ch))
	entry[table, ch] = rest
	for (i = ++size[table]; i > 1 && key[table, i - 1] > ch; i--)
		key[table, i] = key[table, i - 1]
	key[table, i] = ch
}

function print_table(type, table,    i)
{
	printf "\nstatic const struct %s %s[] = {\n", type, table
	for (i = 1; i <= size[table]; i++)
		printf "\t{ %s0x%04x, %s },\n", type == "run" ? "{ " : "", key[table, i],
		       entry[table, key[table, i]]
	print "};"
}

BEGIN {
	for (i = 1; i < 256; i++)
		byte[sprintf("%c", i)] = i
}

FNR == 1 {
	name = FILENAME
	sub(/.*\//, "", name)
	sub(/\.txt$/, "", name)
	sub(/^font-.*/, "font", name)
	sub(/-/, "_", name)
}

/^#( |$)/ || !NF {
	next
}

name ~ /^rom/ {
	for (i = 2; i <= NF; i++)
		add(name, character($i), "0x" $1 (i > 2 ? ", true" : ""))
}

# A line is either a character and those that it serves, or pairs like a=A.
name == "alike" || name == "nearest" || name == "rough" {
	if ($1 !~ /.=./)
		for (i = 2; i <= NF; i++)
			add(name, character($i), character($1))
	else
		for (i = 1; i <= NF; i++)
			if (split($i, part, "=") == 2)
				add(name, character(part[1]), character(part[2]))
			else
				fail("not a pair: " $i)
}

name == "accents" {
	for (i = 2; i < NF; i += 2)
		add(name, character($(i + 1)), character($i) ", " character($1))
}

name == "spellings" {
	for (i = 1; i <= NF; i++) {
		split($i, part, "=")
		add(name, character(part[1]), "{ " characters(part[2]) "}")
	}
}

name == "runs" {
	number = $1 ~ /^[0-9]+$/
	first = number ? $1 : character($1)
	last = number ? $2 : character($2)
	for (i = 3; i <= NF; i++)
		add(name, character($i), (last - first) " }, " first (number ? ", true" : ""))
}

name == "zero_width" {
	for (i = 1; i <= NF; i++) {
		last = split($i, part, "-")
		add(name, hex(part[1]), hex(part[last]) - hex(part[1]))
	}
}

name == "font" && !rows_left {
	glyphs = NF / 2
	for (i = 1; i <= glyphs; i++) {
		block[i] = hex($(2 * i - 1))
		if (block[i] != character($(2 * i)))
			fail($(2 * i) " is not U+" $(2 * i - 1))
		rows[i] = ""
	}
	rows_left = 8
	next
}

name == "font" {
	if (NF != glyphs)
		fail("not one row for each glyph")
	for (i = 1; i <= glyphs; i++)
		rows[i] = rows[i] dots($i) ", "
	if (!--rows_left)
		for (i = 1; i <= glyphs; i++)
			add(name, block[i], "{ " rows[i] "}")
}

END {
	if (failed)
		exit 1
	print "/* Made by tables.awk from data/. */"
	print_table("code", "rom_a00")
	print_table("code", "rom_a02")
	print_table("code", "rom_st0b")
	print_table("code", "rom_cyrillic")
	print_table("code", "rom_st7032")
	print_table("likeness", "alike")
	print_table("likeness", "nearest")
	print_table("likeness", "rough")
	print_table("accent", "accents")
	print_table("spelling", "spellings")
	print_table("run", "runs")
	print_table("range", "zero_width")
	print_table("glyph", "font")
}
