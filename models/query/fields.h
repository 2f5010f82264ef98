#pragma once

#include "models/api/watch.pb.h"
#include "models/base/phrase.h"
#include "models/query/column.h"
#include "models/query/field_type.h"

namespace meshdeck::query {

/// A column of an exported inventory.
struct CsvColumn {
    QString title;
    bool isReported = false; ///< Only the device can change it, so an import passes it over.
};

/// A field whose values are kept over time.
struct Metric {
    api::GetHistory::Metric number{};
    Phrase unit;
    /// Set if each reported value is a sample. The recorder works the others out from counters.
    OptionalInt fleet::MeshPosition::* sampled = nullptr;
};

/// Something that is known of a device. Filters, sorting, the device list, JSON, exports, history and the manual all
/// read this declaration.
struct DeviceField {
    QString name; ///< In filters, and for sorting.
    Phrase label; ///< A column and a metric need one.
    QString help; ///< For the manual, in Markdown.
    FieldType type;
    std::string key; ///< Its field in `api::Device`, and so its JSON key. Empty for none.
    std::optional<Column> column;
    std::optional<CsvColumn> csv;
    std::optional<Metric> metric;

    /// Whether it is a number in the device's row of which a mean makes sense.
    [[nodiscard]] bool isQuantity() const { return type.value && (metric || name == "behind"); }
};

[[nodiscard]] const std::vector<DeviceField>& deviceFields();
/// Null if there is none.
[[nodiscard]] const DeviceField* findField(const QString& name);
/// Null for a metric that this version does not know.
[[nodiscard]] const DeviceField* findField(api::GetHistory::Metric metric);
/// Those that a filter can name, in alphabetical order.
[[nodiscard]] QStringList filterFieldNames();
[[nodiscard]] QStringList quantityNames();
/// The fields that `api::ListDevices::Sort` stands for, by its numbers. It gets no more: a request can name any field.
[[nodiscard]] const QStringList& sortEnumFields();

} // namespace meshdeck::query
