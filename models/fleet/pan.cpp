#include "models/fleet/pan.h"

namespace meshdeck::fleet {

QString nameOf(RadioKind radio)
{
    return QStringList{"auto", "lab", "50k", "150k"}.value(static_cast<int>(radio));
}

QMap<QString, QString> Pan::values() const
{
    return {{"name", settings.name},
            {"radio", nameOf(settings.radio)},
            {"budget", settings.budget ? QString::number(*settings.budget) : QString()},
            {"multicast", settings.multicast}};
}

} // namespace meshdeck::fleet
