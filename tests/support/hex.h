#pragma once

#include "models/base/text.h"
#include "models/protocol/coap/message.h"

namespace meshdeck::test {

/// Blanks are skipped.
inline Bytes bytesOfHex(const QString& hex)
{
    return fromHex(QString(hex).remove(' ').toStdString()).value();
}
inline Bytes bytesOfText(std::string_view text)
{
    return toBytes(asBytes(text));
}
inline QString payloadOf(const coap::Message& message)
{
    return toText(std::string(asText(message.payload)));
}

} // namespace meshdeck::test
