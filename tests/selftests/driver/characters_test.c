// SPDX-License-Identifier: GPL-2.0
/*
 * Text shows as typed: the ROMs, the built-in font, lent slots and combining marks.
 *
 * Machines: uml pi
 */

#include "rig.h"
#include <kselftest_harness.h>

static struct rig rig;

static const char *first_row(const char *rows)
{
	static char row[GLASS_TEXT_SIZE];
	size_t length = strcspn(rows, "/\n");

	while (length && rows[length - 1] == ' ')
		length--;
	snprintf(row, sizeof(row), "%.*s", (int)length, rows);
	return row;
}

static void expect_row(struct __test_metadata *_metadata, const char *text, const char *glass)
{
	rig_print(&rig, "\f");
	rig_print(&rig, text);
	EXPECT_STREQ(glass, first_row(rig_glass(&rig, glass)));
	EXPECT_STREQ(text, first_row(read_text(rig.device)));
}

static void expect_codes(struct __test_metadata *_metadata, const char *codes)
{
	for (int i = 0; codes[i]; i++)
		EXPECT_EQ((unsigned char)codes[i], rig_look(&rig)->glass.cells[i].code);
}

TEST(russian_on_the_cyrillic_modules)
{
	static const char *const modules[] = { "wh2002l", "wh2402a", "wh4004a" };

	for (int i = 0; i < COUNT(modules); i++) {
		rig_start_module(&rig, modules[i]);
		/* The ROM has one shape for the Cyrillic and the Latin p, and e. */
		expect_row(_metadata, "Привет, мир", "Пpивeт, миp");
		expect_codes(_metadata, "\xa8p\xb8\xb3" "e\xbf, \xbc\xb8p");

		expect_row(_metadata, "23°C Ґєў№€", "23°C Ґєў№€");
		EXPECT_GT(CGRAM_CODES, rig.view.glass.cells[2].code);
	}
}

TEST(kana_on_the_japanese_modules)
{
	static const char *const modules[] = { "wh1602b", "wp2002a" };

	for (int i = 0; i < COUNT(modules); i++) {
		rig_start_module(&rig, modules[i]);
		expect_row(_metadata, "ｺﾝﾆﾁﾊ", "ｺﾝﾆﾁﾊ");
		expect_codes(_metadata, "\xba\xdd\xc6\xc1\xca");
		expect_row(_metadata, "ガス", "ｶﾞｽ");
		expect_codes(_metadata, "\xb6\xde\xbd");
		expect_row(_metadata, "ぱん、Ａ１", "ﾊﾟﾝ､A1");
		expect_row(_metadata, "23°C", "23°C");
		expect_codes(_metadata, "23\xdf" "C");
	}
}

TEST(what_no_rom_has_on_all_five)
{
	static const char *const modules[] = {
		"wh1602b", "wh2002l", "wh2402a", "wh4004a", "wp2002a",
	};

	for (int i = 0; i < COUNT(modules); i++) {
		rig_start_module(&rig, modules[i]);
		expect_row(_metadata, "Zażółć", "Zażółć");
		EXPECT_STREQ("0c 04 06 0c 04 04 0e 00", rig_dots(&rig, 4, 0));
		expect_row(_metadata, "a\\b{c}~", "a\\b{c}~");
		EXPECT_STREQ("10 10 08 04 02 01 01 00", rig_dots(&rig, 1, 0));
		expect_row(_metadata, "▁▂▃▅▇", "▁▂▃▅▇");
		EXPECT_STREQ("00 00 00 00 00 00 00 1f", rig_dots(&rig, 0, 0));
		EXPECT_STREQ("00 00 00 1f 1f 1f 1f 1f", rig_dots(&rig, 3, 0));
		EXPECT_NO_VIOLATION(&rig);
	}
}

TEST(every_rom_character_uses_its_code)
{
	static const char *const nodes[] = { "wh1602b-4", "wh2002l-4", "clone-european" };
	const struct panel_setup setups[] = {
		{ .module = "wh1602b" }, { .module = "wh2002l" },
		{ .rom = "european", .columns = 20, .rows = 4 },
	};
	char text[8] = "\f";

	for (int i = 0; i < COUNT(nodes); i++) {
		int checked = 0;

		rig_start(&rig, nodes[i], &setups[i]);
		for (int code = CGRAM_CODES; code < 256; code++) {
			wchar_t c = rom_character(rig_look(&rig)->rom, code);

			if (c == ' ' || c == 0xfffd)
				continue;
			utf8_put(text + 1, c);
			rig_print(&rig, text);

			/* Sources differ on these three ROM shapes, so the font draws them. */
			if (code == (i == 0 ? 0xed : i == 1 ? 0xca : 0xaf))
				continue;
			EXPECT_EQ(code, rig_look(&rig)->glass.cells[0].code);
			checked++;
		}
		EXPECT_LE(160, checked);
	}
}

TEST(rom_codes_by_number_and_unknown_characters)
{
	rig_start_module(&rig, "wh1602b");
	rig_print(&rig, "\uf05c\uf0ff");
	expect_codes(_metadata, "\x5c\xff");
	EXPECT_STREQ("¥█", first_row(read_text(rig.device)));
	expect_row(_metadata, "a漢🦆שb", "a???b");
}

TEST(stand_ins_give_way_when_a_slot_frees)
{
	rig_start_module(&rig, "wh1602b");
	expect_row(_metadata, "ąćęłńóśźżéЖ", "ąćęłńószzéЖ");

	rig_print(&rig, "\r  ");
	EXPECT_GLASS(&rig, "  ęłńóśźzéЖ//");
}

