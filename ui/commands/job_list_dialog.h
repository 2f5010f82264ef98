#pragma once

#include "models/api/client.h"
#include "models/api/jobs.pb.h"
#include "ui/widgets/dialog.h"

namespace meshdeck::ui {

class FactView;

/// The commands that are queued, and after them those that are done.
class JobListDialog : public Dialog {
    Q_OBJECT

public:
    JobListDialog(api::Client& client, QWidget* parent);

private:
    void showJobs(const api::ListJobs::Reply& reply);
    /// Null if none is chosen.
    [[nodiscard]] const api::Job* chosen() const;
    void enableButtons();

    std::vector<api::Job> m_jobs;
    FactView* m_list;
    QPushButton* m_open;
    QPushButton* m_stop;
};

} // namespace meshdeck::ui
