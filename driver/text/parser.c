// SPDX-License-Identifier: GPL-2.0
/* From written bytes to edits of the screen: characters and controls. */

#include <linux/kernel.h>
#include <linux/minmax.h>

#include "../unicode/unicode.h"
#include "charlcd_escapes.h"
#include "ecma48.h"
#include "parser.h"

#define TAB_WIDTH	4
#define ASCII_SI	0x0f

static bool is_printable_ascii(u32 c)
{
	return c >= ' ' && c <= '~';
}

/* Add @byte to the open escape sequence, and carry the sequence out if that completes it. */
static enum textlcd_token parse_escape(struct textlcd_parser *parser, struct textlcd_screen *screen,
				       u8 byte)
{
	struct textlcd_escape *escape = &parser->escape;
	enum textlcd_token token;

	if (!textlcd_escape_is_open(escape))
		return TEXTLCD_TOKEN_REJECTED;

	token = textlcd_escape_take(escape, byte);
	if (token == TEXTLCD_TOKEN_SHORT)
		textlcd_ecma48_short(screen, byte);
	else if (token == TEXTLCD_TOKEN_CSI)
		textlcd_ecma48_csi(screen, &escape->csi, parser->dialect, parser->last_printed);
	else if (token == TEXTLCD_TOKEN_CHARLCD)
		textlcd_charlcd_escape(screen, &escape->command, parser->dialect);

	return token;
}

static void parse_charlcd_byte(struct textlcd_parser *parser, struct textlcd_screen *screen,
			       u8 byte)
{
	if (parse_escape(parser, screen, byte) != TEXTLCD_TOKEN_REJECTED)
		return;

	switch (byte) {
	case ASCII_ESC:
		textlcd_escape_begin(&parser->escape);
		break;
	case '\b':
		if (screen->column)
			textlcd_screen_erase_in_row(screen, screen->column - 1, screen->column);
		textlcd_screen_set_column(screen, screen->column - 1);
		break;
	case '\t':
		textlcd_screen_put(screen, ' ', false);
		break;
	case '\n':
		textlcd_screen_newline(screen, false);
		break;
	case '\f':
		textlcd_screen_clear(screen);
		break;
	case '\r':
		textlcd_screen_set_column(screen, 0);
		break;
	default:
		parser->last_printed = TEXTLCD_ROM_BYTE + byte;
		textlcd_screen_put(screen, TEXTLCD_ROM_BYTE + byte, false);
	}
}

static void parse_control(struct textlcd_parser *parser, struct textlcd_screen *screen, u8 control)
{
	int column = textlcd_screen_column(screen);

	switch (control) {
	case '\b':
		textlcd_screen_set_column(screen, column - 1);
		break;
	case '\t':
		column = min(column + TAB_WIDTH - column % TAB_WIDTH, screen->geometry.columns - 1);
		textlcd_screen_set_column(screen, max_t(int, column, screen->column));
		break;
	case '\n':
		/* Curses sets a region, and needs newlines that only move and scroll. */
		if (screen->region.end)
			textlcd_ecma48_short(screen, 'E');
		else
			textlcd_screen_newline(screen, screen->scroll);
		break;
	case '\f':
		textlcd_screen_clear(screen);
		break;
	case '\r':
		screen->column = 0;
		break;
	}
}

static void parse_print(struct textlcd_parser *parser, struct textlcd_screen *screen, u32 c)
{
	parser->last_printed = textlcd_screen_put(screen, c, screen->wrap) ? c : 0;
}

/* Join @mark to the letter that this stream has just printed. */
static void parse_mark(struct textlcd_parser *parser, struct textlcd_screen *screen, u32 mark)
{
	u32 *last = &parser->last_printed, composed, *cell;

	if (!screen->column || screen->row >= screen->geometry.rows)
		return;

	cell = &screen->cells[screen->row * screen->geometry.columns + screen->column - 1];
	composed = textlcd_unicode_compose(*last, mark);
	if (composed && *cell == *last) {
		*cell = composed;
		*last = composed;
	}
}

static void parse_character(struct textlcd_parser *parser, struct textlcd_screen *screen, u32 c)
{
	u32 base, mark;

	if (c < TEXTLCD_GLYPHS || is_printable_ascii(c)) {
		parse_print(parser, screen, c);
	} else if (c < ' ') {
		parse_control(parser, screen, c);
	} else if (textlcd_unicode_zero_width(c)) {
		parse_mark(parser, screen, c);
	} else if (textlcd_unicode_decompose(c, &base, &mark) && textlcd_unicode_voicing(mark)) {
		parse_print(parser, screen, base);
		parse_print(parser, screen, mark);
	} else {
		parse_print(parser, screen, c);
	}
}