TEST(a_user_glyph_takes_a_slot_and_keeps_it)
{
	rig_start_module(&rig, "wh1602b");
	rig_print(&rig, "ąćęłńóśź\007");
	EXPECT_GLASS(&rig, "ąćęłńóśź//");

	rig_set(&rig, "glyph7", HEART);
	EXPECT_GLASS(&rig, "ąćęłńóśz@//");
	rig_print(&rig, "\fáâãåèéêë");
	EXPECT_GLASS(&rig, "áâãåèéêe//");
	rig_print(&rig, "\007");
	EXPECT_STREQ(HEART, rig_dots(&rig, 8, 0));

	rig_set(&rig, "glyph7", "\n");
	EXPECT_GLASS(&rig, "áâãåèéêë//");
}

TEST(each_half_of_a_40x4_has_its_own_eight)
{
	rig_start_module(&rig, "wh4004a");
	rig_print(&rig, "ąćęł\nńóśź\náâãå\nèêîì");
	EXPECT_GLASS(&rig, "ąćęł/ńóśź/áâãå/èêîì/");
}

TEST(a_5x10_font_has_four_tall_slots)
{
	rig_start(&rig, "clone-16x1-5x10", SETUP(.columns = 16, .rows = 1));
	rig_set(&rig, "glyph3", "01 02 03 04 05 06 07 08 09 0a 0b");
	rig_print(&rig, "\003ąćęł\004\033[LG11f1e1d1c1b1a1918171615;\001");
	EXPECT_GLASS(&rig, "@ąćel @/");
	EXPECT_STREQ("01 02 03 04 05 06 07 08 09 0a 0b", rig_dots(&rig, 0, 0));
	EXPECT_STREQ("1f 1e 1d 1c 1b 1a 19 18 17 16 15", rig_dots(&rig, 6, 0));
	EXPECT_STREQ("1f 1e 1d 1c 1b 1a 19 18 17 16 15", rig_show(&rig, "glyph1"));
	EXPECT_EQ(-EINVAL, rig_store(&rig, "glyph0", HEART));
	EXPECT_EQ(-ENOENT, rig_store(&rig, "glyph4", HEART));
}

static bool redefines_a_shown_slot(const struct panel_glass *before,
				   const struct panel_glass *after)
{
	for (int i = 0; i < 32; i++)
		for (int j = 0; j < 32; j++)
			if (before->cells[i].code == after->cells[j].code &&
			    !cells_look_alike(&before->cells[i], &after->cells[j]))
				return true;

	return false;
}

/* On the way, a cell may show its old character, its new one, or nothing. */
TEST(redefining_a_slot_flashes_nothing_wrong)
{
	static const wchar_t letters[] = L"ąćęłńóśźżáâãåèéêëabc ";
	struct panel_glass before, after, frame;
	unsigned int seed = 1;
	int frames, redefined = 0;

	rig_start_module(&rig, "wh1602b");
	for (int round = 0; round < 60; round++) {
		char text[GLASS_TEXT_SIZE] = "\f", *end = text + 1;

		for (int i = 0; i < 14; i++)
			end = utf8_put(end, letters[next_random(&seed, COUNT(letters) - 1)]);
		if (round % 20 == 19)
			sprintf(end, "\033[LG%d1f111f111f111f11;", round / 8);

		before = rig_look(&rig)->glass;
		rig_record(&rig);
		rig_print(&rig, text);
		after = rig_look(&rig)->glass;

		for (frames = 0; rig_frame(&rig, frames, &frame); frames++) {
			for (int i = 0; i < 32; i++) {
				ASSERT_TRUE(frame.cells[i].code == ' ' ||
					    cells_look_alike(&frame.cells[i], &before.cells[i]) ||
					    cells_look_alike(&frame.cells[i], &after.cells[i]))
					TH_LOG("round %d, frame %d, cell %d", round, frames, i);
			}
		}
		ASSERT_LT(1, frames);
		ASSERT_EQ(rig.view.frames, frames);
		redefined += redefines_a_shown_slot(&before, &after);
	}
	EXPECT_LT(30, redefined);
}

TEST(the_same_text_in_other_forms)
{
	static const char *const forms[] = {
		"Zażółć й ガ\n1 é≠\n",
		"Zażółć й ガ\r\n1 é≠\r\n",
		"\ufeffZażółć й ガ\n1 é≠\n",
		"Zaz\u0307o\u0301łc\u0301 и\u0306 カ\u3099\n1 e\u0301=\u0338\n",
		"Zażółć\u00a0й\u202fガ\n1\u2009é≠\n",
		"Za\u00adżó\u200błć\ufe0f й ガ\u200d\n1 é\u0353≠\n",
	};

	rig_start_module(&rig, "wh1602b");
	for (int i = 0; i < 2 * COUNT(forms); i++) {
		const char *text = forms[i / 2];
		size_t step = i % 2 ? 1 : strlen(text);
		int fd = rig_open(&rig, O_WRONLY);

		/* Start from a blank display, or the last form's text could pass for this one's. */
		rig_print(&rig, "\f");
		EXPECT_GLASS(&rig, "//");

		for (; *text; text += step)
			ASSERT_EQ(step, write(fd, text, step));
		ASSERT_EQ(0, close(fd));
		EXPECT_GLASS(&rig, "Zażółć й ｶﾞ/1 é≠/")
			TH_LOG("form %d", i / 2);
	}
}

TEST(an_accent_stays_with_its_own_letter)
{
	rig_start_module(&rig, "wh1602b");
	rig_print(&rig, "\u0301\033[?7l0123456789abcdeaa\u0301\n\u0301e");
	rig_print(&rig, "\u0301");
	EXPECT_GLASS(&rig, "0123456789abcdea/e/");
}

TEST_HARNESS_MAIN
