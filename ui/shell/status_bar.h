#pragma once

#include "models/api/client.h"
#include "models/api/service.pb.h"

#include <QStatusBar>

class QLabel;

namespace meshdeck::ui {

/// The service, its listen address and its packet rate.
class StatusBar : public QStatusBar {
    Q_OBJECT

public:
    explicit StatusBar(api::Client& client);

private:
    void showStatus(const Result<api::GetStatus::Reply>& status);

    QLabel* m_mark;
    QLabel* m_service;
    QLabel* m_address;
    QLabel* m_rate;
    std::optional<api::GetStatus::Reply> m_previous;
};

} // namespace meshdeck::ui
