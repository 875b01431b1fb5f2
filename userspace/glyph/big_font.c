// SPDX-License-Identifier: GPL-2.0
/* Digits and signs that are two or four rows tall, made of block characters. */

#include <ctype.h>
#include <string.h>

#include "big_font.h"

#define DIGIT_WIDTH	3

/* Each row has the characters in the order of BIG_CHARACTERS, with | after each. */
static const wchar_t *const two_rows[] = {
	L"█▀█|▀█ |⚌⚌█|⚌⚌█|█▂█|█⚌⚌|█⚌⚌|▀▀█|█⚌█|█⚌█|•| |▂▂|   |°|C|F|%|",
	L"█▃█|▃█▃|█▃▃|▃▃█|  █|▃▃█|█▃█|  █|█▃█|▃▃█|•|▖|  |   | | | | |",
};

static const wchar_t *const four_rows[] = {
	L"█▀█|▄█ |▀▀█|▀▀█|█ █|█▀▀|█▀▀|▀▀█|█▀█|█▀█| | |  |   |°|C|F|%|",
	L"█ █| █ |▄▄█|▄▄█|█▄█|█▄▄|█▄▄|  █|█▄█|█▄█|•| |▄▄|   | | | | |",
	L"█ █| █ |█  |  █|  █|  █|█ █|  █|█ █|  █|•| |  |   | | | | |",
	L"█▄█|▄█▄|█▄▄|▄▄█|  █|▄▄█|█▄█|  █|█▄█|▄▄█| |▖|  |   | | | | |",
};

static const wchar_t *find_piece(const wchar_t *row, char character)
{
	for (const char *at = BIG_CHARACTERS; *at != character; at++)
		row += wcscspn(row, L"|") + 1;

	return row;
}

/*
 * A space is as wide as a digit, so that " 9" and "10" line up. Between two
 * digits it is as narrow as a colon, so that a clock's colon can blink.
 */
static int width_at(const char *text, int index)
{
	if (text[index] == ' ' && index && isdigit((unsigned char)text[index - 1]) &&
	    isdigit((unsigned char)text[index + 1]))
		return 1;

	return wcscspn(find_piece(two_rows[0], text[index]), L"|");
}

static bool has_gap_before(const char *text, int index, enum big_spacing spacing)
{
	if (!index || spacing == BIG_NO_GAPS || text[index - 1] == '\260')
		return false;

	return spacing == BIG_ALL_GAPS ||
	       (width_at(text, index - 1) > 1 && width_at(text, index) > 1);
}

/*
 * Return: @block without its right half. In a digit's last column, that leaves a gap
 * within the cell.
 */
static wchar_t thinned(wchar_t block)
{
	switch (block) {
	case L'█':
		return L'▌';
	case L'▀':
		return L'▘';
	case L'▄':
	case BIG_TWO_BARS:
		return L'▖';
	default:
		return L' ';
	}
}

/* Append @row of @text, which has only BIG_CHARACTERS, to @line. @height is 2 or 4. */
void big_draw_row(struct text_line *line, const char *text, int height, int row,
		  enum big_spacing spacing)
{
	const wchar_t *pieces = height == BIG_MAX_HEIGHT ? four_rows[row] : two_rows[row];

	for (int i = 0; text[i]; i++) {
		const wchar_t *piece = find_piece(pieces, text[i]);

		if (has_gap_before(text, i, spacing))
			line_append(line, ' ');

		for (int column = 0; column < width_at(text, i); column++) {
			if (spacing == BIG_NO_GAPS && column == DIGIT_WIDTH - 1)
				line_append(line, thinned(piece[column]));
			else
				line_append(line, piece[column]);
		}
	}
}
