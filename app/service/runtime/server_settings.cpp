#include "app/service/runtime/server_settings.h"

namespace meshdeck::service {
namespace {

settings::Table<ServerAddresses> declareServerSettings()
{
    settings::Table<ServerAddresses> table(Text::phrase("Other machines"));
    table.add({"remote", Text::phrase("Remote access on"),
               Text::phrase("For consoles with a token, such as [::]:61629; or off.")},
              &ServerAddresses::remote, settings::addressOrOff());
    table.add({"http", Text::phrase("HTTP API on"),
               Text::phrase("For programs with a token, such as [::]:8443; or off. It uses TLS except on loopback.")},
              &ServerAddresses::http, settings::addressOrOff());
    table.add({"metrics", Text::phrase("Prometheus on"),
               Text::phrase("Plain HTTP without a token, such as 127.0.0.1:9628; or off.")},
              &ServerAddresses::metrics, settings::addressOrOff());
    return table;
}

} // namespace

const settings::Table<ServerAddresses>& serverSettings()
{
    static const auto table = declareServerSettings();
    return table;
}

} // namespace meshdeck::service
