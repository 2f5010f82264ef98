#include "models/settings/value_type.h"

#include "models/base/endpoint.h"

namespace meshdeck::settings {
namespace {

QString compactDuration(Seconds value)
{
    if (value == 0s)
        return "off";
    for (const auto& [unit, size] : {std::pair('d', 86400), std::pair('h', 3600), std::pair('m', 60)}) {
        if (value.count() % size == 0)
            return QString::number(value.count() / size) + unit;
    }
    return QString::number(value.count()) + 's';
}

Result<Duration> parseSecondsOrDuration(const QString& text)
{
    if (text.compare("off", Qt::CaseInsensitive) == 0)
        return 0s;
    bool isNumber = false;
    const Seconds number(text.toUInt(&isNumber));
    if (isNumber)
        return number;
    return parseDuration(text);
}

Result<QString> parseAddress(const QString& text)
{
    if (const auto parsed = HostAndPort::parse(text); !parsed)
        return fail(parsed);
    return text;
}

} // namespace

bool meansOff(const QString& text)
{
    return text.isEmpty() || text.compare("off", Qt::CaseInsensitive) == 0;
}

QString orOff(const QString& text)
{
    return text.isEmpty() ? "off" : text;
}

ValueType<int> wholeNumber(int least, int most)
{
    const auto parse = [=](const QString& text) -> Result<int> {
        bool isNumber = false;
        const int number = text.toInt(&isNumber);
        if (!isNumber || number < least || number > most)
            return fail(Text::tr("It must be a whole number from %1 to %2.").arg(least).arg(most));
        return number;
    };
    return {QString("%1..%2").arg(least).arg(most), [](int number) { return QString::number(number); }, parse};
}

ValueType<Seconds> wholeSeconds(Seconds least, Seconds most)
{
    const auto parse = [=](const QString& text) -> Result<Seconds> {
        const Result<Duration> value = parseSecondsOrDuration(text);
        if (!value)
            return fail(value);
        if (*value < least || *value > most || *value % 1s != 0s)
            return fail(
                Text::tr("It must be whole seconds, from %1 to %2.").arg(formatDuration(least), formatDuration(most)));
        return std::chrono::floor<Seconds>(*value);
    };
    const QString range = compactDuration(std::max<Seconds>(least, 1s)) + ".." + compactDuration(most);
    return {least == 0s ? range + "|off" : range, compactDuration, parse};
}

ValueType<bool> onOrOff()
{
    return eitherOf(true, {"on", Text::phrase("On")}, false, {"off", Text::phrase("Off")});
}

ValueType<QString> address()
{
    return {"HOST:PORT", orOff, parseAddress};
}

ValueType<QString> addressOrOff()
{
    return {"HOST:PORT|off", orOff,
            [](const QString& text) { return meansOff(text) ? QString() : parseAddress(text); }};
}

ValueType<coap::OptionNumber> optionNumber(coap::OptionNumber usual, unsigned mask, const Phrase& kind)
{
    const auto example = static_cast<unsigned>(usual);
    const auto parse = [=](const QString& text) -> Result<coap::OptionNumber> {
        const std::uint16_t number = text.toUShort();
        if (number == 0 || (number & mask) != (example & mask))
            return fail(Text::tr("It must be the number of an option that is %1, such as %2.")
                            .arg(kind.toString())
                            .arg(example));
        return coap::OptionNumber{number};
    };
    return {"1..65535", [](coap::OptionNumber number) { return QString::number(static_cast<int>(number)); }, parse};
}

} // namespace meshdeck::settings
