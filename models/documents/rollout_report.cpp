#include "models/documents/documents.h"

#include "models/documents/pdf_document.h"
#include "models/views/display.h"
#include "models/views/health_format.h"
#include "models/views/rollout_format.h"

namespace meshdeck::documents {
namespace {

/// The first is wide and has text, and the others have numbers.
std::vector<PdfDocument::Column> numberColumns(const QStringList& titles)
{
    std::vector<PdfDocument::Column> columns;
    for (const QString& title : titles)
        columns.push_back({title, columns.empty() ? 2.0 : 1.0, !columns.empty()});
    return columns;
}

void addHealth(PdfDocument& document, const api::Health& health)
{
    document.heading(Text::tr("Health"));
    document.paragraph(views::healthText(health));
    if (health.updated() == 0)
        return;
    std::vector<views::Fact> rows;
    std::ranges::transform(health.measures(), std::back_inserter(rows), views::healthRow);
    document.table(numberColumns(views::healthColumns()), rows);
}

void addWaves(PdfDocument& document, const api::Rollout& rollout)
{
    using Stage = api::RolloutDevice;
    std::vector<views::Fact> rows;
    for (std::uint32_t wave = 0; const api::Rollout::Counts& counts : rollout.waves()) {
        if (counts.total() > 0)
            rows.push_back({{views::waveName(wave), formatCount(counts.total()), formatCount(counts.succeeded()),
                             formatCount(counts.failed()), formatCount(counts.skipped())}});
        ++wave;
    }
    document.heading(Text::tr("Waves"));
    document.table(numberColumns({Text::tr("Wave"), Text::tr("Devices"), views::stageName(Stage::SUCCEEDED),
                                  views::stageName(Stage::FAILED), views::stageName(Stage::SKIPPED)}),
                   rows);
}

void addFailures(PdfDocument& document, const api::Rollout& rollout, const api::ListRolloutDevices::Reply& failed)
{
    if (failed.devices().empty())
        return;
    std::vector<views::Fact> rows;
    for (const api::RolloutDevice& device : failed.devices())
        rows.push_back({{views::shown(device.name()), views::shown(device.eid()), views::shown(device.reason())}});
    document.heading(views::stageName(api::RolloutDevice::FAILED));
    document.table({{Text::tr("Name"), 1}, {"EID", 1.1}, {Text::tr("Reason"), 3}}, rows);
    if (std::cmp_less(failed.devices_size(), rollout.devices().failed()))
        document.paragraph(
            Text::tr("The list has %1 of the %2 devices.").arg(failed.devices_size()).arg(rollout.devices().failed()),
            true);
}

} // namespace

api::ListRolloutDevices failuresRequest(std::uint32_t rollout)
{
    api::ListRolloutDevices request;
    request.set_id(rollout);
    request.set_stage(api::RolloutDevice::FAILED);
    request.set_limit(500);
    return request;
}

QByteArray rolloutPdf(const api::Rollout& rollout, const api::ListRolloutDevices::Reply& failed)
{
    const api::Rollout::Counts& devices = rollout.devices();
    const QString end = rollout.has_ended_ms() ? views::timeIn(rollout.plan(), rollout.ended_ms()) : "…";
    PdfDocument document(
        Text::tr("Rollout %1").arg(rollout.id()),
        QString("%1 · %2 – %3")
            .arg(views::shown(rollout.plan().name()), views::timeIn(rollout.plan(), rollout.started_ms()), end));
    document.tiles({{{Text::tr("State"), views::stateName(rollout)}},
                    {{Text::tr("Devices"), formatCount(devices.total())}},
                    {{views::stageName(api::RolloutDevice::SUCCEEDED), formatCount(devices.succeeded())}},
                    {{views::stageName(api::RolloutDevice::FAILED), formatCount(devices.failed())}},
                    {{Text::tr("Health"), views::verdictName(rollout.health().verdict())}}});
    document.paragraph(views::statusOf(rollout, wallClock()));
    addHealth(document, rollout.health());
    addWaves(document, rollout);
    document.heading(Text::tr("Image"));
    document.facts(views::factsOf(rollout.image()));
    document.heading(Text::tr("Plan"));
    document.facts(views::factsOf(rollout.plan()));
    addFailures(document, rollout, failed);
    return document.finish();
}

} // namespace meshdeck::documents
