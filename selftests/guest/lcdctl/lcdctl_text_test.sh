#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
# How lcdctl reads text and lays it out, and what it leaves alone.
# shellcheck source=selftests/guest/lib/lcdctl.sh
. /tests/lcdctl.sh

# reads_as NAME TEXT FORMAT ARGUMENT...: what printf makes looks like TEXT, with no warning.
reads_as()
{
	name=$1
	printf '\033c%s' "$2" >/dev/lcd0
	expected=$(glass dots)
	# shellcheck disable=SC2059
	printf "$3" >/tmp/text
	shift 3
	warning=$(lcdctl print --clear --file /tmp/text "$@" 2>&1)
	equal "$name" "$expected" "$warning$(glass dots)"
}

start w4-16x2

reads_as "a character cut after one byte" "Motörhead" 'Motörhead \342\n' -r 0
reads_as "a character cut after two" "Motörhead" 'Motörhead \342\200\n'
reads_as "the only character that is not ASCII is cut" "Mot" 'Mot\303\n'
reads_as "a degree sign is cut" "21" '21\302'
reads_as "a character cut in the middle of a line" "Motör|x" 'Motör\342\200|x'
reads_as "a character cut at the start of a line" " Motör" '\200\223 Motör\n'
reads_as "a cut in each of two lines" "Жук
Щи" 'Жук\320\nЩи\321\n'
reads_as "a cut after a byte-order mark" "Motör" '\357\273\277Motör\342\n'
reads_as "a cut with --encoding" "caf" 'caf\351\n' --encoding utf-8
reads_as "a cut in Romanian" "Constanța" 'Constanța \310\n'
reads_as "a cut in Romanian capitals" "CONSTANȚA" 'CONSTANȚA \310\n'
reads_as "a cut in Vietnamese" "Chư" 'Chư\306\n'
reads_as "the only Vietnamese letter is cut" "Nhi" 'Nhi\341\273\n'
reads_as "the only kana is cut" "Now:" 'Now: \343\203\n'
reads_as "the only Cyrillic letter is cut" "Now:" 'Now: \320\n'
reads_as "a cut after one byte, within a line" "Motör  3:45" 'Motör \342 3:45'
reads_as "Ã, whose code is its own first byte" "SÃO" 'SÃO'
draws_file "Windows-1252 that ends in an accent" "Men{F5}/Ume{E1}" 'Men\374\nUme\344\n' 2>/dev/null
draws_file "Windows-1252 with a false character" "\"{E2}\"/{E1}" '\204\337\223\n\344\n' 2>/dev/null
draws_file "Windows-1252 that is all valid UTF-8" 'Gru{E2}"' 'Gru\337\223' 2>/dev/null

# stays_1252 TEXT FORMAT: what printf makes is that text in Windows-1252.
stays_1252()
{
	printf '\033c%s' "$1" >/dev/lcd0
	expected=$(glass dots)
	# shellcheck disable=SC2059
	printf "$2" | lcdctl print --clear 2>/dev/null
	equal "$1 in Windows-1252" "$expected" "$(glass dots)"
}

stays_1252 "«está»" '\253est\341\273'
stays_1252 "amanhã…" 'amanh\343\205'
stays_1252 "náš" 'n\341\232'
stays_1252 "CAFÉ’S Menü" 'CAF\311\222S Men\374'
stays_1252 "mynd â ci" 'mynd \342 ci'
draws_file "a stray byte in UTF-8" "{EF} {E1} {F5}" 'ö \344 ü' 2>/dev/null

printf '\243\363d\274\n\360\322\311\327\305\324\n' >/tmp/text
equal "Latin-2 and KOI8 get one warning" "1 1" "$(lcdctl print -f /tmp/text 2>/tmp/errors
	echo "$(grep -c Windows-1252 /tmp/errors) $(grep -c -e --encoding /tmp/errors)")"

draws_file "blank lines at the end" "one/two" 'one\ntwo\n\n\n\n' --clear
draws_file "those with CRLF, blanks and DOS's mark" "one/two" 'one\r\ntwo\r\n  \r\n\t\r\n\r\n\32'
draws_file "those in placed text" "one/two" 'one\ntwo\n \n \n' -r 0
draws_file "blanks after a full row" "0123456789abcdef/two" '0123456789abcdef  \ntwo\t\t\n'
draws_file "blanks past the edge, and no last newline" "one/two" 'one\ntwo%17s'
lcdctl print -r 1 old && lcdctl cursor -r 0 -c 0
lcdctl print "$(printf '%-32s' wiped)"
shows "padding to whole rows still wipes them" "wiped"
echo one | lcdctl print -C && echo | lcdctl print && echo three | lcdctl print
shows "an empty text is still a line of a log" "/three"

