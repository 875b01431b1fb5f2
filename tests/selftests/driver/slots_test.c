// SPDX-License-Identifier: GPL-2.0
/*
 * Which characters get the eight CGRAM slots when a screen wants more.
 *
 * Machines: uml
 */

#include "rig.h"
#include <kselftest_harness.h>

static struct rig rig;

static void show(const char *text)
{
	char frame[GLASS_TEXT_SIZE] = "\f";

	strcat(frame, text);
	rig_print(&rig, frame);
}

TEST(what_has_no_good_stand_in_goes_first)
{
	rig_start_module(&rig, "wh1602b");
	show("бвгзикмнП");
	EXPECT_GLASS(&rig, "бвгзикмHП//");

	/* However many cells the others fill */
	show("ááââããååèèééêêëë\nЖ");
	EXPECT_GLASS(&rig, "ááââããååèèééêêee/Ж/");

	/* No stand-in at all is worse than a rough one. */
	show("ДДЖЖИИЛЛФФЦЦЮЮЯЯ\n≠");
	EXPECT_GLASS(&rig, "ДДЖЖИИЛЛФФЦЦЮЮRR/≠/");
}

TEST(then_what_fills_most_cells)
{
	rig_start_module(&rig, "wh1602b");
	show("ąćęłńóśźżż");
	EXPECT_GLASS(&rig, "ąćęłńóśzżż//");
	show("ДЖИЛФЦЫЮЯ\nЯ");
	EXPECT_GLASS(&rig, "ДЖИЛФЦЫUЯ/Я/");
}

TEST(characters_of_one_shape_share_a_slot_and_count_together)
{
	rig_start_module(&rig, "wh1602b");
	show("ДЖИЛФЦЫЮ✓✔✅");
	EXPECT_GLASS(&rig, "ДЖИЛФЦЫU✓✓✓//");
}

TEST(the_screen_before_makes_no_difference)
{
	static const char *const before[] = { "", "бвгзикмн", "нмкизгвП", "ąćęłńóśź", "н" };

	rig_start_module(&rig, "wh1602b");
	for (int i = 0; i < COUNT(before); i++) {
		show(before[i]);
		show("Пбвгзикмн");
		EXPECT_GLASS(&rig, "ПбвгзикмH//")
			TH_LOG("after \"%s\"", before[i]);
	}
}

TEST(nor_does_it_for_random_screens)
{
	static const wchar_t letters[] = L"абвгдежзиклмнПЖЯąćęłếệ≠♫☀═⠋abc ";
	struct panel_glass first[40];
	char texts[COUNT(first)][GLASS_TEXT_SIZE];
	unsigned int seed = 1;
	int drawn = 0;

	rig_start_module(&rig, "wh1602b");
	for (int n = 0; n < COUNT(first); n++) {
		char *end = texts[n];

		for (int i = 0; i < 32; i++)
			end = utf8_put(end, letters[next_random(&seed, COUNT(letters) - 1)]);
		show(texts[n]);
		first[n] = rig_look(&rig)->glass;
	}

	for (int n = COUNT(first) - 1; n >= 0; n--) {
		show(texts[n]);
		rig_look(&rig);
		for (int i = 0; i < 32; i++) {
			ASSERT_TRUE(cells_look_alike(&first[n].cells[i], &rig.view.glass.cells[i]))
				TH_LOG("cell %d of \"%s\"", i, texts[n]);
			drawn += first[n].cells[i].code < CGRAM_CODES;
		}
	}
	EXPECT_LE(8 * COUNT(first), drawn);
}

TEST(a_shape_that_stays_keeps_its_slot)
{
	int slot;

	rig_start_module(&rig, "wh1602b");
	show("ąćęłńóśź");
	slot = rig_look(&rig)->glass.cells[0].code;
	show("ДЖИЛФЦЫą");
	EXPECT_GLASS(&rig, "ДЖИЛФЦЫą//");
	EXPECT_EQ(slot, rig.view.glass.cells[7].code);
}

TEST(a_russian_title_is_readable_with_few_slots_or_none)
{
	char glyph[8];

	rig_start_module(&rig, "wh1602b");
	show("Группа крови\nЗвезда по имени");
	EXPECT_GLASS(&rig, "Гpyппa кpoви/Звeздa пo иMeHи/");

	for (int i = 0; i < 8; i++) {
		sprintf(glyph, "glyph%d", i);
		rig_set(&rig, glyph, HEART);
	}
	EXPECT_GLASS(&rig, "rpynna KpoBu/3Be3Da no uMeHu/");
}

TEST_HARNESS_MAIN
