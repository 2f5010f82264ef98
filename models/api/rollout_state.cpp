#include "models/api/rollout_state.h"

namespace meshdeck::api {

meshdeck::Phrase describeWorse(const Health::Measure& measure)
{
    const auto rounded = [](double value) { return QString::number(value, 'f', value < 9.95 ? 1 : 0); };
    const auto with = [&](const meshdeck::Phrase& pattern) {
        return pattern.arg(rounded(measure.updated()), rounded(measure.others()));
    };
    switch (measure.kind()) {
    case Health::Measure::REBOOTS:
        return with(Text::phrase("An updated device reboots %1 times a day, against %2 for the others."));
    case Health::Measure::MISSED_REPORTS:
        return with(Text::phrase("An updated device misses %1 reports a day, against %2 for the others."));
    case Health::Measure::PARENT_CHANGES:
        return with(Text::phrase("An updated device changes its parent %1 times a day, against %2 for the others."));
    case Health::Measure::PATH_ETX:
        return with(Text::phrase("Updated devices have a path ETX of %1, where the others suggest %2."));
    case Health::Measure::FIELD:
        return Text::phrase("Updated devices have %1 for the field %2, where the others suggest %3.")
            .arg(QString::number(measure.updated(), 'g', 4), QString::fromStdString(measure.field()),
                 QString::number(measure.others(), 'g', 4));
    default: return with(Text::phrase("Updated devices send %1 bytes a second, where the others suggest %2."));
    }
}

} // namespace meshdeck::api