# reads_everywhere NAME GLASS FORMAT: each command that lays text out shows what printf
# makes in the same way, and has no complaint.
reads_everywhere()
{
	# shellcheck disable=SC2059
	printf "$3" >/tmp/text
	for command in "print -r 0" "print --follow" "scroll -n 1 -t 0" \
		"watch --count 1 cat /tmp/text"; do
		printf '\033c' >/dev/lcd0
		# shellcheck disable=SC2086
		warning=$(lcdctl $command </tmp/text 2>&1)
		equal "$1: ${command%% cat*}" "$2" "$warning$(glass text)"
	done
}

reads_everywhere "a progress meter" "100%" '10%%\r50%%\r100%%\n'
reads_everywhere "one that starts with CR, and shrinks" "done" '\rworking\r\033[Kdone'
reads_everywhere "one that ends in CRLF" "100%" '10%%\r100%%\r\r\n'
reads_everywhere "one with backspaces" "at 50%" 'at 10%%\b\b\b50%%\n'
reads_everywhere "a tab" "eth0    10.0.0.2" 'eth0\t10.0.0.2\n'
reads_everywhere "a tab after wide and joined characters" "fi{E1}     x" 'ﬁa\314\210\tx\t\n'
reads_everywhere "a C string" "Raspberry Pi 4" 'Raspberry Pi 4\0'
reads_everywhere "one with padding and a newline" "Pi 4" 'Pi 4\0\0\0\n'
reads_everywhere "a blank line at the end" "text" 'text\n\n \n'
reads_everywhere "DOS's mark at the end" "text" 'text\r\n\r\n\32'
draws "a meter above other lines" "100%/next" watch --count 1 -- \
	sh -c 'seq 100 | sed "s/$/%/" | tr "\n" "\r"; printf "\nnext\n"'
for end in '' '\r'; do
	printf '\033c\nbelow' >/dev/lcd0
	printf '10%%\r50%%\r100%%%b' "$end" | lcdctl print -r 0
	shows "a meter in a pipe, with no newline${end:+ but a CR}" "100%/below"
	draws "the same in watch${end:+, with a CR}" "100%" \
		watch --count 1 printf '10%%\r50%%\r100%%%b' "$end"
done
printf 'a\rb\r' >/tmp/text
draws "CR ends the lines of a redirected file" "a/b" print -r 0 </tmp/text
printf '\033c\1' >/dev/lcd0 && printf 'X\r.X\r' | lcdctl glyph 1
equal "and the rows of a piped glyph" "{1008000000000000}" "$(glass dots)"
printf '\033c\nbelow' >/dev/lcd0 && printf 'text\n\32' | lcdctl print -r 0
shows "DOS's mark takes no row" "text/below"
draws_file "the tab stops are the display's" "   a    b" 'a\tb' -c 3
draws_file "they start again in each row" "0123456789/a       b" '0123456789\ta\tb\n' --follow
draws_file "a list of C strings" "brcm,bcm2711/brcm" 'brcm,bcm2711\0brcm\0'
draws "the board's model" "linux,dummy-virt" print -r 0 -f /proc/device-tree/model
printf '21\0C\n' >/tmp/text
says "a NUL within a line may mean glyph 0" 1 "glyph 0" lcdctl print -f /tmp/text
printf '\37\4\100\4\n\0' >/tmp/text
says "UTF-16 whose only NUL is its last byte" 1 "UTF-16LE" lcdctl print -f /tmp/text

draws "--wrap" "Dinner is ready,/come down" print --wrap "Dinner is ready, come down"
draws "--wrap keeps the start" "The quick brown/fox jumps over" \
	print --wrap "The quick brown fox jumps over the lazy dog"
draws "--wrap breaks a word that is too long" "a/0123456789abcdef" print -W "a 0123456789abcdefg"
draws_file "--wrap keeps newlines" "a/b" 'a\nb\nc\n' --wrap
draws "--wrap in a field" "   one two/    three" print -W -c 3 -w 7 -a center "one two   three"
lcdctl print --wrap short
shows "--wrap replaces the screen" "short"
lcdctl print -r 1 below && lcdctl print -W -r 0 -H 1 "The quick brown fox"
shows "--wrap within a height" "The quick brown/below"

