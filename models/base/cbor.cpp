#include "models/base/cbor.h"

#include <QCborStreamReader>

namespace meshdeck {

QCborValue byteString(ByteView bytes)
{
    return QByteArray::fromStdString(std::string(asText(bytes)));
}

std::optional<Bytes> bytesIn(const QCborValue& value)
{
    return value.isByteArray() ? std::optional(toBytes(asBytes(value.toByteArray().toStdString()))) : std::nullopt;
}

Bytes encodeCbor(const QCborValue& value)
{
    return toBytes(asBytes(value.toCbor().toStdString()));
}

Result<QCborValue> decodeCbor(ByteView bytes)
{
    QCborStreamReader reader(bytes.data(), std::ssize(bytes));
    QCborValue value = QCborValue::fromCbor(reader);
    if (reader.lastError() != QCborError::NoError || value.isInvalid())
        return fail(Text::tr("It is not well-formed CBOR."));
    if (reader.currentOffset() != std::ssize(bytes))
        return fail(Text::tr("There are more bytes after the CBOR item."));
    return value;
}

} // namespace meshdeck
