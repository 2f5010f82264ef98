#include "ui/firmware/member_list.h"

#include "models/api/topics.h"
#include "models/views/display.h"
#include "models/views/rollout_format.h"
#include "ui/widgets/controls.h"
#include "ui/widgets/fact_view.h"
#include "ui/widgets/files.h"

namespace meshdeck::ui {

MemberList::MemberList(api::Client& client)
    : m_client(client), m_list(new FactView(FactView::Shape::Table,
                                            {tr("EID"), tr("Name"), tr("Wave"), tr("State"), tr("Remark")}, "members")),
      m_note(label({}, "muted"))
{
    setLayout(column({m_list, m_note}, 0));
    connect(m_list, &QAbstractItemView::activated, this,
            [this](const QModelIndex& index) { Q_EMIT deviceChosen(index.siblingAtColumn(0).data().toString()); });
    const auto request = [this]() -> std::optional<api::ListRolloutDevices> {
        api::ListRolloutDevices made;
        made.set_id(m_rollout.id());
        made.set_limit(300);
        if (m_stage)
            made.set_stage(*m_stage);
        return made.id() == 0 ? std::nullopt : std::optional(made);
    };
    m_query = views::LiveQuery::start<api::ListRolloutDevices>(client, {api::topic::firmware, 1s}, this, request,
                                                               [this](const auto&, const auto& reply) {
                                                                   if (reply)
                                                                       showMembers(*reply);
                                                               });
    m_query->runWhileShown(this);
}

void MemberList::setRollout(const api::Rollout& rollout)
{
    const bool isOther = m_rollout.id() != rollout.id();
    m_rollout = rollout;
    if (isOther)
        m_query->refresh();
}

void MemberList::setStage(std::optional<api::RolloutDevice::Stage> stage)
{
    m_stage = stage;
    m_query->refresh();
}

void MemberList::showMembers(const api::ListRolloutDevices::Reply& reply)
{
    std::vector<views::Fact> rows;
    for (const api::RolloutDevice& device : reply.devices()) {
        QString remark = views::shown(device.reason());
        if (remark.isEmpty() && device.stage() == api::RolloutDevice::ACTIVATING)
            remark = tr("Loads %1").arg(views::timeIn(m_rollout.plan(), device.activate_ms()));
        else if (remark.isEmpty() && device.stage() == api::RolloutDevice::SUCCEEDED)
            remark = tr("Was on %1").arg(views::shown(device.previous_firmware()));
        rows.push_back({{toText(device.eid()), views::shown(device.name()), views::waveName(device.wave()),
                         views::stageName(device.stage()), remark}});
    }
    m_list->setFacts(rows);
    const std::uint32_t all = m_stage ? views::countOf(m_rollout.devices(), *m_stage) : m_rollout.devices().total();
    setOrHide(m_note, rows.size() == 300 && all > rows.size()
                          ? tr("The first %1 of %2. The report has them all.").arg(rows.size()).arg(formatCount(all))
                          : QString());
}

void MemberList::saveReport(const QString& path)
{
    api::ListRolloutDevices request;
    request.set_id(m_rollout.id());
    request.set_limit(20'000);
    fetchReport(path, request, views::reportHeader().toUtf8() + '\n');
}

void MemberList::fetchReport(const QString& path, api::ListRolloutDevices request, QByteArray csv)
{
    m_client.call(
        request, this,
        [this, path, request, csv = std::move(csv)](const Result<api::ListRolloutDevices::Reply>& reply) mutable {
            if (!reply) {
                Q_EMIT failed(reply.error().message);
                return;
            }
            for (const api::RolloutDevice& device : reply->devices())
                csv += views::reportLine(device).toUtf8() + '\n';
            request.set_offset(request.offset() + request.limit());
            if (std::cmp_equal(reply->devices_size(), request.limit())) {
                fetchReport(path, request, std::move(csv));
                return;
            }
            writeFileLater(path, std::move(csv), this, [this](const Result<>& written) {
                if (!written)
                    Q_EMIT failed(written.error().message);
            });
        });
}

} // namespace meshdeck::ui
