#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
# lcdctl glyph, big and bar, and the slots that they share.
# shellcheck source=selftests/guest/lib/lcdctl.sh
. /tests/lcdctl.sh

HEART=000a1f1f0e040000

# defines NAME ROWS ARGUMENT...
defines()
{
	name=$1 expected="{$2}"
	shift 2
	printf '\033c\1' >/dev/lcd0
	lcdctl glyph 1 "$@" || expected="status 0"
	equal "$name" "$expected" "$(glass dots)"
}

# big NAME BLOCKS ARGUMENT...
big()
{
	name=$1 expected=$2
	shift 2
	lcdctl big --clear "$@" || expected="status 0"
	shows_blocks "$name" "$expected"
}

# take_slots ROW COUNT: define that many glyphs, and show them at the start of ROW.
take_slots()
{
	printf '\033c\033[%dH' $(($1 + 1)) >/dev/lcd0
	for slot in $(seq 0 $(($2 - 1))); do
		printf '\033[LG%d15;%b' "$slot" "\\0$slot" >/dev/lcd0
	done
}

start w4-16x2

defines "hex" 0011000000000000 0x00 0x11 0x00
defines "hex with one digit" 0001100000000000 0x0 0X1 0x10
defines "hex with commas" $HEART 0x00,0x0A,0x1F,0x1F,0x0E,0x04
defines "bare hex" $HEART 00 0a 1f 1f 0e 04
defines "decimal" $HEART 0 10 31 31 14 4
defines "binary" $HEART 0b00000 0b01010 0b11111 0b11111 0b1110 0b100
defines "binary bytes" $HEART 00000000 00001010 00011111 00011111 00001110 00000100
defines "zeroes and ones are still a drawing" 0018110000000000 00 11 10001
defines "and so are zeroes and x" 080a000000000000 0x000 0x0x0
defines "an array on one line" $HEART '{0,10,31,31,14,4,0,0};'
defines "a sketch" $HEART <<'END'
#include <LiquidCrystal.h>

LiquidCrystal lcd(12, 11, 5, 4, 3, 2); // RS, E, D4 {to} D7

/* A heart,
   (5x8) */
byte heart[8] = {
	B00000,
	B01010,	// .X.X.
	B11111,
	B11111,
	B01110,
	B00100,
	B00000,
	B00000
};

void setup() {
	lcd.createChar(0, heart);
}
END
defines "Python's tuple" $HEART 'heart = (  # top' ' 0b00000, 0b01010, 0b11111,' '31, 0x0e, 4,' ')'
defines "Python's bytearray" $HEART 'lcd.custom_char(0, bytearray([0x00,0x0A,0x1F,0x1F,0x0E,0x04]))'
defines "after a call" $HEART 'lcd = LCD(2)' 'heart = [0, 10, 31, 31, 14, 4]'
defines "between lists of pins and a position" $HEART 'lcd = CharLCD(pins_data=[3, 1, 9, 2])' \
	'heart = (0, 10, 31, 31, 14, 4)' 'lcd.cursor_pos = (0, 0)' 'lcd.write("Hello, you\n")'
defines "after eight pins" 000103070f1f0e04 'LiquidCrystal lcd(12, 11, 5, 4, 3, 2, 7, 8);' \
	'byte ramp[8] = {0, 1, 3, 7, 15, 31, 14, 4};'
defines "a short array alone" 000a1f0e00000000 'heart = [0,10,31,14]'
defines "a table of dots" $HEART \
	'[[0,0,0,0,0], [0,1,0,1,0], [1,1,1,1,1], [1,1,1,1,1], [0,1,1,1,0], [0,0,1,0,0]]'
