#include "models/proxy/proxy_settings.h"

namespace meshdeck::proxy {
namespace {

QString formatNetworks(const std::vector<Network>& networks)
{
    QStringList words;
    for (const Network& network : networks)
        words << network.toString();
    return settings::orOff(words.join(", "));
}

Result<std::vector<Network>> parseNetworks(const QString& text)
{
    return Network::parseList(settings::meansOff(text) ? QString() : text);
}

QString formatNextProxy(const std::optional<Endpoint>& next)
{
    return next ? next->toString() : "off";
}

Result<std::optional<Endpoint>> parseNextProxy(const QString& text)
{
    if (settings::meansOff(text))
        return std::nullopt;
    const auto written = HostAndPort::parse(text);
    const auto address = written ? IpAddress::parse(written->host) : std::nullopt;
    if (!address || written->port == 0)
        return fail(Text::tr("It must be an IP address and a port, such as [2001:db8::1]:5683, or off."));
    return Endpoint{*address, written->port};
}

settings::Table<Config> declareProxySettings()
{
    settings::Table<Config> table(Text::phrase("Proxy"));
    table.add({"proxy_networks", Text::phrase("Proxy to"),
               Text::phrase("The only networks that it forwards to, such as 2001:db8::/32.")},
              &Config::networks, {"NETWORK,…|off", formatNetworks, parseNetworks});
    table.add({"proxy_next", Text::phrase("Next proxy"),
               Text::phrase("An address and port to send everything through; or off.")},
              &Config::next, {"IP:PORT|off", formatNextProxy, parseNextProxy});
    return table;
}

} // namespace

const settings::Table<Config>& proxySettings()
{
    static const auto table = declareProxySettings();
    return table;
}

} // namespace meshdeck::proxy
