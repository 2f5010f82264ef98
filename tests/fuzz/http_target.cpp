#include "tests/fuzz/http_target.h"

#include "models/http/json_writer.h"
#include "models/http/translation.h"

#include <QJsonDocument>
#include <google/protobuf/stubs/logging.h>

namespace meshdeck::fuzz {
namespace {

void requireJson(const std::string& text)
{
    if (!QJsonDocument::fromJson(QByteArray::fromStdString(text)).isObject())
        qFatal("Each response is a JSON object.");
}

} // namespace

bool httpRequest(ByteView input)
{
    const google::protobuf::LogSilencer silence;
    const std::string_view text = asText(input);
    const std::string_view line = text.substr(0, text.find('\n'));
    const std::string_view method = line.substr(0, line.find(' '));
    const std::string body(text.substr(std::min(line.size() + 1, text.size())));
    const auto target = http::findTarget(method, line.substr(std::min(method.size() + 1, line.size())));
    if (!target)
        requireJson(target.error().body);
    if (!target || !target->route)
        return target.has_value();

    const auto request = http::requestOf(*target, body);
    const auto bare = http::requestOf(*target, {});
    if (bare)
        requireJson(http::responseOf(*target->route, **bare, body).body);
    if (!request) {
        requireJson(http::responseOf(request.error()).body);
        return false;
    }
    std::string json;
    http::appendJson(json, **request);
    requireJson(json);
    return true;
}

} // namespace meshdeck::fuzz
