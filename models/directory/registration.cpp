#include "models/directory/registration.h"

#include <QUrl>
#include <charconv>

namespace meshdeck::directory {

namespace {

constexpr std::string_view endpointType = "core.rd-ep";

bool hasScheme(std::string_view reference)
{
    const std::size_t end = reference.find_first_of(":/?#");
    return end != std::string_view::npos && end > 0 && reference[end] == ':';
}

} // namespace

std::string locationOf(std::uint64_t id)
{
    return "/rd/" + std::to_string(id);
}

std::string resolve(std::string_view base, std::string_view reference)
{
    if (hasScheme(reference) || reference.empty())
        return std::string(reference.empty() ? base : reference);
    const std::size_t authority = base.find("://");
    if (authority != std::string_view::npos && reference.starts_with('/') && !reference.starts_with("//") &&
        reference.find("/.") == std::string_view::npos)
        return std::string(base.substr(0, base.find_first_of("/?#", authority + 3))).append(reference);
    const auto urlOf = [](std::string_view text) { return QUrl(QString::fromUtf8(text.data(), std::ssize(text))); };
    QUrl against = urlOf(base);
    if (against.path().isEmpty())
        against.setPath("/");
    return against.resolved(urlOf(reference)).toEncoded().toStdString();
}

std::optional<std::uint64_t> numberIn(std::string_view text)
{
    std::uint64_t number = 0;
    const auto [end, error] = std::from_chars(text.begin(), text.end(), number);
    return error == std::errc() && end == text.end() ? std::optional(number) : std::nullopt;
}

std::string_view provenanceOf(const coap::Link& link)
{
    const auto found =
        std::ranges::find(link.attributes.rbegin(), link.attributes.rend(), "provenance", &coap::Link::Attribute::name);
    return found != link.attributes.rend() && found->value ? *found->value : std::string_view();
}

coap::Link Registration::endpointLink() const
{
    coap::Link made{location, {{"ep", name, true}}};
    if (!sector.empty())
        made.attributes.push_back({"d", sector, true});
    made.attributes.push_back({"base", base, true});
    made.attributes.insert(made.attributes.end(), attributes.begin(), attributes.end());
    made.attributes.push_back({"rt", std::string(endpointType), true});
    if (lifetime > 0s)
        made.attributes.push_back({"lt", std::to_string(lifetime.count())});
    return made;
}

Links Registration::links() const
{
    Links parsed = coap::parseLinks(resolved).value_or(Links());
    for (coap::Link& each : parsed)
        each.attributes.push_back({"provenance", location, true});
    return parsed;
}

void Registration::setLinks(Links links)
{
    resolved.clear();
    linkCount = static_cast<std::uint32_t>(links.size());
    for (coap::Link& each : links) {
        each.target = resolve(base, each.target);
        std::erase_if(each.attributes,
                      [](const coap::Link::Attribute& attribute) { return attribute.name == "provenance"; });
        for (coap::Link::Attribute& attribute : each.attributes) {
            if (attribute.name == "anchor")
                attribute = {"anchor", resolve(base, attribute.value.value_or("")), true};
        }
        coap::appendLink(resolved, each);
    }
    resolved.shrink_to_fit();
}

std::size_t Registration::size() const
{
    constexpr std::size_t overhead = 1000;
    constexpr std::size_t indexedLink = 100;
    std::size_t total = overhead + body.size() + 2 * (resolved.size() + base.size()) + indexedLink * linkCount;
    for (const coap::Link::Attribute& attribute : attributes)
        total += 2 * (sizeof attribute + attribute.name.size() + (attribute.value ? attribute.value->size() : 0));
    return total;
}

bool Registration::saysTheSameAs(const Registration& other) const
{
    const auto content = [](const Registration& entry) {
        return std::tie(entry.location, entry.sector, entry.name, entry.base, entry.attributes, entry.resolved,
                        entry.lifetime);
    };
    return content(*this) == content(other);
}

Registration entryFrom(const coap::Link& endpoint, std::string_view from)
{
    Registration entry{.location = resolve(from, endpoint.target),
                       .sector = std::string(endpoint.valueOf("d")),
                       .name = std::string(endpoint.valueOf("ep")),
                       .base = std::string(endpoint.valueOf(endpoint.find("base") ? "base" : "con")),
                       .lifetime =
                           Seconds(std::min<std::uint64_t>(numberIn(endpoint.valueOf("lt")).value_or(0), 0xFFFFFFFF))};
    static constexpr std::array<std::string_view, 7> known{"ep", "d", "base", "con", "lt", "lt-age", "age-ms"};
    for (const coap::Link::Attribute& attribute : endpoint.attributes) {
        if (std::ranges::count(known, attribute.name) == 0 &&
            (attribute.name != "rt" || attribute.value != endpointType))
            entry.attributes.push_back(attribute);
    }
    return entry;
}

} // namespace meshdeck::directory
