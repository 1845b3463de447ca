// SPDX-License-Identifier: GPL-2.0-only
/*
 * Finding a glyph's rows in a piece of C, Python, JSON or YAML.
 *
 * Such a text has other lists too, such as pins and arguments. Every list gets a
 * rank, and the text is refused unless one ranks above all the others. A list that
 * could be such a setting is taken only if the text has nothing else.
 */
#include "glyph.h"

/* Deeper brackets than this are no program that a person wrote. */
#define DEPTH_MAX	32
/* A size, a position or a colour has up to this many numbers, and a glyph mostly more. */
#define SHORT_LIST	4

#define BLANKS		"\n "
#define OPENERS		"{[("
#define CLOSERS		"}])"
#define QUOTES		"\"'"
#define GLYPH_CHARS	"0123456789abcdefABCDEFxX#*._-:, "
#define WORD_ENDS	OPENERS CLOSERS QUOTES BLANKS ",;=:#"

enum rank { NO_GLYPH, LAST_RESORT, POSSIBLE, LIKELY };

/**
 * struct parser - the state of the search
 * @source: the text
 * @at: how far it has been read
 * @height: of a whole glyph
 * @depth: how many brackets are open
 * @keys: how many times =, : or a call's parenthesis has followed a name
 * @has_lists: the text has brackets, YAML or a string of bytes
 * @is_program: the text has something that a drawing cannot have
 * @name: the last word that was no row
 * @best: the first list of the highest rank so far
 * @rank: its rank
 * @tied: a further list has that rank
 * @rival: that list's name
 * @runner_up: of the lists that are only possible, the one with the most rows
 */
struct parser {
	const char *source, *at;
	int height, depth, keys;
	bool has_lists, is_program;
	struct word name;
	struct list best, runner_up;
	enum rank rank;
	bool tied;
	struct word rival;
};

/* Return a new string. Web pages curl quotes; other characters beyond ASCII become ?. */
static char *to_ascii(struct text text)
{
	char *ascii = calloc(text.length + 1, 1);
	size_t i;

	if (!ascii)
		err(EXIT_FAILURE, NULL);

	for (i = 0; i < text.length; i++) {
		u32 ch = text.chars[i];

		if (ch == U'“' || ch == U'”')
			ch = '"';
		else if (ch == U'‘' || ch == U'’')
			ch = '\'';
		else if (ch == U'█')
			ch = 'X';
		ascii[i] = ch != '\n' && is_blank(ch) ? ' ' : ch && ch <= '~' ? ch : '?';
	}

	return ascii;
}

static bool is_among(char ch, const char *set)
{
	return ch && strchr(set, ch);
}

static bool is_row_like(const struct word *word)
{
	const char *text = word->text;

	return isdigit(text[*text == 'B' || *text == '-']) || read_dots(text, &(u8) { 0 });
}

static void add_word(struct parser *parser, struct list *list, struct word word)
{
	if (list->count < LIST_MAX)
		list->words[list->count] = word;
	list->count++;

	if (is_row_like(&word))
		list->row_like++;
	else if (!strcmp(word.text, NESTED))
		list->nested++;
	else
		parser->name = word;
}

/* Whether @list is a few small numbers, as a size is, or differing decimals, as pins are. */
static bool could_be_setting(const struct parser *parser, const struct list *list)
{
	bool whole_array = list->kind != CALL && list->count == parser->height, pins = true;
	int i, j;

	for (i = 0; i < min(list->count, LIST_MAX); i++) {
		const char *word = list->words[i].text;

		if (strlen(word) >= DOTS || !is_row_like(&list->words[i]))
			return false;
		/* Pins are not in hex, and a 0 in an array of a glyph's height is a blank row. */
		pins &= *word != '0' || !(word[1] || whole_array);
		for (j = 0; j < i; j++)
			pins &= !!strcmp(word, list->words[j].text);
	}

	return pins || list->count <= SHORT_LIST;
}

static enum rank rank_of(const struct parser *parser, const struct list *list)
{
	if (list->is_code || (list->count && list->nested == list->count))
		return NO_GLYPH;
	if (list->kind == CALL)
		return list->count == parser->height && list->row_like == list->count &&
		       !could_be_setting(parser, list) ? POSSIBLE : NO_GLYPH;
	if (list->count > SHORT_LIST && 2 * list->row_like >= list->count)
		return LIKELY;
	if (list->kind == BARE)
		return NO_GLYPH;

	return list->count ? POSSIBLE : LAST_RESORT;
}

static void offer(struct parser *parser, const struct list *list)
{
	enum rank rank = rank_of(parser, list);

	if (rank == POSSIBLE && list->row_like > parser->runner_up.row_like)
		parser->runner_up = *list;

	if (rank > parser->rank) {
		parser->best = *list;
		parser->rank = rank;
		parser->tied = false;
	} else if (rank == parser->rank && rank >= POSSIBLE && !parser->tied) {
		parser->tied = true;
		parser->rival = list->name;
	}
}

