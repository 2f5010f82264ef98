#pragma once

#include "models/base/result.h"

#include <QJsonValue>

namespace meshdeck::schc {

[[nodiscard]] bool isXml(const QByteArray& content);
/// RFC 9363's rules in XML, as they would be in JSON. The element `schc` can be inside NETCONF's.
[[nodiscard]] Result<QJsonValue> yangXmlToJson(const QByteArray& content);

} // namespace meshdeck::schc
