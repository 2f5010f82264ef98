#pragma once

#include "models/api/incidents.pb.h"
#include "models/views/live_query.h"

#include <QWidget>

namespace meshdeck::ui {

class FactView;
class HistoryPanel;

/// What has happened to one device, under its charts. Each entry is also a mark on their time axis.
class TimelinePanel : public QWidget {
    Q_OBJECT

public:
    explicit TimelinePanel(api::Client& client);

    void setDevice(const std::string& eid);

private:
    void showTimeline(const api::GetTimeline::Reply& reply);
    void addNote();

    api::Client& m_client;
    HistoryPanel* m_history;
    FactView* m_entries;
    views::LiveQuery* m_query;
    std::string m_eid;
};

} // namespace meshdeck::ui