defines "one in C" 0a1f000000000000 'byte dots[][5] = {{0,1,0,1,0}, {1,1,1,1,1}};'
defines "a table of one glyph" $HEART 'font = [[0, 10, 31, 31, 14, 4]]'
defines "strings of zeroes and ones" $HEART '["00000", "01010", "11111", "11111", "01110", "00100"]'
defines "strings that draw" $HEART "('     ', ' # # ', '#####', 'XXXXX', '.###.', '..#..')"
defines "JSON" $HEART '{"slot": 1, "rows": ["0x00", "0x0a", "0x1f", "0x1f", "0x0e", "0x04"]}'
defines "Python's bytes" $HEART "lcd.custom_char(1, b'\\x00\\x0A\\x1F\\x1F\\x0E\\x04')"
defines "bytes as Python prints them" $HEART "b'\\0\\n\\x1f\\37\\x0e\\x04'"
defines "YAML" $HEART 'heart:' '  - 0' '  - 10 # top' '  - "11111"' '  - 0x1f' '  - .XXX.' '  - 00100'
defines "YAML within YAML" 0e1f000000000000 'user_characters:' '  - position: 0' '    data:' \
	'      - 0b01110' '      - 0b11111'
defines "a drawing of hyphens is no YAML" 040a000000000000 -- '- X -' '-X-X-'
defines "an indented drawing" $HEART '    .....' '    .#.#.' '    #####' '    #####' '    .###.' \
	'    ..#..'
printf '\n\t\n\t X X\n\tXXXXX\n\tXXXXX\n\t XXX\n\t  X\n\t.\n\t.\n\n' >/tmp/drawing
defines "one with tabs, and a blank line before it" $HEART --file /tmp/drawing
defines "an indented one that is narrow" 040c000000000000 '  ..X' '  .XX'
defines "blanks in a narrow drawing are dots" 040e000000000000 '  X' ' XXX'

says "a row too wide" 1 "row 2: '0x20' is more than 5 dots" lcdctl glyph 1 0x1f 0x20
says "a bad number" 1 "row 2: '0x1g' is not a number" lcdctl glyph 1 0x00 0x1g
says "a negative number" 1 "row 2: '-1' is not a number" lcdctl glyph 1 '{ 4, -1 }'
says "hex or decimal" 1 "could be hex or decimal" lcdctl glyph 1 10 14 11
says "too many numbers" 1 "more than 8 rows" lcdctl glyph 1 1 2 3 4 5 6 7 8 9
says "two arrays" 1 "more than one array" lcdctl glyph 1 '{{1, 2}, {3, 4}}'
says "pins that could be a glyph" 1 "after 'pins' and after 'heart'" \
	lcdctl glyph 1 'pins = [1, 2, 3, 4, 5, 6]' 'heart = [0, 10, 31, 31, 14, 4]'
says "only a call" 1 "no array of rows, up to 'lcd'" lcdctl glyph 1 'Lcd lcd(12, 11, 5, 4, 3, 2);'
says "bare rows after a call" 1 "'LCD' is not a number" lcdctl glyph 1 'lcd = LCD(2)' 0 10 31 31 14
says "a table with a short row" 1 "row 2: '[...]' is not" \
	lcdctl glyph 1 '[[0,0,0,0,0], [0,1,0,1], [1,1,1,1,1], [1,1,1,1,1], [0,1,1,1,0]]'
says "a string with too few dots" 1 "'0010' does not have 5 dots" lcdctl glyph 1 '["00000", "0010"]'
says "a row that YAML takes for a comment" 1 "row 2: '-' is not" \
	lcdctl glyph 1 'heart:' ' - .X.X.' ' - #####'
says "only pins" 1 "no array of rows" lcdctl glyph 1 'lcd = CharLCD(pins=[1, 2, 3, 4])'
says "a list that is repeated" 1 "'*' is not a number" lcdctl glyph 1 'full = [0x1f] * 8'
says "lists that are joined" 1 "'+' is not a number" lcdctl glyph 1 'top + [4, 14, 31, 14, 4]'
says "a glyph in a form that is not known" 1 "more than one array" \
	lcdctl glyph 1 'at = (1, 2)' 'heart = bytes.fromhex("000a1f1f0e040000")'
PINS='pins = [25,24,23,17,18,22]'
says "pins and a short glyph" 1 "'heart'" lcdctl glyph 1 "$PINS" 'heart = [0,10,31,14]'
says "pins and a string" 1 "'heart'" lcdctl glyph 1 "$PINS" 'heart = "00000:01010:11111:11111:01110"'
says "pins and a drawing" 1 "'pins' could be" lcdctl glyph 1 "$PINS" .X.X. XXXXX
says "pins from 0, and one number" 1 "'gp' could be" lcdctl glyph 1 'gp = [0,1,2,3,4,5]' 'h = 0x0a1f'
says "another long list and a short glyph" 1 "'heart'" \
	lcdctl glyph 1 'steps = [1,1,2,3,5]' 'heart = [0,10,31,14]'
