// SPDX-License-Identifier: GPL-2.0
/*
 * Every character that Documentation/characters.md promises has a shape or a
 * stand-in, on each of the four ROMs.
 *
 * Machines: uml
 */

#include "rig.h"
#include <kselftest_harness.h>

#define SLOTS		8
#define COLUMNS		16
#define MOST_CHARACTERS	4096

/* In these lists, a hyphen between two characters stands for all those between them. */
static const wchar_t letters[] =
	/* Latin, with the phonetic letters that African alphabets use */
	L"À-ˑˠ-ˤˮḀ-ỿⱠ-Ɀꞈ-ꟊ"
	/* Greek */
	L"Ͱ-ͷͺ-Ϳ΄-ΊΌΎ-ΡΣ-ϡϰ-ϵϷ-Ͽ"
	L"ἀ-ἕἘ-Ἕἠ-ὅὈ-Ὅὐ-ὗὙὛὝὟ-\u1f7dᾀ-ᾴᾶ-ῄῆ-\u1fd3ῖ-\u1fdb῝-\u1fefῲ-ῴῶ-῾"
	/* Cyrillic */
	L"Ѐ-ҁҊ-ԯ";

static const wchar_t symbols[] =
	L"!->@-~¡-¬®-¾‐-‧‰-›※‼‾⁄⁉「-』、。〜"
	L"℃℉\u2126\u212a\u212bℓ№™℮⅐-Ⅹ①-⑨㎀-㏟₠-⃀฿֏﷼"
	L"⁰ⁱ⁴-₎ₐ-ₜᴬ-ᴮᴰ-ᴺᴼ-ᵍᵏ-ᵪﬀ-ﬆ"
	L"←-↙⇐-⇙⬅-⬇➡∂∆∑−√∞∫≈≡≤≥⌀"
	L"─-◿⠁-⣿"
	L"⏏⏩-⏾♩-♯🎵🎶🎤🎧💿📻🔀-🔄🔇-🔊"
	L"☀-☈☔☼-☾⚡⛄-⛈❄🌀-🌂🌈🌊🌑-🌡🌤-🌬💧💨🔥"
	L"☐-☒☹-☻♠-♧⚠✅✓-✘❌❤⭐💔🔋🔌🔒-🔔🕐-🕧😀🙂";

static const wchar_t vietnamese[] =
	L"À-ÃÈ-ÊÌÍÒ-ÕÙÚÝà-ãè-êìíò-õùúýĂăĐđĨĩŨũƠơƯưẠ-ỹ";

static struct rig rig;
static wchar_t list[MOST_CHARACTERS];

/* Fill in list[], and return its length. */
static int expand(const wchar_t *ranges)
{
	int count = 0;

	for (; *ranges; ranges++) {
		wchar_t c = *ranges;

		if (ranges[1] == '-')
			ranges += 2;
		while (c <= *ranges && count < COUNT(list))
			list[count++] = c++;
	}

	return count;
}

static const struct panel_cell *show(const char *text)
{
	char frame[GLASS_TEXT_SIZE] = "\f";

	strcat(frame, text);
	rig_print(&rig, frame);
	return rig_look(&rig)->glass.cells;
}

static const struct panel_cell *show_characters(const wchar_t *characters, int count)
{
	char text[GLASS_TEXT_SIZE] = "", *end = text;

	for (int i = 0; i < count; i++)
		end = utf8_put(end, characters[i]);
	return show(text);
}

static void take_all_slots(void)
{
	char glyph[8];

	for (int i = 0; i < SLOTS; i++) {
		sprintf(glyph, "glyph%d", i);
		rig_set(&rig, glyph, HEART);
	}
}

/* Show @ranges, @step characters at a time, and return how many there were. */
static int walk(struct __test_metadata *_metadata, const wchar_t *ranges, int step)
{
	int count = expand(ranges);

	for (int at = 0; at < count; at += step) {
		int some = count - at < step ? count - at : step;
		const struct panel_cell *cells = show_characters(list + at, some);

		for (int i = 0; i < some; i++) {
			EXPECT_TRUE(cells[i].code != '?' && !cell_is_blank(&cells[i]) &&
				    !cells[i].low_rom)
				TH_LOG("U+%04X on the %s ROM, %d at a time", list[at + i],
				       rig.view.rom, step);
		}
	}

	return count;
}

TEST(no_question_mark_with_slots_or_without)
{
	static const char *const nodes[] = {
		"wh1602b-4", "wh2002l-4", "clone-european",
		"st7032-100", "st7032-400", "rgb-100", "rgb-400",
	};
	const struct panel_setup setups[COUNT(nodes)] = {
		{ .module = "wh1602b" }, { .module = "wh2002l" },
		{ .rom = "european", .columns = 20, .rows = 4 },
	};

	for (int i = 0; i < COUNT(nodes); i++) {
		rig_start(&rig, nodes[i], &setups[i]);
		EXPECT_LT(1500, walk(_metadata, letters, SLOTS));
		EXPECT_LT(1000, walk(_metadata, symbols, SLOTS));

		take_all_slots();
		walk(_metadata, letters, 2 * COLUMNS);
		walk(_metadata, symbols, 2 * COLUMNS);
		EXPECT_NO_VIOLATION(&rig);
	}
}

