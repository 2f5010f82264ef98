#include "app/service/runtime/options.h"

#include "models/fleet/settings.h"

namespace meshdeck::service {

Result<fleet::Settings> Options::settingsOver(QMap<QString, QString> stored) const
{
    stored.insert(overrides);
    return fleet::Settings().with(stored);
}

} // namespace meshdeck::service
