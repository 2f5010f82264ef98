#pragma once

#include "models/protocol/schc/rule.h"

#include <QJsonValue>

namespace meshdeck::schc {

/// A target value as OpenSCHC writes it: a number, an address or text. For bytes that are none of these it has no form,
/// so they are `"0x00ff"`, or `{"hex": "00ff"}` in a field that holds text.
QJsonValue valueToJson(Field field, ByteView value);
Result<Bytes> valueFromJson(Field field, const QJsonValue& json);

/// A list for match-mapping, and otherwise one value or null.
QJsonValue targetsToJson(const Entry& entry);
Result<std::vector<Bytes>> targetsFromJson(Field field, const QJsonValue& json);

/// As `Entry::targets` holds it.
Bytes normalValue(Field field, ByteView value);

/// On one line.
QString jsonLine(const QJsonValue& value);
/// For people, with the names of types and codes.
QString valueText(Field field, ByteView value);
QString targetsText(const Entry& entry);
/// From that, with or without quotes and brackets.
Result<std::vector<Bytes>> parseTargets(Field field, const QString& text);

} // namespace meshdeck::schc