TEST(each_has_its_own_shape_while_slots_are_free)
{
	static const char *const texts[] = {
		"77℉ CO₂ ﬁ ẞ Ə", "ế ắ ư", "♫ ♥ ▸ ~ ═ ╭", "⏸ ⏭ ✓ ★ ☀ ☁", "🌧 🌡 🔊 🔀 ₽ ₹ ㎡",
		"Ɗanƙo ɓ ŋ ɔ", "Ǩ ǯ ŧ ș ț ğ ı", "ἀ ῷ Ἥ ΐ", "җ ң ө ђ љ ґ ӣ ҷ",
	};
	char rows[GLASS_TEXT_SIZE];

	rig_start_module(&rig, "wh1602b");
	for (int i = 0; i < COUNT(texts); i++) {
		show(texts[i]);
		snprintf(rows, sizeof(rows), "%s//", texts[i]);
		EXPECT_GLASS(&rig, rows);
	}

	/* The ROM's Latin letters serve for а and с. */
	show("Қазақстан");
	EXPECT_GLASS(&rig, "Қaзaқcтaн//");
}

TEST(the_dots_of_each_kind_of_shape)
{
	rig_start_module(&rig, "wh1602b");
	show("ếựң℉⏸⠋⣿⢀");
	EXPECT_STREQ("01 0a 14 00 0e 1f 10 0e", rig_dots(&rig, 0, 0));
	EXPECT_STREQ("00 01 13 12 16 0a 00 04", rig_dots(&rig, 1, 0));
	EXPECT_STREQ("00 00 12 12 1e 12 13 01", rig_dots(&rig, 2, 0));
	EXPECT_STREQ("18 18 07 04 07 04 04 00", rig_dots(&rig, 3, 0));
	EXPECT_STREQ("00 1b 1b 1b 1b 1b 00 00", rig_dots(&rig, 4, 0));
	EXPECT_STREQ("1b 00 18 00 00 00 00 00", rig_dots(&rig, 5, 0));
	EXPECT_STREQ("1b 00 1b 00 1b 00 1b 00", rig_dots(&rig, 6, 0));
	EXPECT_STREQ("00 00 00 00 00 00 03 00", rig_dots(&rig, 7, 0));
}

static void expect_all_differ(struct __test_metadata *_metadata, const wchar_t *ranges)
{
	static struct panel_cell seen[MOST_CHARACTERS];
	int count = expand(ranges);

	ASSERT_LT(SLOTS, count);
	for (int i = 0; i < count; i++) {
		if (i % SLOTS == 0)
			show_characters(list + i, count - i < SLOTS ? count - i : SLOTS);
		seen[i] = rig.view.glass.cells[i % SLOTS];
		EXPECT_GT(CGRAM_CODES, seen[i].code)
			TH_LOG("U+%04X is not drawn", list[i]);
		for (int j = 0; j < i; j++) {
			EXPECT_FALSE(cells_look_alike(&seen[i], &seen[j]))
				TH_LOG("U+%04X looks like U+%04X", list[i], list[j]);
		}
	}
}

TEST(marks_and_dots_can_be_told_apart)
{
	rig_start_module(&rig, "wh1602b");
	expect_all_differ(_metadata, vietnamese);
	expect_all_differ(_metadata, L"ЗзкнЧчҒғҖ-қҢңҲҳҶҷӘәӢӣӨөӮӯ");
	expect_all_differ(_metadata, L"ἀ-ἇὰάᾳᾶᾷἐ-ἕ");
	expect_all_differ(_metadata, L"⠁-⣿");
}

TEST(a_character_without_a_shape_borrows_one)
{
	rig_start_module(&rig, "wh1602b");
	show("❤〜✔🎵🌙⭐\u2003\u2800➡\n𝐁𝐨𝐥𝐝𝟕 🇩🇪 ④ ▶\ufe0f");
	EXPECT_GLASS(&rig, "♥~✓♪☾★  →/Bold7 DE 4 ▶/");
}

TEST(every_space_is_one_blank_cell)
{
	int count = expand(L"\u00a0\u2000-\u200a\u202f\u205f\u3000x");

	rig_start_module(&rig, "wh1602b");
	show_characters(list, count);
	EXPECT_GLASS(&rig, "               x//");
}

TEST(stand_ins_are_the_plain_forms)
{
	rig_start_module(&rig, "wh1602b");
	take_all_slots();
	show("77℉ CO₂ ﬁ ẞ Ə ếư\nҚазақ ╭═║ ἄɓ ▸✓");
	EXPECT_GLASS(&rig, "77F CO2 f S E eu/Ka3aK +=| αb >v/");

	/* A stand-in never says the opposite, nor gives a wrong number. */
	show("≠∉↛⑫Ⅻ½");
	EXPECT_GLASS(&rig, "?????///");
}

TEST(decomposed_text_shows_as_composed)
{
	static const char *const pairs[][2] = {
		{ "Việt", "Vie\u0323\u0302t" },
		{ "Việt", "Viê\u0323t" },
		{ "Việt", "Vie\u0302\u0323t" },
		{ "ướng ặ Ỡ", "u\u031bo\u031b\u0301ng a\u0323\u0306 O\u031b\u0303" },
		{ "ớ", "ó\u031b" },
		{ "ᾄ ῷ Ἥ", "α\u0313\u0301\u0345 ω\u0342\u0345 Η\u0314\u0301" },
		{ "ά ΐ Å", "\u1f71 \u1fd3 \u212b" },
		{ "･", "\u0387" },
		{ "ӣ ў ǖ ∉", "и\u0304 у\u0306 u\u0308\u0304 ∈\u0338" },
	};
	char rows[GLASS_TEXT_SIZE];

	rig_start_module(&rig, "wh1602b");
	for (int i = 0; i < 2 * COUNT(pairs); i++) {
		show("");
		show(pairs[i / 2][i % 2]);
		snprintf(rows, sizeof(rows), "%s//", pairs[i / 2][0]);
		EXPECT_GLASS(&rig, rows);
	}
}

TEST_HARNESS_MAIN
