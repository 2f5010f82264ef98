#include "models/observe/observe_settings.h"

namespace meshdeck::observe {
namespace {

/// A bare number is seconds.
settings::ValueType<Duration> shortTime()
{
    const auto format = [](Duration time) { return QString::number(static_cast<double>(time.count()) / 1000) + 's'; };
    const auto parse = [](const QString& text) -> Result<Duration> {
        Result<Duration> time = parseDuration(text.toDouble() > 0 ? text + 's' : text);
        if (time && (*time < 10ms || *time > 1h))
            return fail(Text::tr("It must be from 0.01s to 1h."));
        return time;
    };
    return {"0.01s..1h", format, parse};
}

QString formatGroup(const std::optional<GroupAddress>& group)
{
    return group ? group->toString() : "off";
}

Result<std::optional<GroupAddress>> parseGroup(const QString& text)
{
    if (settings::meansOff(text))
        return std::nullopt;
    return GroupAddress::parse(text);
}

settings::Table<Config> declareObserveSettings()
{
    settings::Table<Config> table(Text::phrase("Group observations"));
    table.add({"observe_group", Text::phrase("Multicast group"),
               Text::phrase("For published values, such as [ff05::fd%eth0]:5683; or off.")},
              &Config::group, {"GROUP:PORT|off", formatGroup, parseGroup});
    table.add({"observe_threshold", Text::phrase("Multicast threshold"),
               Text::phrase("So many observers of one value; 0 for always.")},
              &Config::threshold, settings::wholeNumber(0, 4096));
    table.add({"observe_spacing", Text::phrase("Notification spacing"),
               Text::phrase("The least time between two notifications of a value.")},
              &Config::spacing, shortTime());
    table.add({"observe_confirmations", Text::phrase("Count sample size"),
               Text::phrase("Confirmations asked for in a count, the draft's M. More are more exact.")},
              &Config::confirmations, settings::wholeNumber(1, 100'000));
    table.add({"observe_wait", Text::phrase("Count timeout"),
               Text::phrase("How long a count waits for confirmations: the devices' leisure plus a round trip.")},
              &Config::confirmationWait, shortTime());
    table.add({"observe_dampener", Text::phrase("Count smoothing"),
               Text::phrase("A count moves the estimate by one part in so many: the draft's dampener.")},
              &Config::dampener, settings::wholeNumber(1, 100));
    table.add({"observe_leisure", Text::phrase("Confirmation delay"),
               Text::phrase("As a client, the longest wait before confirming: the draft's leisure.")},
              &Config::leisure, shortTime());
    table.add({"observe_encoding", Text::phrase("Encoding"),
               Text::phrase("How informative responses are written. Both forms are read.")},
              &Config::encoding,
              settings::eitherOf(Encoding::Draft04, {"draft-04", Phrase::verbatim("draft-04")}, Encoding::WorkingGroup,
                                 {"working-group", Phrase::verbatim("working-group")}));
    table.add({"observe_format", Text::phrase("Content format"), Text::phrase("Of the informative response.")},
              &Config::informativeFormat, settings::wholeNumber(256, 65'535));
    table.add(
        {"observe_divider_option", Text::phrase("Divider option"), Text::phrase("The number of Feedback-Divider.")},
        &Config::dividerOption, settings::optionNumber(Config().dividerOption, 3, Text::phrase("elective and unsafe")));
    table.add({"observe_listen_option", Text::phrase("Listen option"),
               Text::phrase("The number of Listen-To-Multicast-Responses.")},
              &Config::listenOption,
              settings::optionNumber(Config().listenOption, 3, Text::phrase("critical and unsafe")));
    table.markAdvanced({"observe_confirmations", "observe_wait", "observe_dampener", "observe_leisure",
                        "observe_encoding", "observe_format", "observe_divider_option", "observe_listen_option"});
    return table;
}

} // namespace

const settings::Table<Config>& observeSettings()
{
    static const auto table = declareObserveSettings();
    return table;
}

} // namespace meshdeck::observe
