#include "models/directory/directory_settings.h"

#include "models/base/text.h"
#include "models/protocol/coap/uri.h"

namespace meshdeck::directory {
namespace {

QString formatUpstreams(const std::vector<std::string>& uris)
{
    QStringList words;
    for (const std::string& uri : uris)
        words << toText(uri);
    return settings::orOff(words.join(' '));
}

Result<std::vector<std::string>> parseUpstreams(const QString& text)
{
    std::vector<std::string> uris;
    if (settings::meansOff(text))
        return uris;
    for (const QString& word : text.simplified().split(' ', Qt::SkipEmptyParts)) {
        const auto uri = coap::Uri::parse(word);
        if (!uri)
            return fail(uri);
        if (!uri->path.empty() || IpAddress::parse(uri->host).value_or(IpAddress()).isMulticast())
            return fail(Text::tr("Give one directory's base URI, without a path: %1 has its paths discovered.")
                            .arg(uri->authority()));
        if (const std::string plain = uri->toString().toStdString(); std::ranges::count(uris, plain) == 0)
            uris.push_back(plain);
        if (uris.size() > Config::maxUpstreams)
            return fail(ErrorCode::Limit, Text::tr("There can be at most %1.").arg(Config::maxUpstreams));
    }
    return uris;
}

QString formatRegisterAt(const std::string& uri)
{
    return uri.empty() ? "here" : toText(uri);
}

Result<std::string> parseRegisterAt(const QString& text)
{
    if (text.compare("here", Qt::CaseInsensitive) == 0)
        return std::string();
    return coap::Uri::parse(text).map([](const coap::Uri& uri) { return uri.toString().toStdString(); });
}

settings::Table<Config> declareDirectorySettings()
{
    settings::Table<Config> table(Text::phrase("Resource directory"));
    table.add({"rd_upstreams", Text::phrase("Replicate"),
               Text::phrase("The base URIs of up to 16 directories to copy, with spaces between them; or off.")},
              &Config::upstreams, {"URI …|off", formatUpstreams, parseUpstreams});
    table.add({"rd_fronted", Text::phrase("Cache only"),
               Text::phrase("Directories whose lookups are forwarded and cached, without a copy; or off.")},
              &Config::fronted, {"URI …|off", formatUpstreams, parseUpstreams});
    table.add({"rd_max_registrations", Text::phrase("Registration limit"),
               Text::phrase("Registrations here, and from each upstream.")},
              &Config::maxRegistrations, settings::wholeNumber(1, 2'000'000));
    table.add(
        {"rd_ages", Text::phrase("Tell lifetimes"), Text::phrase("Whether endpoint lookups have lt and lt-age.")},
        &Config::alwaysTellsAges,
        settings::eitherOf(true, {"always", Text::phrase("Always")}, false, {"asked", Text::phrase("Only if asked")}));
    table.add(
        {"rd_register_at", Text::phrase("Register at"), Text::phrase("here; or the URI that devices are sent to.")},
        &Config::registerAt, {"URI|here", formatRegisterAt, parseRegisterAt});
    return table;
}

} // namespace

const settings::Table<Config>& directorySettings()
{
    static const auto table = declareDirectorySettings();
    return table;
}

} // namespace meshdeck::directory