says "only six pins" 1 "'pins' could be" lcdctl glyph 1 "lcd = LCD($PINS)"
says "only eight pins" 1 "up to 'lcd'" lcdctl glyph 1 'LiquidCrystal lcd(12, 11, 5, 4, 3, 2, 7, 8);'
says "a size and one number" 1 "'size' could be" \
	lcdctl glyph 1 'size = (16, 2)' 'h = 0x000a1f1f0e040000'
says "an empty array" 1 "is empty" lcdctl glyph 1 '{}'
equal "errors change nothing" "{040e000000000000}" "$(glass dots)"

lcdctl glyph 1 0000000000000004
printf '\f\1' >/dev/lcd0
equal "sixteen hex digits are eight rows" "{0000000000000004}" "$(glass dots)"
says "  of five dots each" 1 "row 2: 'ff'" lcdctl glyph 1 00ff000000000004
says "  and fewer are not one row" 1 "too many digits" lcdctl glyph 1 00000000000004
says "an XBM file" 1 "XBM" lcdctl glyph 1 '#define a_width 5' '#define a_height 2' \
	'static char a_bits[] = { 0x01, 0x03 };'

big "a point that joins no digit" "XX# #XX/#BBoBB#" 2.5
big "a frost" "BB #XX #T#°#TT/   BB#o#B# #BB" -5.0°C
big "signs that look alike" "BB #XX°#XX/   BB# #" −5℉
big "a comma, and per cent" "#B# XX# o//  #,#BB /o" 4,2%
big "a plus" "B#B TT#/ #    #" +7
big "a unit shrinks to make room" "BB T#  XX# #XX°C/   B#B #BBoBB#" -12.5°C
big "four rows where there are two" "TT#/  #" --height 4 7
big "blanks at the end do not count" "T#  XX#oXX# #B#/B#B #BBoBB#   #" '12:34  '
big "nor at the start, where room is short" "T#  XX#oXX# #B#/B#B #BBoBB#   #" '  12:34'
big "a unit that has no shape is small" "XX# XX# #T#V/#BB BB# #B#" 230V
big "and so is a word" "#X#o#T# #XX PM/BB#o#B# BB#" '9:05 PM'
big "even one with a C or an F" "TT# CFM/  #" '7 CFM'
big "or with an accent" "TT# C{E1}/  #" '7 Cä'
big "and a label, with its colon" "Out: TT#/       #" 'Out: 7'
big "decimals shrink to make room" "T#  #T# T# .25/B#B #B# B#B" 101.25
big "minutes shrink too" "T#  XX#:05 PM/B#B #BB" '12:05 PM'
big "two words before" "CPU temp #B# #X#/           # #B#" 'CPU temp 48'
big "two words after" "#XX km/h NW/BB#" '5 km/h NW'
big "words between numbers" "XX# days 4 hours/BB#" '3 days 4 hours'
echo 'read failed, error 5' >/tmp/text
says "--follow skips a message" 1 "skipping 'read failed" lcdctl big --follow --file /tmp/text
shows_blocks "and keeps the reading" "XX# days 4 hours/BB#"
says "digits that do not fit are a failure" 1 "takes 19 columns" lcdctl big 12345
shows "but leave no old reading" "12345"

lcdctl big 48.3°C
expected=$(glass dots)
for reading in "temp=48.3'C" "T = 48.3*C" "$(printf '\033[1m48.3℃\033[m\r')"; do
	lcdctl clear
	echo "$reading" | lcdctl big --follow
	equal "a reading written as $(echo "$reading" | tr -cd "a-zA-Z0-9.='*")" "$expected" \
		"$(glass dots)"
done
draws "bar takes such a reading too" "{FF}{FF}" bar -w 4 "temp=50.0'C"

