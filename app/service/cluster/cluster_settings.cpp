#include "app/service/cluster/cluster_settings.h"

namespace meshdeck::service {
namespace {

settings::Table<ClusterConfig> declareClusterSettings()
{
    settings::Table<ClusterConfig> table(Text::phrase("Other machines"));
    table.add({"spread", Text::phrase("Spread devices"),
               Text::phrase("Redirects devices, to give the services on one database equal shares.")},
              &ClusterConfig::spreads, settings::onOrOff());
    return table;
}

} // namespace

const settings::Table<ClusterConfig>& clusterSettings()
{
    static const auto table = declareClusterSettings();
    return table;
}

} // namespace meshdeck::service
