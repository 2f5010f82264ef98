#pragma once

#include "models/api/reports.pb.h"

#include "models/api/firmware.pb.h"
#include "models/documents/backdrop.h"
#include <QStringList>

namespace meshdeck::documents {

[[nodiscard]] QByteArray reportPdf(const api::GetAvailability& request, const api::GetAvailability::Reply& report,
                                   const Backdrop& backdrop = {});
/// Its rows.
[[nodiscard]] QByteArray reportCsv(const api::GetAvailability::Reply& report);

/// For the people who drive out: the one device to visit, where it is, and who depends on it.
[[nodiscard]] QByteArray crewSheetPdf(const api::GetIncident::Reply& incident, const Backdrop& backdrop = {});
/// A row for each device, beginning with the one to visit.
[[nodiscard]] QByteArray crewSheetCsv(const api::GetIncident::Reply& incident);

/// What came of a rollout, with the verdict on its health. `failed` is the reply to `failuresRequest`.
[[nodiscard]] QByteArray rolloutPdf(const api::Rollout& rollout, const api::ListRolloutDevices::Reply& failed);
[[nodiscard]] api::ListRolloutDevices failuresRequest(std::uint32_t rollout);

/// UTF-8 with the mark by which Excel knows it. The cells must be ready for CSV.
[[nodiscard]] inline QByteArray csvOf(const QList<QStringList>& rows)
{
    QByteArray csv = "\xEF\xBB\xBF";
    for (const QStringList& row : rows)
        csv += row.join(',').toUtf8() + "\r\n";
    return csv;
}

} // namespace meshdeck::documents
