#pragma once

#include "models/api/client.h"
#include "models/api/firmware.pb.h"
#include "models/views/live_query.h"

#include <QWidget>

class QLabel;

namespace meshdeck::ui {

class FactView;

/// The devices of a rollout, with each failure's reason, and the report of them all.
class MemberList : public QWidget {
    Q_OBJECT

public:
    explicit MemberList(api::Client& client);

    void setRollout(const api::Rollout& rollout);
    /// Empty for all.
    void setStage(std::optional<api::RolloutDevice::Stage> stage);
    void saveReport(const QString& path);

Q_SIGNALS:
    void deviceChosen(const QString& eid);
    void failed(const QString& why);

private:
    void showMembers(const api::ListRolloutDevices::Reply& reply);
    void fetchReport(const QString& path, api::ListRolloutDevices request, QByteArray csv);

    api::Client& m_client;
    api::Rollout m_rollout;
    std::optional<api::RolloutDevice::Stage> m_stage;
    FactView* m_list;
    QLabel* m_note;
    views::LiveQuery* m_query;
};

} // namespace meshdeck::ui
