#include "models/pm/path_settings.h"

#include "models/base/text.h"
#include <QRegularExpression>

namespace meshdeck::pm {
namespace {

constexpr double longestDelay = 600'000;

Result<std::vector<double>> parseRisingNumbers(const QString& text, qsizetype count, double most)
{
    std::vector<double> numbers;
    if (settings::meansOff(text))
        return numbers;
    const QStringList words = text.split(QRegularExpression("[,;%\\s]+"), Qt::SkipEmptyParts);
    for (const QString& word : words) {
        const double number = word.toDouble();
        const double previous = numbers.empty() ? 0 : numbers.back();
        if (words.size() <= count && number > previous && number <= most)
            numbers.push_back(number);
        else if (count == 1)
            return fail(Text::tr("It must be a number above 0 and up to %1, or off.").arg(most));
        else
            return fail(Text::tr("It must be up to three rising numbers above 0 and up to %1, or off.").arg(most));
    }
    return numbers;
}

settings::ValueType<std::vector<double>> levelsUpTo(double most)
{
    const auto format = [](const std::vector<double>& levels) {
        QStringList words;
        for (const double level : levels)
            words << QString::number(level);
        return settings::orOff(words.join(", "));
    };
    return {QString("0..%1,…|off").arg(most), format,
            [most](const QString& text) { return parseRisingNumbers(text, 3, most); }};
}

/// Off is 0.
settings::ValueType<double> thresholdUpTo(double most)
{
    const auto format = [](double limit) { return limit > 0 ? QString::number(limit) : "off"; };
    const auto parse = [most](const QString& text) -> Result<double> {
        const auto numbers = parseRisingNumbers(text, 1, most);
        if (!numbers)
            return fail(numbers);
        return numbers->empty() ? 0 : numbers->front();
    };
    return {QString("0..%1|off").arg(most), format, parse};
}

settings::Table<Config> declarePathSettings()
{
    settings::Table<Config> table(Text::phrase("Loss and delay"));
    table.add({"pm_loss_alarm", Text::phrase("Alarm at loss"), Text::phrase("In percent; or off.")}, &Config::lossAlarm,
              thresholdUpTo(100));
    table.add({"pm_delay_alarm", Text::phrase("Alarm at delay"),
               Text::phrase("The median round trip, in milliseconds; or off.")},
              &Config::delayAlarm, thresholdUpTo(longestDelay));
    table.add({"pm_loss_levels", Text::phrase("Loss levels"),
               Text::phrase("Up to three for the event bits, in percent. The first is “degraded”.")},
              &Config::lossLevels, levelsUpTo(100));
    table.add({"pm_delay_levels", Text::phrase("Delay levels"),
               Text::phrase("Up to three for the event bits, in milliseconds.")},
              &Config::delayLevels, levelsUpTo(longestDelay));
    table.add({"pm_block", Text::phrase("Block length"), Text::phrase("Packets. Both ends of a flow must agree.")},
              &Config::block, settings::wholeNumber(Config::minBlock, Config::maxBlock));
    table.add({"pm_option", Text::phrase("Option number"), Text::phrase("The draft leaves it open.")}, &Config::option,
              settings::optionNumber(Config().option, 3, Text::phrase("elective and unsafe")));
    table.add(
        {"pm_safe_option", Text::phrase("Safe to forward"),
         Text::phrase("The number of the variant that passes any proxy.")},
        &Config::safeOption,
        settings::optionNumber(Config().safeOption, 0x1F, Text::phrase("elective, safe to forward and no cache key")));
    table.markAdvanced({"pm_block", "pm_option", "pm_safe_option"});
    return table;
}

} // namespace

const settings::Table<Config>& pathSettings()
{
    static const auto table = declarePathSettings();
    return table;
}

Result<Config> configIn(const api::GetSettings::Reply& reply)
{
    settings::Values values;
    for (const api::Setting& setting : reply.settings())
        values[toText(setting.name())] = toText(setting.value());
    return pathSettings().apply(values);
}

} // namespace meshdeck::pm
