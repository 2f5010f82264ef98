#pragma once

#include "app/cli/framework/command.h"
#include "models/base/calendar.h"

namespace meshdeck::cli {

/// Adds `--from` and `--to`, which set a request's `from_ms` and `to_ms`.
template <typename Request>
void addPeriodOptions(CLI::App& command, Request& request)
{
    const auto parse = [](const QString& text) {
        return parsePastTime(text, QTimeZone::systemTimeZone(), wallClock());
    };
    const auto add = [&](const char* name, void (Request::*set)(std::int64_t), const QString& description) {
        const auto take = [&request, set, parse](const std::string& text) {
            (request.*set)(unixMillis(parse(toText(text)).value_or(Instant())));
        };
        command.add_option_function<std::string>(name, take, help(description))
            ->type_name("TIME")
            ->check(validator([parse](const QString& text) { return parse(text).map([](Instant) {}); }));
    };
    add("--from", &Request::set_from_ms, Text::tr("The start, such as 2027-03-01, 2027-03-01 02:00 or -7d"));
    add("--to", &Request::set_to_ms, Text::tr("The end, if it is not now"));
}

} // namespace meshdeck::cli