/* A list of five zeroes and ones within another list is a row of dots. */
static bool join_dots(const struct list *list, struct word *row)
{
	int i;

	*row = (struct word) {};
	for (i = 0; i < DOTS && list->count == DOTS; i++)
		if (!list->words[i].text[1] && is_among(*list->words[i].text, "01"))
			row->text[i] = *list->words[i].text;

	return strlen(row->text) == DOTS;
}

static void end_list(struct parser *parser, struct list *outer, const struct list *list)
{
	struct word row;

	parser->has_lists = true;
	if ((outer->kind == ARRAY || outer->kind == YAML) && !outer->is_code &&
	    join_dots(list, &row)) {
		add_word(parser, outer, row);
		return;
	}
	/* A short list that is a keyword argument is a setting, such as the pins. */
	if (outer->kind != CALL || !outer->is_code || list->count > SHORT_LIST)
		offer(parser, list);
	add_word(parser, outer, (struct word) { NESTED });
}

static bool starts_comment(const char *at)
{
	return *at == '#' || !strncmp(at, "//", 2) || !strncmp(at, "/*", 2);
}

/* Skip @blanks and comments, and return the next character. A #define counts as a comment. */
static char skip(struct parser *parser, const char *blanks)
{
	const char *end, *at = parser->at;

	for (at += strspn(at, blanks); starts_comment(at); at += strspn(at, blanks)) {
		if (strncmp(at, "/*", 2)) {
			at = strchrnul(at, '\n');
		} else {
			end = strstr(at + 2, "*/");
			at = end ? end + 2 : strchr(at, '\0');
		}
	}
	parser->at = at;

	return *at;
}

/* Read one byte of a string, which may be an escape as C and Python write them. */
static u8 read_byte(struct parser *parser)
{
	static const char names[] = "abtnvfr";
	char digits[4] = "";
	bool hex;

	if (*parser->at != '\\' || !parser->at[1])
		return *parser->at++;
	if (is_among(*++parser->at, names))
		return '\a' + (strchr(names, *parser->at++) - names);
	if (!is_among(*parser->at, "x01234567"))
		return *parser->at++;

	hex = *parser->at == 'x';
	parser->at += hex;
	memcpy(digits, parser->at, strnlen(parser->at, hex ? 2 : 3));
	digits[strspn(digits, hex ? "0123456789abcdefABCDEF" : "01234567")] = '\0';
	parser->at += strlen(digits);

	/* An escape without digits, or with too high a value, must not pass for a row. */
	return *digits ? min_t(long, strtol(digits, NULL, hex ? 16 : 8), U8_MAX) : U8_MAX;
}

/* A string with escapes has a row in each byte. Any other is one word. */
static void read_string(struct parser *parser, struct list *outer)
{
	struct list bytes = { .kind = ARRAY, .name = parser->name };
	struct word word = { .quoted = true };
	bool prefixed = *parser->at == 'b', escapes = false;
	char quote;

	parser->at += prefixed;
	for (quote = *parser->at++; *parser->at && *parser->at != quote && *parser->at != '\n';) {
		struct word number = {};
		u8 byte;

		escapes |= *parser->at == '\\';
		byte = read_byte(parser);
		if (bytes.count < (int)sizeof(word.text) - 1)
			word.text[bytes.count] = isprint(byte) ? byte : '?';
		snprintf(number.text, sizeof(number.text), "0x%02x", byte);
		add_word(parser, &bytes, number);
		/* Text to print may end in \n, but few of its bytes could be rows. */
		bytes.row_like -= byte >= BIT(DOTS);
	}
	parser->at += *parser->at == quote;

	if (escapes && (prefixed || bytes.count > SHORT_LIST)) {
		end_list(parser, outer, &bytes);
		return;
	}

	/* A glyph in a form that we cannot read must not lose to a short list elsewhere. */
	if ((bytes.count > 2 * DOTS && !word.text[strspn(word.text, GLYPH_CHARS)]) ||
	    (!bytes.count && *parser->at == quote)) {
		struct list unread = { ARRAY, { word }, 1, .row_like = SHORT_LIST };

		unread.name = parser->name;
		offer(parser, &unread);
	}
	add_word(parser, outer, word);
}

static void read_word(struct parser *parser, struct list *list)
{
	struct word word = {};
	size_t length = 0;

	do {
		if (length < sizeof(word.text) - 1)
			word.text[length++] = *parser->at;
		parser->at++;
	} while (!strchr(WORD_ENDS, *parser->at) && !starts_comment(parser->at));
	add_word(parser, list, word);
}

/* After = or :, a new bare list starts. Within brackets they are a sign of other things. */
static void read_key(struct parser *parser, struct list *list)
{
	if (list->count && list->count <= LIST_MAX && is_row_like(&list->words[list->count - 1])) {
		read_word(parser, list);
		return;
	}

	parser->at++;
	parser->keys++;
	if (list->kind != BARE) {
		list->is_code = true;
		return;
	}
	list->count -= list->count > 0;
	offer(parser, list);
	*list = (struct list) { .kind = BARE, .name = parser->name };
}

