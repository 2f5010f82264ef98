#pragma once

#include "models/api/devices.pb.h"
#include "models/base/time.h"
#include "models/query/column.h"

#include "models/base/result.h"
#include <QStringList>

namespace meshdeck::views {

/// A device field as the device list shows it.
struct DeviceColumn : query::Column {
    QString field;
    QString title;
    const google::protobuf::FieldDescriptor* key = nullptr; ///< Null for a property, whose name is the title.

    [[nodiscard]] QString textOf(const api::Device& device, Instant now) const;
    /// The same, except that a time is absolute.
    [[nodiscard]] QString tooltipOf(const api::Device& device, Instant now) const;
};

[[nodiscard]] const std::vector<DeviceColumn>& deviceColumns();
/// For a property's name, or for `field.NAME`.
[[nodiscard]] DeviceColumn propertyColumn(const QString& name);
/// The position of a field's column. It must have one.
[[nodiscard]] int deviceColumnOf(const QString& field);

/// What a filter can name.
[[nodiscard]] QStringList filterFields();

[[nodiscard]] Result<> checkFilterSyntax(const QString& filter);

} // namespace meshdeck::views
