#include "models/views/health_format.h"

#include "models/api/rollout_state.h"
#include "models/base/text.h"

#include <QLocale>

namespace meshdeck::views {

QString verdictName(api::Health::Verdict verdict)
{
    return QStringList{Text::tr("Unknown"), Text::tr("Same"), Text::tr("Better"), Text::tr("Worse")}.value(verdict);
}

QString verdictName(const api::Health::Measure& measure)
{
    return measure.suspicious() ? Text::tr("Suspicious") : verdictName(measure.verdict());
}

QString measureName(api::Health::Measure::Kind kind)
{
    return QStringList{Text::tr("Reboots a day"), Text::tr("Missed reports a day"), Text::tr("Parent changes a day"),
                       Text::tr("Path ETX"), Text::tr("Bytes sent a second")}
        .value(kind);
}

QString healthText(const api::Health& health)
{
    using Measure = api::Health::Measure;
    if (const auto worse = std::ranges::find(health.measures(), api::Health::WORSE, &Measure::verdict);
        worse != health.measures().end())
        return Text::tr("The image is worse. %1").arg(api::describeWorse(*worse).toString());
    if (const auto odd = std::ranges::find_if(health.measures(), &Measure::suspicious); odd != health.measures().end())
        return Text::tr("The image may be worse, but that can still be chance. %1")
            .arg(api::describeWorse(*odd).toString());
    if (health.verdict() == api::Health::BETTER)
        return Text::tr("The updated devices do better than the others in some measures, and worse in none.");
    if (health.verdict() == api::Health::SAME)
        return Text::tr("The updated devices do about as well as the others.");
    if (health.updated() == 0)
        return Text::tr(
            "The image's health is unknown until updated devices report beside others that are not updated.");
    return Text::tr("The image's health is unknown, since too little has been seen of it. A longer soak shows more.");
}

std::array<std::optional<double>, 3> valuesOf(const api::Health::Measure& measure)
{
    const auto given = [](bool isKnown, double value) { return isKnown ? std::optional(value) : std::nullopt; };
    return {given(measure.has_before(), measure.before()), given(measure.has_others(), measure.others()),
            given(measure.has_updated(), measure.updated())};
}

QStringList healthColumns()
{
    return {Text::tr("For each device"), Text::tr("Before"), Text::tr("Not updated"), Text::tr("Updated"),
            Text::tr("Verdict")};
}

Fact healthRow(const api::Health::Measure& measure)
{
    QStringList cells{measureName(measure.kind())};
    for (const std::optional<double> value : valuesOf(measure))
        cells << (value ? QLocale().toString(*value, 'f', *value < 99.5 ? 1 : 0) : "–");
    return {cells << verdictName(measure)};
}

} // namespace meshdeck::views
