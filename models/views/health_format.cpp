#include "models/views/health_format.h"

#include "models/api/rollout_state.h"
#include "models/base/text.h"

#include "models/views/display.h"
#include <QLocale>
#include <cmath>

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
    QStringList cells{measure.field().empty() ? measureName(measure.kind()) : shown(measure.field())};
    for (const std::optional<double> value : valuesOf(measure))
        cells << (value
                      ? QLocale().toString(*value, 'f', std::abs(*value) < 99.5 ? (measure.field().empty() ? 1 : 2) : 0)
                      : "–");
    return {cells << verdictName(measure)};
}

QString healthText(const api::CompareVersions::Version& version)
{
    const api::Health& health = version.health();
    const QString name = shown(version.version());
    const auto worse = std::ranges::find(health.measures(), api::Health::WORSE, &api::Health::Measure::verdict);
    if (worse != health.measures().end()) {
        const QStringList cells = healthRow(*worse).cells;
        return Text::tr("Version %1 is worse. %2: %3, against %4 on the other versions.")
            .arg(name, cells[0], cells[3], cells[2]);
    }
    if (health.verdict() == api::Health::BETTER)
        return Text::tr("Version %1 does better than the others in some measures, and worse in none.").arg(name);
    if (health.verdict() == api::Health::SAME)
        return Text::tr("Version %1 does about as well as the others.").arg(name);
    if (health.updated() == 0)
        return Text::tr("No like devices run another version than %1, so it cannot be compared.").arg(name);
    return Text::tr("Too little has been seen of version %1 to judge it.").arg(name);
}

QStringList versionColumns()
{
    return {Text::tr("Version"),
            Text::tr("Hardware"),
            Text::tr("Devices"),
            measureName(api::Health::Measure::REBOOTS),
            measureName(api::Health::Measure::MISSED_REPORTS),
            Text::tr("Verdict")};
}

Fact versionRow(const api::CompareVersions::Version& version)
{
    QStringList cells{shown(version.version()), shown(version.hardware()), formatCount(version.devices())};
    for (const int kind : {api::Health::Measure::REBOOTS, api::Health::Measure::MISSED_REPORTS})
        cells << (kind < version.health().measures_size() ? healthRow(version.health().measures(kind)).cells[3]
                                                          : QString());
    return {cells << verdictName(version.health().verdict()), healthText(version)};
}

} // namespace meshdeck::views
