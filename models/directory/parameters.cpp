#include "models/directory/parameters.h"

#include "models/base/text.h"
#include "models/protocol/coap/uri.h"

#include <QUrl>
#include <set>

namespace meshdeck::directory {

namespace {

constexpr Seconds defaultLifetime = 25h;

Result<> checkName(const std::string& key, const std::string& value)
{
    const bool hasControl =
        std::ranges::any_of(toText(value), [](QChar letter) { return letter.category() == QChar::Other_Control; });
    if (value.size() > 63 || hasControl || (value.empty() && key == "ep"))
        return fail(Text::tr("%1 has 1 to 63 bytes, and no control character.").arg(toText(key)));
    return {};
}

Result<> checkBase(const std::string& base)
{
    const QUrl url(toText(base), QUrl::StrictMode);
    if (!url.isValid() || url.scheme().isEmpty() || url.host().isEmpty() || url.hasQuery() || url.hasFragment() ||
        url.host().contains('%') || base.find_first_of(" <>\"") != std::string::npos)
        return fail(Text::tr("base must be like coap://host, without zone, query or fragment."));
    return {};
}

Result<> applyKnown(Registration& entry, const std::string& key, const std::string& value, bool isUpdate)
{
    if (key == "lt") {
        const std::uint64_t seconds = numberIn(value).value_or(0);
        entry.lifetime = Seconds(seconds);
        return seconds >= 1 && seconds <= 0xFFFFFFFF ? Result<>() : fail(Text::tr("lt is 1 to 4294967295 seconds."));
    }
    if (key == "base") {
        entry.base = value;
        entry.hasOwnBase = true;
        return entry.isSimple ? fail(Text::tr("A simple registration has no base.")) : checkBase(value);
    }
    std::string& field = key == "ep" ? entry.name : entry.sector;
    if (isUpdate && field != value)
        return fail(Text::tr("An update cannot change %1.").arg(toText(key)));
    field = value;
    return checkName(key, value);
}

} // namespace

Result<Registration> withParameters(Registration entry, const std::vector<std::string_view>& arguments,
                                    const coap::Peer& client)
{
    const bool isUpdate = !entry.name.empty();
    std::set<std::string> seen;
    for (const std::string_view argument : arguments) {
        const std::size_t equals = argument.find('=');
        const std::string key = coap::LinkFilter::parse(argument).name;
        const auto value =
            equals == std::string_view::npos ? std::nullopt : std::optional<std::string>(argument.substr(equals + 1));
        const bool isFirst = seen.insert(key).second;
        if (!coap::isAttributeName(key) || !QByteArrayView(argument.data(), std::ssize(argument)).isValidUtf8())
            return fail(Text::tr("A parameter has no valid name, or is not UTF-8."));
        if (key == "ep" || key == "d" || key == "lt" || key == "base") {
            if (const Result<> applied = isFirst ? applyKnown(entry, key, value.value_or(""), isUpdate)
                                                 : fail(Text::tr("%1 is given twice.").arg(toText(key)));
                !applied)
                return fail(applied);
            continue;
        }
        static constexpr std::array<std::string_view, 8> reserved{"href", "anchor", "page",   "count",
                                                                  "con",  "lt-age", "age-ms", "provenance"};
        if (std::ranges::count(reserved, key) > 0)
            return fail(Text::tr("%1 is no attribute of an endpoint.").arg(toText(key)));
        if (isFirst)
            std::erase_if(entry.attributes, [&](const coap::Link::Attribute& earlier) { return earlier.name == key; });
        entry.attributes.push_back({key, value, true});
    }
    if (entry.name.empty())
        return fail(Text::tr("ep is missing."));
    if (entry.lifetime == 0s)
        entry.lifetime = defaultLifetime;
    if (!entry.hasOwnBase)
        entry.base = coap::Uri{!client.credential.empty(), client.address.address.toString(), client.address.port}
                         .toString()
                         .chopped(1)
                         .toStdString();
    if (!entry.hasOwnBase || seen.contains("base")) {
        const bool isLinkLocal = IpAddress::parse(QUrl(toText(entry.base)).host()).value_or(IpAddress()).isLinkLocal();
        entry.link = isLinkLocal ? client.address.interface : 0;
        if (isLinkLocal && entry.link == 0)
            return fail(Text::tr("A link-local base must be registered from a link-local address."));
    }
    return entry;
}

} // namespace meshdeck::directory
