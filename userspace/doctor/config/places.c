// SPDX-License-Identifier: GPL-2.0
/* Which config.txt the firmware reads, and lines that were put in a file where they do not last. */

#include "base/file.h"
#include "checks.h"
#include "doctor/checks.h"
#include "doctor/report.h"

/* Return: the first of @requests with a line that @other lacks, or NULL. */
static const struct request *request_not_in(const struct requests *requests,
					    const struct config *other)
{
	for (size_t i = 0; i < requests->count; i++) {
		const struct request *request = &requests->all[i];

		for (size_t j = 0; j < request->count; j++) {
			const struct config_line *line = request->statements[j].line;

			if (!line->failed_filter && line->path == request->config->path &&
			    !config_has_line(other, line->text))
				return request;
		}
	}

	return NULL;
}

void check_stale_config(const struct config *config, bool has_request)
{
	const struct request *request;
	struct config stale;

	if (!config_read(&stale, rooted(OLD_CONFIG_TXT), true))
		return;

	/* If the two are one file, nothing is lacking. */
	request = request_not_in(requests_find(&stale), config);
	if (!request)
		return;

	if (has_request) {
		report_note("%s has no effect: the firmware reads only %s",
			    config_place(request_line(request)), config->path);
		return;
	}

	report_problem("%s is in the wrong file: the firmware reads only %s",
		       config_place(request_line(request)), config->path);
	report_cure("move it to the end of %s; then: %s", config_editable(config),
		    config_apply_command(config));
}

void check_generated_config(const struct config *config, const struct requests *requests)
{
	const struct request *request;
	struct config custom;

	if (!config->generated)
		return;

	/* If there is no such file, it has no lines. */
	config_read(&custom, rooted(DEBIAN_CUSTOM), true);
	if (custom.forbidden)
		return;

	request = request_not_in(requests_find(&custom), config);
	if (request) {
		report_problem("%s has not been copied to %s yet",
			       config_place(request_line(request)), config->path);
		report_cure("%s", config_apply_command(config));
		return;
	}

	request = request_not_in(requests, &custom);
	if (request) {
		report_problem("%s will be lost: Debian generates that file anew at each kernel update",
			       config_place(request_line(request)));
		report_cure("put it in " DEBIAN_CUSTOM "; then: " DEBIAN_GENERATE);
	}
}
