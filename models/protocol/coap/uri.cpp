#include "models/protocol/coap/uri.h"

#include "models/base/text.h"

#include <QUrl>

namespace meshdeck::coap {
namespace {

constexpr std::size_t maxPartSize = 255;
constexpr qsizetype maxUriSize = 1034;

std::vector<std::string> decodedParts(const QString& text, char separator)
{
    std::vector<std::string> parts;
    for (const QByteArray& part : text.isEmpty() ? QByteArrayList() : text.toLatin1().split(separator))
        parts.push_back(QByteArray::fromPercentEncoding(part).toStdString());
    return parts;
}

QString encodedParts(const std::vector<std::string>& parts, char separator, const QByteArray& kept)
{
    QByteArrayList encoded;
    for (const std::string& part : parts)
        encoded << QByteArray::fromStdString(part).toPercentEncoding(kept);
    return QString::fromLatin1(encoded.join(separator));
}

QString bracketed(const QString& host)
{
    return host.contains(':') ? '[' + host + ']' : host;
}

} // namespace

Result<Uri> Uri::parse(const QString& text)
{
    if (text.size() > maxUriSize)
        return fail(Text::tr("A CoAP URI has at most %1 characters.").arg(maxUriSize));
    const QUrl url = QUrl(text.trimmed()).adjusted(QUrl::NormalizePathSegments);
    if (!url.isValid() || (url.scheme() != "coap" && url.scheme() != "coaps") || url.host().isEmpty() ||
        url.port() == 0 || url.hasFragment() || !url.userInfo().isEmpty())
        return fail(
            Text::tr("“%1” is not a CoAP URI. Write it like coap://[2001:db8::1]/path or coaps://host:5684/path.")
                .arg(text));
    const bool isSecure = url.scheme() == "coaps";
    Uri uri{isSecure, url.host(QUrl::EncodeUnicode).replace("%25", "%"),
            static_cast<std::uint16_t>(url.port(isSecure ? securePort : plainPort)),
            decodedParts(url.path(QUrl::FullyEncoded).mid(1), '/'), decodedParts(url.query(QUrl::FullyEncoded), '&')};
    const auto isTooLong = [](const std::string& part) { return part.size() > maxPartSize; };
    if (std::ranges::any_of(uri.path, isTooLong) || std::ranges::any_of(uri.query, isTooLong))
        return fail(Text::tr("A part of a CoAP URI's path or query has at most %1 bytes.").arg(maxPartSize));
    return uri;
}

Result<Uri> Uri::ofProxyRequest(const Message& request)
{
    const auto first = [&](OptionNumber number) {
        return request.has(number) ? toText(std::string(request.values(number).front())) : QString();
    };
    if (request.has(OptionNumber::ProxyUri))
        return parse(first(OptionNumber::ProxyUri));
    const QString host = first(OptionNumber::UriHost);
    if (host.isEmpty() || host.contains('/') || host.contains('?'))
        return fail(Text::tr("Proxy-Scheme needs a Uri-Host."));
    const auto port = request.unsignedValue(OptionNumber::UriPort);
    return parse(first(OptionNumber::ProxyScheme) + "://" + (host.startsWith('[') ? host : bracketed(host)) +
                 (port ? ':' + QString::number(*port) : QString()))
        .map([&](Uri uri) {
            for (const std::string_view part : request.values(OptionNumber::UriPath))
                uri.path.emplace_back(part);
            for (const std::string_view part : request.values(OptionNumber::UriQuery))
                uri.query.emplace_back(part);
            return uri;
        });
}

void Uri::removeFrom(Message& request)
{
    using enum OptionNumber;
    for (const OptionNumber number : {UriHost, UriPort, UriPath, UriQuery, ProxyUri, ProxyScheme})
        request.remove(number);
}

void Uri::addTo(Message& request) const
{
    if (!IpAddress::parse(host.section('%', 0, 0)))
        request.add(OptionNumber::UriHost, host.toStdString());
    for (const std::string& part : path)
        request.add(OptionNumber::UriPath, part);
    for (const std::string& part : query)
        request.add(OptionNumber::UriQuery, part);
}

void Uri::addForProxy(Message& request) const
{
    constexpr std::uint32_t initialHopLimit = 16; // RFC 8768 §3
    addTo(request);
    request.remove(OptionNumber::UriHost).add(OptionNumber::UriHost, bracketed(host).toStdString());
    request.set(OptionNumber::UriPort, port).add(OptionNumber::ProxyScheme, isSecure ? "coaps" : "coap");
    if (!request.has(OptionNumber::HopLimit))
        request.set(OptionNumber::HopLimit, initialHopLimit);
}

bool Uri::moveTo(const Endpoint& server)
{
    const QString address =
        server.address.toString() + (server.interface != 0 ? '%' + QString::number(server.interface) : QString());
    const bool hasMoved = host != address || (!isSecure && port != server.port);
    host = address;
    if (!isSecure)
        port = server.port;
    return hasMoved;
}

QString Uri::authority() const
{
    return bracketed(host) + ':' + QString::number(port);
}

QString Uri::toString() const
{
    const QString where = port == (isSecure ? securePort : plainPort) ? bracketed(host) : authority();
    return (isSecure ? "coaps://" : "coap://") + QString(where).replace("%", "%25") + '/' +
           encodedParts(path, '/', "!$&'()*+,;=:@") +
           (query.empty() ? QString() : '?' + encodedParts(query, '&', "!$'()*+,;=:@/?"));
}

std::string pathOf(const Message& request)
{
    const std::vector<std::string_view> parts = request.values(OptionNumber::UriPath);
    return '/' + encodedParts({parts.begin(), parts.end()}, '/', "!$&'()*+,;=:@").toStdString();
}

} // namespace meshdeck::coap