static void read_token(struct parser *parser, struct list *list);

/* Python can join and repeat lists. As a word of the list, the operator gets it refused. */
static void add_operator(struct parser *parser, struct list *list, char ch)
{
	if (is_among(ch, "+*"))
		add_word(parser, list, (struct word) { { ch } });
}

static void read_brackets(struct parser *parser, struct list *outer)
{
	const char *at = parser->at++;
	bool call = *at != '{' && at > parser->source &&
		    (isalnum(at[-1]) || is_among(at[-1], "_]"));
	struct list list = { .kind = call ? CALL : ARRAY, .name = parser->name };

	parser->keys += call && *at == '(';
	while (at > parser->source && at[-1] == ' ')
		at--;
	add_operator(parser, &list, at > parser->source ? at[-1] : '\0');

	if (++parser->depth > DEPTH_MAX)
		errx(EXIT_FAILURE, "the brackets are more than %d deep", DEPTH_MAX);
	while (!strchr(CLOSERS, skip(parser, BLANKS)))
		read_token(parser, &list);
	parser->at += !!*parser->at;
	parser->depth--;
	add_operator(parser, &list, skip(parser, " "));
	end_list(parser, outer, &list);
}

static void read_token(struct parser *parser, struct list *list)
{
	char ch = *parser->at;

	parser->is_program |= is_among(ch, OPENERS QUOTES ",=:");
	if (is_among(ch, OPENERS)) {
		read_brackets(parser, list);
	} else if (is_among(parser->at[ch == 'b'], QUOTES)) {
		read_string(parser, list);
	} else if (is_among(ch, "=:")) {
		read_key(parser, list);
	} else if (is_among(ch, CLOSERS ",;")) {
		/* A semicolon that does not part numbers ends a statement. */
		list->is_code |= ch == ';' && list->kind != BARE && list->row_like < list->count;
		parser->at++;
	} else {
		read_word(parser, list);
	}
}

/* The indentation of the YAML item that starts here, or -1 if none does. */
static long item_indent(const struct parser *parser)
{
	const char *start = parser->at;

	if (strncmp(start, "- ", 2))
		return -1;
	while (start > parser->source && start[-1] == ' ')
		start--;

	return start == parser->source || start[-1] == '\n' ? parser->at - start : -1;
}

static void read_items(struct parser *parser, struct list *outer)
{
	struct list list = { .kind = YAML, .name = parser->name };
	long indent = item_indent(parser);

	do {
		int count = list.count;

		parser->at++;
		skip(parser, " ");
		/* In a drawing, a hyphen is a clear dot, and no such word can follow it. */
		parser->is_program |= strcspn(parser->at, BLANKS) >= DOTS - 1;
		while (!strchr("\n", skip(parser, " ")))
			read_token(parser, &list);
		/* A row of # without quotes is a comment, and must not vanish unseen. */
		if (list.count == count)
			add_word(parser, &list, (struct word) { "-" });
		skip(parser, BLANKS);
	} while (item_indent(parser) == indent);
	end_list(parser, outer, &list);
}

/* Put the rows' words in @list. Return false if @text could also be a drawing. */
bool find_list(struct text text, int height, struct list *list)
{
	char *source = to_ascii(text);
	struct parser parser = { .source = source, .at = source, .height = height };
	struct list bare = { .kind = BARE };

	while (skip(&parser, BLANKS)) {
		if (item_indent(&parser) >= 0)
			read_items(&parser, &bare);
		else
			read_token(&parser, &bare);
	}
	offer(&parser, &bare);
	free(source);

	*list = parser.rank == NO_GLYPH ? bare : parser.best;
	if (!parser.is_program)
		return false;

	if (parser.rank == NO_GLYPH && (parser.has_lists || parser.keys > 1))
		errx(EXIT_FAILURE, "found no array of rows, up to '%s'. Give the array alone.",
		     *parser.name.text ? parser.name.text : bare.words->text);
	/* To beat a short list that is not within it, a longer one must have twice its rows. */
	if (parser.rank == LIKELY && !parser.tied && !list->nested &&
	    list->count < 2 * parser.runner_up.row_like) {
		parser.tied = true;
		parser.rival = parser.runner_up.name;
	}
	if (parser.tied && strcmp(list->name.text, parser.rival.text))
		errx(EXIT_FAILURE, "there is more than one array, after '%s' and after '%s';\n"
		     "give only one glyph", list->name.text, parser.rival.text);
	if (parser.tied)
		errx(EXIT_FAILURE, "there is more than one array. Give only one glyph, and if its\n"
		     "rows are arrays of dots, give each %d zeroes and ones.", DOTS);
	if (parser.rank >= POSSIBLE && could_be_setting(&parser, list) &&
	    (parser.keys > 1 || (list->kind != BARE && bare.row_like)))
		errx(EXIT_FAILURE, "the array after '%s' could be pins or another setting.\n"
		     "Give the glyph's array alone.", list->name.text);

	return true;
}
