#pragma once

#include "models/api/devices.pb.h"
#include "models/base/result.h"

#include <QStringList>

#include <vector>

/// Any TLV as a form, made from its protobuf descriptor.
namespace meshdeck::views {

using FormValues = std::vector<std::pair<QString, QString>>;

QStringList tlvNames();
/// Each field's name, and a hint at how it is written. `tlv` is a name or number.
Result<FormValues> fieldsOfTlv(const QString& tlv);
Result<api::Tlv> tlvFrom(const QString& tlv, const FormValues& values);
FormValues valuesIn(const api::Tlv& tlv);

} // namespace meshdeck::views
