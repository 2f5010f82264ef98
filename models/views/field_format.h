#pragma once

#include "models/api/fields.pb.h"
#include "models/api/inventory.pb.h"
#include "models/api/service.pb.h"
#include "models/base/result.h"
#include "models/views/fact_model.h"

/// Added fields in words, for the console and the command line.
namespace meshdeck::views {

/// Up to about six digits, in the locale's way.
[[nodiscard]] QString formatValue(double value);

[[nodiscard]] QStringList fieldColumns();
[[nodiscard]] Fact fieldRow(const api::Field& field);
[[nodiscard]] QStringList schemaColumns();
[[nodiscard]] Fact schemaRow(const api::VendorSchema& schema);
/// Empty if every group's reports have the field's TLV.
[[nodiscard]] QString unreportedText(const api::Field& field);

/// The requests that put a field's TLV into all reports that lack it.
struct ReportChanges {
    std::optional<api::ChangeSettings> settings;
    std::vector<api::SaveGroup> groups;
};
[[nodiscard]] ReportChanges changesToReport(const api::Field& field, const api::GetSettings::Reply& settings,
                                            const api::ListGroups::Reply& groups);

/// A number that can be charted or summarized.
struct Quantity {
    QString name; ///< As in a filter.
    QString label;
    QString unit; ///< Of its latest value.
    QString historyUnit;
    bool hasHistory = false;
    bool hasLatest = false;
};

/// The built-in ones, and then those of the added fields.
[[nodiscard]] std::vector<Quantity> quantitiesWith(const api::ListFields::Reply& added);
/// One that is not known keeps its name as its label.
[[nodiscard]] Quantity quantityNamed(const QString& name, const api::ListFields::Reply& added);

} // namespace meshdeck::views
