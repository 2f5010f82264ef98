#pragma once

#include "models/api/firmware.pb.h"
#include "ui/widgets/theme.h"

namespace meshdeck::ui {

inline QColor blend(const QColor& from, const QColor& to, float share)
{
    const auto mix = [share](float a, float b) { return a + (b - a) * share; };
    return QColor::fromRgbF(mix(from.redF(), to.redF()), mix(from.greenF(), to.greenF()),
                            mix(from.blueF(), to.blueF()));
}

inline QColor stageColor(api::RolloutDevice::Stage stage)
{
    const Colors& theme = colors();
    return QList{
        theme.outline, blend(theme.surface, theme.accent, 0.45F), theme.accent, theme.registering, theme.up, theme.down,
        theme.unheard}
        .value(stage);
}

inline QColor rolloutColor(const api::Rollout& rollout)
{
    if (rollout.state() == api::Rollout::HALTED || rollout.devices().failed() > 0)
        return colors().down;
    if (rollout.state() == api::Rollout::FINISHED)
        return colors().up;
    return rollout.state() == api::Rollout::RUNNING ? colors().accent : colors().unheard;
}

} // namespace meshdeck::ui
