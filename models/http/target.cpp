#include "models/http/target.h"

#include "models/base/text.h"

#include <QRegularExpression>
#include <QStringDecoder>

namespace meshdeck::http {
namespace {

Result<QString> percentDecoded(const QByteArray& encoded)
{
    static const QRegularExpression strayPercent("%(?![0-9A-Fa-f]{2})");
    QStringDecoder decode(QStringDecoder::Utf8, QStringDecoder::Flag::Stateless);
    QString text = decode(QByteArray::fromPercentEncoding(encoded));
    if (decode.hasError() || text.contains(QChar(0)) || QString::fromLatin1(encoded).contains(strayPercent))
        return fail(Text::tr("The URL must be percent-encoded UTF-8. Write a percent sign as %25."));
    return text;
}

Result<QStringList> segmentsIn(std::string_view path)
{
    QStringList segments;
    for (const QByteArray& encoded : QByteArray(path.data(), std::ssize(path)).split('/')) {
        const auto segment = percentDecoded(encoded);
        if (!segment)
            return fail(segment);
        segments << *segment;
    }
    return segments;
}

/// Empty unless the path is the route's.
std::optional<Parameters> parametersOf(const Route& route, const QStringList& segments)
{
    const QStringList pattern = toText(route.path).split('/');
    if (pattern.size() != segments.size())
        return std::nullopt;
    Parameters parameters;
    for (qsizetype index = 0; index < pattern.size(); ++index) {
        const auto parameter = pathParameterIn(pattern[index]);
        if (parameter ? segments[index].isEmpty() : segments[index] != pattern[index])
            return std::nullopt;
        if (parameter)
            parameters.emplace_back(parameter->field, segments[index]);
    }
    return parameters;
}

Response refusalOfPath(const QStringList& methods)
{
    if (methods.isEmpty())
        return responseOf(
            {Text::tr("There is no such route. GET /api/v1/openapi.json lists them."), ErrorCode::NotFound});
    Response response = refusal(405, "invalid", Text::tr("The methods of this path are: %1.").arg(methods.join(", ")));
    response.headers.emplace_back("Allow", methods.join(", ").toStdString());
    return response;
}

} // namespace

Result<Parameters> parseQuery(std::string_view query)
{
    Parameters parameters;
    for (const QByteArray& pair : QByteArray(query.data(), std::ssize(query)).replace('+', ' ').split('&')) {
        if (pair.isEmpty())
            continue;
        const qsizetype equals = pair.contains('=') ? pair.indexOf('=') : pair.size();
        const auto name = percentDecoded(pair.first(equals));
        const auto value = percentDecoded(pair.mid(equals + 1));
        if (!name || !value)
            return fail(name ? value : name);
        parameters.emplace_back(*name, *value);
    }
    return parameters;
}

tl::expected<Target, Response> findTarget(std::string_view method, std::string_view text)
{
    if (!text.starts_with(basePath))
        return tl::unexpected(refusalOfPath({}));
    text.remove_prefix(basePath.size());
    const std::string_view path = text.substr(0, text.find('?'));
    const auto segments = segmentsIn(path);
    const auto query = parseQuery(text.substr(std::min(path.size() + 1, text.size())));
    if (!segments || !query)
        return tl::unexpected(responseOf(segments ? query.error() : segments.error()));
    if (path == openApiPath) {
        if (method == "GET")
            return Target();
        return tl::unexpected(refusalOfPath({"GET"}));
    }

    QStringList otherMethods;
    for (const Route& route : routes()) {
        const auto parameters = parametersOf(route, *segments);
        if (parameters && route.method == method)
            return Target{&route, *parameters, *query};
        if (parameters)
            otherMethods << toText(route.method);
    }
    return tl::unexpected(refusalOfPath(otherMethods));
}

} // namespace meshdeck::http
