#pragma once

#include "models/api/client.h"
#include "models/api/jobs.pb.h"
#include "models/views/live_query.h"
#include "ui/widgets/dialog.h"

class QCheckBox;
class QLabel;
class QProgressBar;

namespace meshdeck::ui {

class FactView;

/// Starts a command, and shows each device's result as it comes. Closing it leaves the command running.
class JobDialog : public Dialog {
    Q_OBJECT

public:
    JobDialog(api::Client& client, const api::Selection& devices, const api::Command& command, QWidget* parent);
    /// Shows a job that has been started before.
    JobDialog(api::Client& client, const api::Job& job, QWidget* parent);

Q_SIGNALS:
    void completed(const meshdeck::api::GetJob::Reply& reply);

private:
    JobDialog(api::Client& client, api::Command::Kind kind, QWidget* parent);
    void showJob(const Result<api::GetJob::Reply>& reply);

    views::LiveQuery* m_query = nullptr;
    std::uint32_t m_id = 0;
    bool m_isDone = false;
    QLabel* m_summary;
    QProgressBar* m_progress;
    FactView* m_results;
    QCheckBox* m_failedOnly;
    QPushButton* m_stop;
};

} // namespace meshdeck::ui
