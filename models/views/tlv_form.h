#pragma once

#include "models/api/devices.pb.h"
#include "models/base/result.h"

#include <QStringList>

#include "models/protocol/csmp/tlv.h"
#include <vector>

/// Any TLV as a form, made from its protobuf descriptor.
namespace meshdeck::views {

using FormValues = std::vector<std::pair<QString, QString>>;

/// A vendor's TLV has its ID in its name.
[[nodiscard]] csmp::TlvId idOf(const api::Tlv& tlv);
[[nodiscard]] QString typeNameOf(const api::Tlv& tlv);
/// The same, with its number.
[[nodiscard]] QString headingOf(const api::Tlv& tlv);
/// The fields of a TLV that an added field can be made from.
[[nodiscard]] QStringList numberPathsOf(const QString& tlv);

QStringList tlvNames();
/// Each field's name, and a hint at how it is written. `tlv` is a name or number.
Result<FormValues> fieldsOfTlv(const QString& tlv);
Result<api::Tlv> tlvFrom(const QString& tlv, const FormValues& values);
FormValues valuesIn(const api::Tlv& tlv);

} // namespace meshdeck::views
