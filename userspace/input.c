// SPDX-License-Identifier: GPL-2.0
/* Text from arguments, a file or standard input, in whatever encoding it came. */

#include <errno.h>
#include <iconv.h>
#include <stdio.h>
#include <string.h>
#include <unistd.h>

#include "cli.h"
#include "input.h"

#define MAX_BYTES	(1 << 20)
#define BYTE_ORDER_MARK	0xfeff

struct source {
	const char *name;
	char *bytes;
	size_t size;
};

bool input_option(struct input *input, int option)
{
	if (option == 'f')
		input->file = optarg;
	else if (option == 'e')
		input->encoding = optarg;
	else
		return false;

	return true;
}

static struct source read_words(int count, char *const *words)
{
	struct source source = { .name = "the text" };
	FILE *joined = must(open_memstream(&source.bytes, &source.size));

	for (int i = 0; i < count; i++)
		fprintf(joined, "%s%s", i ? " " : "", words[i]);
	fclose(joined);

	return source;
}

static struct source read_file(const char *path)
{
	bool named = path && strcmp(path, "-");
	struct source source = { .name = named ? path : "standard input" };

	if (named && !freopen(path, "re", stdin))
		err(EXIT_BAD_INPUT, "%s", path);

	source.bytes = must(malloc(MAX_BYTES + 1));
	source.size = fread(source.bytes, 1, MAX_BYTES + 1, stdin);
	if (ferror(stdin))
		err(EXIT_BAD_INPUT, "%s", source.name);
	if (source.size > MAX_BYTES)
		errx(EXIT_BAD_INPUT, "%s is over 1 MiB; pick some lines with head or tail",
		     source.name);

	return source;
}

static const char *marked_encoding(const struct source *source)
{
	/* UTF-32LE's mark starts with UTF-16LE's, so it goes first. */
	static const struct {
		const char *encoding, *mark;
		size_t size;
	} marks[] = {
		{ "UTF-8", "\xef\xbb\xbf", 3 },
		{ "UTF-32LE", "\xff\xfe\0\0", 4 }, { "UTF-32BE", "\0\0\xfe\xff", 4 },
		{ "UTF-16LE", "\xff\xfe", 2 }, { "UTF-16BE", "\xfe\xff", 2 },
	};

	for (size_t i = 0; i < ARRAY_SIZE(marks); i++)
		if (source->size >= marks[i].size &&
		    !memcmp(source->bytes, marks[i].mark, marks[i].size))
			return marks[i].encoding;

	return NULL;
}

/*
 * UTF-16 is often valid UTF-8. Alphabets give it away by a control character
 * in every other byte, and other scripts by the NUL in a closing newline.
 */
static bool looks_like_utf16(const struct source *source, int high_byte)
{
	const unsigned char *bytes = (const unsigned char *)source->bytes;
	size_t units = source->size / 2, alphabetic = 0;
	unsigned int unit = 0;

	if (source->size % 2)
		return false;

	for (size_t i = 0; i < units; i++) {
		unit = bytes[2 * i + high_byte] << 8 | bytes[2 * i + !high_byte];
		alphabetic += unit < 0x700 && (unit & 0xff) >= '\t';
	}

	return unit == '\n' || alphabetic > units / 2;
}

static void refuse_unmarked_utf16(const struct source *source)
{
	bool little = looks_like_utf16(source, 1);

	if (little || looks_like_utf16(source, 0))
		errx(EXIT_BAD_INPUT,
		     "%s looks like UTF-16 without a byte-order mark; give --encoding=UTF-16%s (or UTF-8, if it is that)",
		     source->name, little ? "LE" : "BE");
}

static int count_lines(const wchar_t *at, const wchar_t *end)
{
	int lines = 1;

	while (at < end)
		lines += *at++ == '\n';

	return lines;
}

static struct text decode(struct source source, const char *encoding)
{
	/* No encoding makes more than four characters of a byte. */
	size_t room = (4 * source.size + 1) * sizeof(wchar_t);
	iconv_t converter = iconv_open("WCHAR_T", encoding);
	wchar_t *start = must(malloc(room));
	char *to = (char *)start;
	struct text text;
	bool failed;

	if (converter == (iconv_t)-1)
		cli_misuse("there is no encoding '%s'; 'iconv -l' lists them", encoding);

	failed = iconv(converter, &source.bytes, &source.size, &to, &room) == (size_t)-1;
	/* Some converters hold a letter back in case an accent follows. */
	iconv(converter, NULL, NULL, &to, &room);
	iconv_close(converter);

	text.at = start;
	text.end = start + (to - (char *)start) / sizeof(wchar_t);
	if (failed && source.size)
		errx(EXIT_BAD_INPUT,
		     "%s is not %s (line %d, byte 0x%02x); name its encoding, as in --encoding=CP1252 or --encoding=CP1251",
		     source.name, encoding, count_lines(text.at, text.end),
		     (unsigned char)*source.bytes);

	if (text.at < text.end && *text.at == BYTE_ORDER_MARK)
		text.at++;

	return text;
}

/* The words joined by spaces; without any, the file or standard input */
struct text input_read(const struct input *input, int count, char *const *words)
{
	struct source source;
	const char *encoding;

	if (count && input->file)
		cli_misuse("give either arguments or --file, not both");
	if (!count && !input->file && isatty(STDIN_FILENO))
		cli_misuse("no input; give it as arguments, with --file or through a pipe");

	source = count ? read_words(count, words) : read_file(input->file);
	encoding = marked_encoding(&source);
	if (!encoding)
		encoding = input->encoding;
	if (!encoding && !count)
		refuse_unmarked_utf16(&source);

	return decode(source, encoding ? encoding : "UTF-8");
}
