// SPDX-License-Identifier: GPL-2.0
/* usage: bench bus|i2c|cpu|latency. It fails if a target is missed or a datasheet is violated. */

#include <err.h>

#include "bench.h"

struct rig rig;
static int misses;

static void judge(const char *what, double figure, const char *relation, double target, bool met)
{
	printf("    %-44s %8.3f  %s %-6g %s\n", what, figure, relation, target,
	       met ? "met" : "MISSED");
	misses += !met;
}

void at_most(const char *what, double figure, double target)
{
	judge(what, figure, "<=", target, figure <= target);
}

void at_least(const char *what, double figure, double target)
{
	judge(what, figure, ">=", target, figure >= target);
}

int main(int argc, char **argv)
{
	if (argc == 2 && !strcmp(argv[1], "bus"))
		bench_bus();
	else if (argc == 2 && !strcmp(argv[1], "i2c"))
		bench_i2c();
	else if (argc == 2 && !strcmp(argv[1], "cpu"))
		bench_cpu();
	else if (argc == 2 && !strcmp(argv[1], "latency"))
		bench_latency();
	else
		errx(2, "usage: bench bus|i2c|cpu|latency");

	return misses != 0;
}