/* Return: true if @byte showed something not to be UTF-8. */
static bool parse_text_byte(struct textlcd_parser *parser, struct textlcd_screen *screen, u8 byte)
{
	unsigned int bad, i;
	u32 c;

	c = textlcd_utf8_decode(&parser->utf8, byte, &bad);
	if (parser->encoding == TEXTLCD_8BIT) {
		bad += parser->utf8.seen;
		parser->utf8.seen = 0;
	}

	for (i = 0; i < bad; i++)
		parse_print(parser, screen, '?');

	if (c == ASCII_ESC)
		textlcd_escape_begin(&parser->escape);
	else if (c != TEXTLCD_UTF8_MORE)
		parse_character(parser, screen, c);

	return bad;
}

/* UTF-16 keeps its lines, so that the question marks have the text's shape. */
static void parse_utf16_byte(struct textlcd_parser *parser, struct textlcd_screen *screen, u8 byte)
{
	u16 unit = parser->encoding == TEXTLCD_UTF16LE ? byte << 8 | parser->previous :
							 parser->previous << 8 | byte;

	parser->odd = !parser->odd;
	if (!parser->odd)
		parse_character(parser, screen, unit == '\n' || unit == '\r' ? unit : '?');
}

/* Only at the start of a line: elsewhere these bytes are two CP1251 letters. */
static void parse_byte_order_mark(struct textlcd_parser *parser, u8 byte)
{
	if (parser->line_bytes == 1 && parser->previous >= 0xfe && (parser->previous ^ byte) == 1) {
		parser->encoding = byte == 0xfe ? TEXTLCD_UTF16LE : TEXTLCD_UTF16BE;
		parser->marked = true;
		parser->odd = false;
	}

	if (byte == '\n' || byte == '\f')
		parser->line_bytes = 0;
	else if (parser->line_bytes < 2)
		parser->line_bytes++;
}

/*
 * Under TERM=vt100, tput pads its sequences with NULs, which are also glyph 0.
 * Return: how many of the @bytes after a sequence are padding.
 */
static size_t parse_padding(const struct textlcd_screen *screen, const u8 *bytes, size_t count)
{
	size_t most_glyphs = screen->user_slots & BIT(0) ? screen->geometry.columns : 1;
	size_t start = count && bytes[0] == ASCII_SI, end = start;

	while (end < count && !bytes[end])
		end++;

	return end - start > most_glyphs ? end : 0;
}

static enum textlcd_encoding parse_terminal(struct textlcd_parser *parser,
					    struct textlcd_screen *screen, const u8 *bytes,
					    size_t count)
{
	bool bad = false;
	size_t i;

	if (!parser->marked) {
		parser->encoding = textlcd_encoding_guess(parser->utf8, bytes, count,
							  screen->user_slots);
		parser->odd = false;
	}

	for (i = 0; i < count; parser->previous = bytes[i++]) {
		bool in_escape = textlcd_escape_is_open(&parser->escape);
		bool in_command = parser->escape.state >= TEXTLCD_ESCAPE_CHARLCD;

		if (parser->encoding >= TEXTLCD_UTF16LE) {
			parse_utf16_byte(parser, screen, bytes[i]);
		} else if (!in_escape && !parser->utf8.seen && is_printable_ascii(bytes[i])) {
			/* Most bytes take this short cut. */
			parse_print(parser, screen, bytes[i]);
			parser->line_bytes = 2;
		} else if (parse_escape(parser, screen, bytes[i]) == TEXTLCD_TOKEN_REJECTED) {
			bad |= parse_text_byte(parser, screen, bytes[i]);
			parse_byte_order_mark(parser, bytes[i]);
		} else if (!in_command && !textlcd_escape_is_open(&parser->escape)) {
			i += parse_padding(screen, bytes + i + 1, count - i - 1);
		}
	}

	/* A mark holds until a write ends a line, so that UTF-8 can follow. */
	if (count > 1 && (bytes[count - 1] == '\n' || bytes[count - 2] == '\n')) {
		if (parser->marked)
			parser->line_bytes = 0;
		parser->marked = false;
	}

	return bad && parser->encoding == TEXTLCD_UTF8 ? TEXTLCD_8BIT : parser->encoding;
}

/**
 * textlcd_parse() - apply written bytes to a screen
 * @parser: the state of the stream that @bytes continue
 * @screen: the screen to edit
 * @bytes: what was written
 * @count: the number of @bytes
 *
 * Return: the encoding that the bytes seem to have. All but UTF-8 show as '?'.
 */
enum textlcd_encoding textlcd_parse(struct textlcd_parser *parser, struct textlcd_screen *screen,
				    const u8 *bytes, size_t count)
{
	enum textlcd_encoding encoding = TEXTLCD_UTF8;

	textlcd_screen_drop_banner(screen);
	screen->region = parser->region;

	if (parser->dialect == TEXTLCD_DIALECT_TERMINAL) {
		encoding = parse_terminal(parser, screen, bytes, count);
	} else {
		while (count--)
			parse_charlcd_byte(parser, screen, *bytes++);
	}

	parser->region = screen->region;
	screen->region = (struct textlcd_region) {};

	return encoding;
}