draws "a percentage" "{FF}{FF}" bar -w 4 --max 7 50%
draws "a negative value" "" bar -w 4 -5
draws "a decimal comma" "{FF}{FF}" bar -w 4 --max 1 ' 0,5 '
says "a comma that may part thousands" 2 "must be a number" lcdctl bar 1,000

start w4-20x4
big "four rows" "^^# #^^°#^^/vv# #vv #/#     # #/#vvovv# #vv" -H 4 2.5°C
big "two rows unless asked" "TT#/  #" 7
big "four rows where three are left" "/TT#/  #" -H 4 -r 1 7

big "seconds shrink to make room" \
	"^#  ^^# ^^# # #:56/ #  vv#ovv# #v#/ #  #  o  #   #/v#v #vv vv#   #" -H 4 12:34:56

lcdctl big --clear 10:00
lcdctl print -r 3 'Пятница, 5 июля'
says "letters leave a clock its slots" 0 "T#  #T#o#T# #T#/B#B #B#o#B# #B#/" blocks
succeeds "the clock goes on" lcdctl big 10:02
says "and takes a further slot from them" 0 "T#  #T#o#T# XX#/B#B #B#o#B# #BB/" blocks

take_slots 3 8
lcdctl print -r 1 old
says "big says why it cannot draw" 1 "needs 2 more glyph slots" lcdctl big 10
shows "and draws the reading small" "10///{00}{01}{02}{03}{04}{05}{06}{07}"
says "bar says why it is coarse" 0 "'lcdctl info' lists the slots" lcdctl bar 3
says "info lists the slots" 0 "slot 7       user's glyph, on the screen" lcdctl info
big "--clear frees them" "T#  #T#/B#B #B#" 10
take_slots 0 8
lcdctl big 10
shows_blocks "and so does drawing over them" "T#  #T#/B#B #B#"

take_slots 3 8
equal "test gets the slots that it needs" "" "$(lcdctl test --page font 2>&1 >/dev/null)"
after_glyphs=$(glass dots)
lcdctl reset && lcdctl test --page font >/dev/null
equal "and draws what it would without them" "$(glass dots)" "$after_glyphs"

take_slots 0 7 && printf '\f' >/dev/lcd0
big "glyphs that no cell shows are no obstacle" "T#  XX#oXX# #B#/B#B #BBoBB#   #" 12:34
take_slots 0 8 && printf '\fé' >/dev/lcd0
says "info lists a slot that is lent" 0 "user's glyph, lent to the font" lcdctl info

take_slots 3 6
lcdctl big 10
says "two slots are enough for two glyphs" 0 "T#  #T#/B#B #B#/" blocks
says "but not for three" 1 "needs 1 more glyph slot " lcdctl big 12

lcdctl reset && lcdctl glyph 1 X && lcdctl glyph 2 X && printf '\1\3é' >/dev/lcd0
equal "each state of a slot" "slot 0       font
slot 1       user's glyph, on the screen
slot 2       user's glyph, not on the screen
slot 3       not defined, but on the screen
slot 4       free" "$(lcdctl info | grep '^slot [0-4]')"
says "the slots as JSON" 0 '"slots":[{"slot":0,"defined":false,"shows":"font"},'\
'{"slot":1,"defined":true,"shows":"user"},{"slot":2,"defined":true,"shows":null},'\
'{"slot":3,"defined":false,"shows":"user"}]}' echo "$(lcdctl info --json | tr -d ' \n')"

printf '\033c\033[Ln\033[LF' >/dev/lcd0
equal "the tall font has four slots" "0 2 4 6" "$(lcdctl info | awk '/^slot/ { print $2 }' | xargs)"
says "and no odd ones" 1 "only slots 0, 2, 4 and 6" lcdctl glyph 1 X

start w4-40x4
take_slots 3 8
lcdctl big 10
says "the other controller's slots do not count" 0 "T#  #T#/B#B #B#/" blocks

start w4-16x2
printf '\033c\033[?7l%16s\0\1\2\3\4\5\6\7' '' >/dev/lcd0
says "hidden cells hold slots too" 1 "needs 2 more glyph slots" lcdctl big 10

equal "no breach" 0 "$(glass breaches)"
finish