# The driver itself shows how many cells a text takes.
for text in ガラス ﬁnal ﬃ "$(printf 'カ\343\202\231')" ぱ 🇩🇪🇫🇷 "$(printf '👩\342\200\215💻')" \
	"$(printf 'e\314\201❤\357\270\217')"; do
	printf '\033c%s' "$text" >/dev/lcd0
	cells=$(lcdctl cursor)
	printf '\033c%*s%s|' $((15 - ${cells##* })) '' "$text" >/dev/lcd0
	expected=$(glass dots)
	lcdctl print --clear --align right "$text|"
	equal "$text takes ${cells##* } cells" "$expected" "$(glass dots)"
done
draws "a ligature is cut at the edge" "              af" print -c 14 aﬁ

# leaves_cursors ARGUMENT...: a menu has its cursor in one place, and has saved another.
leaves_cursors()
{
	printf '\033c\033[2;9H\0337\033[2;12H' >/dev/lcd0
	lcdctl "$@"
	printf 'c\0338s' >/dev/lcd0
	says "$1 leaves the cursor and the saved position" 0 "s  c" glass text
}

leaves_cursors print -r 0 text
leaves_cursors bar 50
leaves_cursors big -w 8 12
leaves_cursors scroll -n 1 -t 0 "A line that is too long"
leaves_cursors watch -r 0 -n 1 echo text
printf '\033cone\ntwo\n' >/dev/lcd0 && lcdctl print -c 12 -r 1 now && echo three >/dev/lcd0
shows "a log's pending scroll is kept" "two         now/three"

draws "text that starts like a negative number" "-5 outside" print -5 outside
draws "abbreviations that were once unique" "ab" print --w=2 abc
says "echo's -n" 2 "neither the -n nor the -e of echo" lcdctl print -n hello
says "echo's -n, alone" 2 "neither the -n nor the -e of echo" lcdctl print -n
says "echo's -ne" 2 "neither the -n nor the -e of echo" lcdctl print -ne 'a\nb'
feed lcdctl print -e 'a\nb'
sleep 0.2
says "echo's -e is refused before any input" 0 "If you meant echo's" cat /tmp/errors
ends "that is a bad command line" 2

# Leave behind every mode that a dialect has, and a glyph.
litter()
{
	printf '\033[LG11f;\033[LC\033[LB\033[LL\033[Ln\033[Ld\033[?7l\033[2;2rold' >/dev/lcd0
}

start dimmed-16x2
lcdctl backlight 40 && lcdctl backlight off && lcdctl backlight on
equal "the backlight returns to its level" 40000 "$(glass pwm | cut -d ' ' -f 1)"
lcdctl backlight on
equal "and stays there" 40000 "$(glass pwm | cut -d ' ' -f 1)"

litter && lcdctl reset && printf 'gone\n0123456789abcdef\1' >/dev/lcd0
equal "reset" "0123456789abcdef/{0000000000000000}" "$(glass dots)"
equal "reset leaves the light" 40000 "$(glass pwm | cut -d ' ' -f 1)"
echo charlcd >/sys/class/textlcd/lcd0/dialect
litter && lcdctl reset && printf 'a\n\1' >/dev/lcd0
equal "reset in the charlcd dialect" "a/{0000000000000000}" "$(glass dots)"

start w4-16x2
lcdctl backlight off && lcdctl backlight on
shows "a plain light leaves the greeting" "lcd0 16x2/textlcd"
lcdctl print -C 'カ〓✅'
says "show has only narrow characters" 0 "│ｶ=" lcdctl show
equal "not even an emoji" 0 "$(lcdctl show | grep -c ✅)"

# Each ROM's line names the sign that the driver's table has for the page's last code.
for rom in a00 a02 st0b cyrillic; do
	echo $rom >/sys/class/textlcd/lcd0/rom
	line=$(lcdctl test --page rom | grep "keep rom=$rom")
	shows "the ROM page on $rom" 'ROM \{7E}{B1}'
	printf '\f\357\202\261' >/dev/lcd0
	sign=$(tr -d ' \n' </dev/lcd0)
	echo "$sign" >>/tmp/signs
	says "the ROM page knows $rom" 0 "$sign  " echo "$line"
done
equal "their signs all differ" 4 "$(sort -u /tmp/signs | grep -c .)"

equal "no breach" 0 "$(glass breaches)"
finish
