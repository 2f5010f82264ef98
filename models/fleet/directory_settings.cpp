#include "models/base/text.h"
#include "models/fleet/setting.h"
#include "models/protocol/coap/uri.h"

namespace meshdeck::fleet {

namespace {

Setting upstreamsSetting(std::vector<std::string> directory::Config::* field)
{
    return {[field](const Settings& settings) {
                QStringList uris;
                for (const std::string& uri : settings.coap.directory.*field)
                    uris << toText(uri);
                return uris.isEmpty() ? "off" : uris.join(' ');
            },
            [field](Settings& settings, const QString& text) -> Result<> {
                std::vector<std::string>& uris = settings.coap.directory.*field = {};
                for (const QString& word : text.simplified().split(' ', Qt::SkipEmptyParts)) {
                    const auto uri = coap::Uri::parse(word);
                    if (!uri && word == text && word.compare("off", Qt::CaseInsensitive) == 0)
                        return {};
                    if (!uri)
                        return fail(uri);
                    if (!uri->path.empty() || IpAddress::parse(uri->host).value_or(IpAddress()).isMulticast())
                        return fail(
                            Text::tr("Give one directory's base URI, without a path: %1 has its paths discovered.")
                                .arg(uri->authority()));
                    if (const std::string plain = uri->toString().toStdString(); std::ranges::count(uris, plain) == 0)
                        uris.push_back(plain);
                    if (uris.size() > directory::Config::maxUpstreams)
                        return fail(ErrorCode::Limit,
                                    Text::tr("There can be at most %1.").arg(directory::Config::maxUpstreams));
                }
                return {};
            }};
}

Result<> setRegisterAt(Settings& settings, const QString& text)
{
    settings.coap.directory.registerAt.clear();
    if (text.compare("here", Qt::CaseInsensitive) == 0)
        return {};
    return coap::Uri::parse(text).map(
        [&](const coap::Uri& uri) { settings.coap.directory.registerAt = uri.toString().toStdString(); });
}

Result<> setAges(Settings& settings, const QString& text)
{
    settings.coap.directory.alwaysTellsAges = text == "always";
    return text == "always" || text == "asked" ? Result<>() : fail(Text::tr("It must be always or asked."));
}

Result<> setMaxRegistrations(Settings& settings, const QString& text)
{
    const std::size_t most = settings.coap.directory.maxRegistrations = text.toUInt();
    return most >= 1 && most <= 2'000'000
               ? Result<>()
               : fail(Text::tr("It must be a whole number from %1 to %2.").arg(1).arg(2'000'000));
}

} // namespace

QMap<QString, Setting> directorySettings()
{
    using S = Settings;
    return {
        {"rd_upstreams", upstreamsSetting(&directory::Config::upstreams)},
        {"rd_fronted", upstreamsSetting(&directory::Config::fronted)},
        {"rd_register_at",
         {[](const S& s) { return s.coap.directory.registerAt.empty() ? "here" : toText(s.coap.directory.registerAt); },
          setRegisterAt}},
        {"rd_ages", {[](const S& s) { return s.coap.directory.alwaysTellsAges ? "always" : "asked"; }, setAges}},
        {"rd_max_registrations",
         {[](const S& s) { return QString::number(s.coap.directory.maxRegistrations); }, setMaxRegistrations}},
    };
}

} // namespace meshdeck::fleet
